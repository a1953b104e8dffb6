package io.swarmshop.app.cli;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A Gantt chart in plain characters: a row for each machine, a letter for each job, and dots for idle time. */
final class TextGantt {
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private static final int COLUMNS = 70;

    private TextGantt() {}

    static String of(Instance instance, Schedule schedule) {
        List<Integer> order = schedule.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start))
                .map(Operation::job)
                .distinct()
                .toList();
        char[] letters = new char[instance.jobNames().size()];
        for (int place = 0; place < order.size(); place++)
            letters[order.get(place)] = LETTERS.charAt(place % LETTERS.length());
        char[][] rows = paint(schedule, instance.machineNames().size(), letters);
        TextTable chart = new TextTable();
        for (int machine = 0; machine < rows.length; machine++)
            chart.row(instance.machineNames().get(machine), new String(rows[machine]));
        String end = Ticks.format(schedule.end());
        chart.row("", "0" + " ".repeat(COLUMNS - 1 - end.length()) + end);
        return chart + "\n"
                + wrap(order.stream()
                        .map(job -> letters[job] + "=" + instance.jobNames().get(job))
                        .toList());
    }

    private static char[][] paint(Schedule schedule, int machines, char[] letters) {
        char[][] rows = new char[machines][COLUMNS];
        for (char[] row : rows) Arrays.fill(row, '.');
        double scale = COLUMNS / (double) Math.max(1, schedule.end());
        for (Operation operation : schedule.operations()) {
            int from = (int) Math.round((double) operation.start() * scale);
            int to = (int) Math.round((double) operation.end() * scale);
            Arrays.fill(rows[operation.machine()], from, to, letters[operation.job()]);
        }
        return rows;
    }

    private static String wrap(List<String> legend) {
        StringBuilder text = new StringBuilder("Jobs in the order they start:\n");
        int lineStart = text.length();
        for (String entry : legend) {
            if (text.length() > lineStart && text.length() - lineStart + entry.length() > COLUMNS)
                lineStart = text.append('\n').length();
            text.append("  ").append(entry);
        }
        return text.append('\n').toString();
    }
}
