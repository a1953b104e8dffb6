package io.swarmshop.io;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.flowshop.FlowShop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Flow shops as Taillard and the OR-Library publish them, and the layouts derived from those: any captions, the numbers
 * of jobs and machines, and a table of times. A file may hold many, with a caption between each two.
 */
final class FlowShopText implements InstanceFormat {
    /** Jobs, machines, seed, upper bound and lower bound. The bounds are often stale, so only the sizes are used. */
    private static final int TAILLARD_HEADER = 5;

    private static final Pattern LABEL = Pattern.compile("(?i)instance\\s+(\\S+)");
    private static final Pattern OPENS_INSTANCE = Pattern.compile("(?i)instance\\s|number of jobs");

    private enum Layout {
        MACHINE_ROWS("a row for each machine"),
        JOB_ROWS("a row for each job"),
        PAIRS("a row of machine and time pairs for each job");
        final String words;

        Layout(String words) {
            this.words = words;
        }
    }
    /** @param usual the layout that goes with this kind of header, for a table whose shape fits either */
    private record Header(int jobs, int machines, Layout usual, boolean isBare) {
        int rows(Layout layout) {
            return layout == Layout.MACHINE_ROWS ? machines : jobs;
        }

        int width(Layout layout) {
            return switch (layout) {
                case MACHINE_ROWS -> jobs;
                case JOB_ROWS -> machines;
                case PAIRS -> 2 * machines;
            };
        }
    }

    @Override
    public boolean recognises(TextFile file) {
        Lines lines = new Lines(file.text());
        while (lines.nextIs(line -> !line.startsWithNumber())) lines.next("a caption");
        return lines.hasNext();
    }

    @Override
    public List<Instance> read(TextFile file) {
        Lines lines = new Lines(file.text());
        List<Instance> shops = new ArrayList<>();
        Optional<String> label = readCaptions(lines);
        do {
            Header header = readHeader(lines);
            List<Job> jobs = readJobs(lines, header, file.notes());
            boolean alone = shops.isEmpty();
            Optional<String> nextLabel = readCaptions(lines);
            String name =
                    label.orElse(alone && !lines.hasNext() ? file.name() : file.name() + "-" + (shops.size() + 1));
            FlowShop shop = new FlowShop(name, Names.numbered("M", header.machines()), jobs);
            shops.add(Published.name(shop)
                    .map(known -> new FlowShop(known, shop.machineNames(), jobs))
                    .orElse(shop));
            label = nextLabel;
        } while (lines.hasNext());
        return List.copyOf(shops);
    }
    /** Passes over the text before an instance, and returns the name that it gives. */
    private static Optional<String> readCaptions(Lines lines) {
        Optional<String> label = Optional.empty();
        boolean announced = false;
        // The OR-Library's line of description may itself start with a number, as in "11x5 instance".
        while (lines.nextIs(
                label.isPresent()
                        ? line -> line.text().chars().anyMatch(Character::isLetter) || !line.startsWithNumber()
                        : line -> !line.startsWithNumber())) {
            Line caption = lines.next("a caption");
            if (caption.text().equalsIgnoreCase("machines"))
                throw caption.fault(
                        "a table of machine orders belongs to a job shop or an open shop, not to a flow shop");
            Matcher named = LABEL.matcher(caption.text());
            if (named.matches()) label = Optional.of(named.group(1));
            announced |= OPENS_INSTANCE.matcher(caption.text()).lookingAt();
        }
        if (announced && !lines.hasNext()) lines.next("the instance that it announces");
        return label;
    }

    private static Header readHeader(Lines lines) {
        Line first = lines.next("the numbers of jobs and machines");
        int width = first.width();
        if (width > 2 && width != TAILLARD_HEADER)
            throw first.fault("expected the numbers of jobs and machines, but found " + width + " values");
        long jobs = first.count(0, "jobs");
        Line last = width == 1 ? lines.next("the number of machines") : first;
        if (last.width() != width) throw last.fault("expected the number of machines alone on this line");
        long machines = last.count(width == 1 ? 0 : 1, "machines");
        try {
            SizeLimits.require(jobs, machines);
        } catch (InputException e) {
            throw first.fault(e.getMessage());
        }
        return new Header(
                (int) jobs,
                (int) machines,
                width == 1 ? Layout.JOB_ROWS : Layout.MACHINE_ROWS,
                width != TAILLARD_HEADER);
    }

    private static List<Job> readJobs(Lines lines, Header header, Consumer<String> notes) {
        if (lines.nextIs(line ->
                !line.startsWithNumber() && line.text().toLowerCase(Locale.ROOT).contains("times")))
            lines.next("a caption");
        Line first = lines.next("the times");
        Layout layout = layoutOf(first, header);
        int rows = header.rows(layout);
        long[][] table = new long[rows][];
        for (int row = 0; row < rows; row++) {
            Line line = row == 0 ? first : lines.next("row " + (row + 1) + " of " + rows);
            if (line.width() != header.width(layout))
                throw line.fault("row " + (row + 1) + " of " + rows + " should have "
                        + Names.count(header.width(layout), "number") + ", but has " + line.width());
            table[row] = layout == Layout.PAIRS ? timesOfPairs(line) : line.ticks();
        }
        if (lines.nextIs(Line::startsWithNumber))
            throw lines.next("a row")
                    .fault("a flow shop of this size has only " + Names.count(rows, "row") + ", but more follow");
        if (header.isBare() && layout != Layout.PAIRS) notes.accept("read as a flow shop with " + layout.words);
        List<String> names = Names.numbered("J", header.jobs());
        return IntStream.range(0, header.jobs())
                .mapToObj(job ->
                        Job.withTimes(names.get(job), layout == Layout.MACHINE_ROWS ? column(table, job) : table[job]))
                .toList();
    }

    private static Layout layoutOf(Line first, Header header) {
        int width = first.width();
        // With twice as many jobs as machines, only the machine numbers tell pairs from a machine's row.
        if (width == header.width(Layout.PAIRS) && (width != header.jobs() || countsMachines(first.ticks())))
            return Layout.PAIRS;
        return Stream.of(header.usual(), Layout.MACHINE_ROWS, Layout.JOB_ROWS)
                .filter(layout -> header.width(layout) == width)
                .findFirst()
                .orElseThrow(() -> first.fault("a row of " + Names.count(width, "number") + " does not fit "
                        + Names.count(header.jobs(), "job") + " on " + Names.count(header.machines(), "machine")));
    }
    /** Whether every other number counts up, from 0 or from 1. */
    private static boolean countsMachines(long[] pairs) {
        return (pairs[0] == 0 || pairs[0] == Ticks.of(1))
                && IntStream.range(0, pairs.length / 2).allMatch(step -> pairs[2 * step] == pairs[0] + Ticks.of(step));
    }

    private static long[] timesOfPairs(Line line) {
        long[] pairs = line.ticks();
        if (!countsMachines(pairs))
            throw line.fault("the job does not visit the machines in their order, so this is not a flow shop");
        return IntStream.range(0, pairs.length / 2)
                .mapToLong(step -> pairs[2 * step + 1])
                .toArray();
    }

    private static long[] column(long[][] table, int index) {
        return Arrays.stream(table).mapToLong(row -> row[index]).toArray();
    }
}
