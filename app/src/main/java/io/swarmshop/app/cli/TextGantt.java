package io.swarmshop.app.cli;

import static java.util.Objects.requireNonNull;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Point;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A Gantt chart in plain characters: a row for each machine, a letter for each job, and dots for idle time. */
final class TextGantt {
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final int COLUMNS = 70;
    private static final char SETUP = '/';
    private static final char BLOCKED = '-';

    private final Instance instance;
    private final long start;
    private final long end;
    private final List<Integer> order;
    private final char[] letters;

    private TextGantt(Instance instance, Schedule schedule) {
        this.instance = instance;
        // A shop's idle time counts from zero, but a cross-dock's day begins with its first truck.
        start = instance instanceof Shop
                ? 0
                : schedule.operations().stream()
                        .mapToLong(Operation::start)
                        .min()
                        .orElse(0);
        end = schedule.end();
        order = schedule.jobsByStart();
        letters = new char[instance.jobNames().size()];
        for (int place = 0; place < order.size(); place++)
            letters[order.get(place)] = LETTERS.charAt(place % LETTERS.length());
    }

    static String of(Instance instance, Schedule schedule) {
        Point point = schedule.point().orElse(null);
        if (point != null) return String.format(Locale.ROOT, "x = %.8f, y = %.8f\n", point.x(), point.y());
        if (!instance.places().isEmpty())
            return schedule.jobsByStart().stream()
                    .map(instance.jobNames()::get)
                    .collect(Collectors.joining(" > ", "", "\n"));
        if (instance instanceof SetupCoordination plant) return runs(plant, schedule);
        TextGantt gantt = new TextGantt(instance, schedule);
        return gantt.chart(schedule.operations()) + "\n" + gantt.legend(schedule.operations());
    }

    private TextTable chart(List<Operation> operations) {
        Map<String, char[]> rows = new LinkedHashMap<>();
        for (int machine = 0; machine < instance.machineNames().size(); machine++) {
            for (int unit = 0; unit < instance.units(machine); unit++)
                rows.put(instance.nameOf(machine, unit), ".".repeat(COLUMNS).toCharArray());
        }
        for (Operation operation : operations) {
            char[] row = requireNonNull(rows.get(instance.nameOf(operation.machine(), operation.unit())));
            WorkingTime hours =
                    instance instanceof Shop shop ? shop.workingTime(operation.machine()) : WorkingTime.ALWAYS;
            hours.stretches(hours.setupBegin(operation.start(), operation.setup()), operation.start())
                    .forEach(piece -> Arrays.fill(row, column(piece.from()), column(piece.to()), SETUP));
            hours.stretches(operation.start(), operation.end())
                    .forEach(piece ->
                            Arrays.fill(row, column(piece.from()), column(piece.to()), letters[operation.job()]));
            Arrays.fill(row, column(operation.end()), column(operation.leaves()), BLOCKED);
        }
        TextTable chart = new TextTable();
        rows.forEach((name, row) -> chart.row(name, new String(row)));
        String first = TimeText.of(instance).moment(start);
        String last = TimeText.of(instance).moment(end);
        chart.row("", first + " ".repeat(COLUMNS - first.length() - last.length()) + last);
        return chart;
    }

    private int column(long time) {
        return (int) Math.round((double) Math.max(0, time - start) * COLUMNS / (double) Math.max(1, end - start));
    }

    private String legend(List<Operation> operations) {
        List<String> entries = new ArrayList<>();
        for (int job : order)
            entries.add(letters[job] + "=" + instance.jobNames().get(job));
        if (operations.stream().anyMatch(operation -> operation.setup() > 0)) entries.add(SETUP + "=setup");
        if (operations.stream().anyMatch(operation -> operation.leaves() > operation.end()))
            entries.add(BLOCKED + "=blocked");
        return wrapped("Jobs in the order they start:", entries);
    }

    /** A setup coordination has no times to draw, only an order and each stage's runs of one level. */
    private static String runs(SetupCoordination plant, Schedule schedule) {
        List<Integer> order = schedule.jobsByStart();
        StringBuilder text = new StringBuilder(
                wrapped("Order:", order.stream().map(plant.jobNames()::get).toList()));
        for (int stage = 0; stage < plant.stages().size(); stage++) {
            List<String> runs = new ArrayList<>();
            for (int first = 0, next = 1; first < order.size(); first = next++) {
                int level = plant.level(order.get(first), stage);
                while (next < order.size() && plant.level(order.get(next), stage) == level) next++;
                runs.add(plant.levelNames(stage).get(level) + (next - first > 1 ? " x" + (next - first) : ""));
            }
            if (runs.size() < order.size())
                text.append(wrapped(plant.machineNames().get(stage) + ":", runs));
        }
        return text.toString();
    }

    private static String wrapped(String title, List<String> entries) {
        StringBuilder text = new StringBuilder(title + "\n");
        int lineStart = text.length();
        for (String entry : entries) {
            if (text.length() > lineStart && text.length() - lineStart + entry.length() > COLUMNS)
                lineStart = text.append('\n').length();
            text.append("  ").append(entry);
        }
        return text.append('\n').toString();
    }
}
