package io.swarmshop.homework.internal;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A form's export may list the newest answer first. */
final class Timestamps {
    /** With the year first. In 1/2/2026 the day cannot be told from the month. */
    private static final Pattern MOMENT = Pattern.compile(
            "(?i)(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)[ T]+(\\d\\d?):(\\d\\d)(?::(\\d\\d))?\\h*([ap]m)?.*");

    private Timestamps() {}

    /** By the first column that has a moment in every row, or else as they are. */
    static List<List<String>> oldestFirst(List<List<String>> rows) {
        return IntStream.range(0, rows.stream().mapToInt(List::size).min().orElse(0))
                .filter(column -> rows.stream().allMatch(row -> rankOf(row.get(column)) > 0))
                .mapToObj(column -> rows.stream()
                        .sorted(Comparator.comparingLong(row -> rankOf(row.get(column))))
                        .toList())
                .findFirst()
                .orElse(rows);
    }

    private static long rankOf(String cell) {
        Matcher moment = MOMENT.matcher(cell);
        if (!moment.matches()) return 0;
        long rank = 0;
        for (int part = 1; part <= 6; part++) {
            int value = moment.group(part) == null ? 0 : Integer.parseInt(moment.group(part));
            if (part == 4 && moment.group(7) != null)
                value = value % 12 + (moment.group(7).equalsIgnoreCase("pm") ? 12 : 0);
            rank = 100 * rank + value;
        }
        return rank;
    }
}
