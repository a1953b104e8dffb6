package io.swarmshop.io.internal.benchmark;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.Published;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.crossdock.CrossDock;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The cross-docks of Gelareh et al. (2016): the docks in a .cd file and the trucks in a .cf file, opened from either. */
public final class CrossDockText implements InstanceFormat {
    private static final Pattern DOCKS_FILE = Pattern.compile("(?im)^\\h*+(//\\h*nb\\h+docks|quai\\h+\\d+\\h*$)");
    private static final Pattern TRUCKS_FILE =
            Pattern.compile("(?im)^\\h*+(//\\h*nb\\h+camion|\\d+:\\d\\d\\h+\\d+:\\d\\d\\h*$)");
    private static final Pattern WINDOW = Pattern.compile("(\\d{1,4}):([0-5]\\d)\\h+(\\d{1,4}):([0-5]\\d)");
    /** The published penalties all have a decimal, which shows whether a last line is whole. */
    private static final Pattern DECIMAL_END = Pattern.compile("\\.\\d+$");

    private static final Pattern COMMENT = Pattern.compile("//.*+");

    private record Terminal(List<CrossDock.Dock> docks, long capacity) {}

    private record Traffic(List<CrossDock.Truck> trucks, List<CrossDock.Shipment> shipments) {}

    @Override
    public boolean recognises(TextFile file) {
        return DOCKS_FILE.matcher(file.text()).find()
                || TRUCKS_FILE.matcher(file.text()).find();
    }

    @Override
    public List<Instance> read(TextFile file) {
        Terminal terminal;
        Traffic traffic;
        if (DOCKS_FILE.matcher(file.text()).find()) {
            terminal = terminal(file);
            traffic = partner(file, "cf", "trucks", CrossDockText::traffic);
        } else {
            traffic = traffic(file);
            terminal = partner(file, "cd", "docks", CrossDockText::terminal);
        }
        Function<String, CrossDock> named = name ->
                new CrossDock(name, terminal.docks(), terminal.capacity(), traffic.trucks(), traffic.shipments());
        // The format does not count its shipments, but its stores are made smaller than their sum.
        if (terminal.capacity()
                > traffic.shipments().stream()
                        .mapToLong(CrossDock.Shipment::pallets)
                        .sum())
            file.notes()
                    .accept("the store holds more than all shipments together; check that the .cf file is complete");
        return List.of(named.apply(Published.name(named.apply(file.name())).orElse(file.name())));
    }

    private static <T> T partner(TextFile file, String extension, String content, Function<TextFile, T> parser) {
        Path partner = file.partner(extension)
                .orElseThrow(() -> new InputException("this is half of a cross-dock; its " + content + " belong in "
                        + file.name() + "." + extension + " in the same folder, which is missing"));
        return TextFile.parse(partner, file.notes(), parser);
    }

    private static Terminal terminal(TextFile file) {
        Lines lines = linesOf(file);
        int count = count(lines, "docks", CrossDock.MAX_DOCKS);
        long capacity = numbers(lines.next("the capacity"), 1, "the capacity")[0];
        List<List<Long>> times = table(lines, count, "transfer times");
        List<List<Long>> costs = table(lines, count, "transfer costs");
        List<String> names = labels(lines, count, "dock");
        if (lines.hasNext())
            throw lines.next("more").fault("more follows the labels of the " + Names.count(count, "dock"));
        return new Terminal(
                IntStream.range(0, count)
                        .mapToObj(dock -> new CrossDock.Dock(names.get(dock), times.get(dock), costs.get(dock)))
                        .toList(),
                capacity);
    }

    private static Traffic traffic(TextFile file) {
        Lines lines = linesOf(file);
        int count = count(lines, "trucks", CrossDock.MAX_TRUCKS);
        List<Matcher> windows = new ArrayList<>();
        List<Line> windowLines = new ArrayList<>();
        for (int truck = 1; truck <= count; truck++) {
            Line line = lines.next("the window of truck " + truck + " of " + count);
            Matcher window = WINDOW.matcher(line.text());
            if (!window.matches())
                throw line.fault("expected the window of truck " + truck + " of " + count + ", such as 08:30 09:15");
            windows.add(window);
            windowLines.add(line);
        }
        List<String> names = labels(lines, count, "truck");
        List<CrossDock.Truck> trucks = IntStream.range(0, count)
                .mapToObj(truck -> windowLines
                        .get(truck)
                        .placing(() -> new CrossDock.Truck(
                                names.get(truck), minutes(windows.get(truck), 1), minutes(windows.get(truck), 3))))
                .toList();
        return new Traffic(trucks, shipments(lines, count, file.text()));
    }

    private static List<CrossDock.Shipment> shipments(Lines lines, int trucks, String text) {
        List<CrossDock.Shipment> shipments = new ArrayList<>();
        Set<List<Integer>> pairs = new HashSet<>();
        boolean withDecimals = true;
        do {
            Line line = lines.next("the shipments");
            boolean unfinished = !lines.hasNext() && text.endsWith(line.text());
            if (unfinished
                    && withDecimals
                    && !shipments.isEmpty()
                    && !DECIMAL_END.matcher(line.text()).find())
                throw line.fault("the file ends in the middle of a shipment");
            withDecimals &= DECIMAL_END.matcher(line.text()).find();
            long[] cells = numbers(line, 4, "a shipment (from, to, pallets, penalty)");
            int from = position(line, cells[0], trucks);
            int to = position(line, cells[1], trucks);
            if (!pairs.add(List.of(from, to))) throw line.fault("an earlier shipment has the same two trucks");
            shipments.add(new CrossDock.Shipment(from, to, cells[2], cells[3]));
        } while (lines.hasNext());
        return shipments;
    }

    private static Lines linesOf(TextFile file) {
        return new Lines(COMMENT.matcher(file.text()).replaceAll(""));
    }

    private static int count(Lines lines, String things, int limit) {
        Line line = lines.next("the number of " + things);
        long count = line.count(0, things);
        numbers(line, 1, "the number of " + things);
        return line.placing(() -> {
            SizeLimits.requireAtMost(count, limit, things);
            return (int) count;
        });
    }

    private static long[] numbers(Line line, int count, String what) {
        if (line.width() != count)
            throw line.fault(what + " should have " + Names.count(count, "number") + ", but has " + line.width());
        return line.ticks();
    }

    private static List<List<Long>> table(Lines lines, int docks, String content) {
        List<List<Long>> rows = new ArrayList<>();
        for (int row = 1; row <= docks; row++) {
            String what = "row " + row + " of the " + content;
            rows.add(Arrays.stream(numbers(lines.next(what), docks, what))
                    .boxed()
                    .toList());
        }
        return rows;
    }

    private static List<String> labels(Lines lines, int count, String kind) {
        Set<String> labels = new LinkedHashSet<>();
        while (labels.size() < count) {
            String what = "the label of " + kind + " " + (labels.size() + 1) + " of " + count;
            Line line = lines.next(what);
            if (line.startsWithNumber() && line.width() > 1)
                throw line.fault("expected " + what + ", not more numbers");
            if (!labels.add(line.text())) throw line.fault("an earlier " + kind + " has the same label");
        }
        return List.copyOf(labels);
    }

    /** Since midnight, from the groups of the hour and the minute. */
    private static long minutes(Matcher window, int hourGroup) {
        return Ticks.of(60 * Long.parseLong(window.group(hourGroup)) + Long.parseLong(window.group(hourGroup + 1)));
    }

    private static int position(Line line, long ticks, int trucks) {
        if (ticks % Ticks.PER_UNIT != 0 || ticks >= Ticks.of(trucks))
            throw line.fault("there is no truck " + Ticks.format(ticks) + "; they count from 0 to " + (trucks - 1));
        return (int) (ticks / Ticks.PER_UNIT);
    }
}
