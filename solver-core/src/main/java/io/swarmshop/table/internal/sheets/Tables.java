package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.InputException;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** From a sheet's text to its cells. */
public final class Tables {
    public static final int MAX_CELLS = SizeLimits.MAX_SETUPS + 2 * SizeLimits.MAX_OPERATIONS;
    private static final Pattern MARGINS = Pattern.compile("^[\\s\\h\\x1A]++|(?<![\\s\\h\\x1A])[\\s\\h\\x1A]++$");

    private Tables() {}

    public static String trimmed(String text) {
        boolean plain = text.isEmpty()
                || (Character.isLetterOrDigit(text.charAt(0))
                        && Character.isLetterOrDigit(text.charAt(text.length() - 1)));
        return plain ? text : MARGINS.matcher(text).replaceAll("");
    }
    /** A, B, ... Z, AA, as spreadsheets name their columns from 0. */
    public static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }
    /** The way back from {@link #letters}. */
    public static int columnOf(String letters) {
        return letters.toUpperCase(Locale.ROOT).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
    }
    /** The rows that hold anything, without the empty columns at the left. */
    public static List<List<Cell>> filledRows(Table table) {
        List<List<String>> rows = table.rows();
        int margin = rows.stream().mapToInt(Tables::firstFilled).min().orElse(0);
        return IntStream.range(0, rows.size())
                .filter(row -> firstFilled(rows.get(row)) < Integer.MAX_VALUE)
                .mapToObj(row -> IntStream.range(margin, rows.get(row).size())
                        .mapToObj(column -> new Cell(
                                table, row, column, trimmed(rows.get(row).get(column)), ""))
                        .toList())
                .toList();
    }

    public static boolean hasNumbers(Table table) {
        return table.rows().stream().flatMap(List::stream).anyMatch(text -> Cell.isNumber(trimmed(text)));
    }

    public static boolean isEmpty(Table table) {
        return table.rows().stream().allMatch(row -> firstFilled(row) == Integer.MAX_VALUE);
    }

    public static InputException fault(Table table, String cause) {
        return new InputException(table.name().isEmpty() ? cause : table.name() + ": " + cause);
    }

    private static int firstFilled(List<String> row) {
        return IntStream.range(0, row.size())
                .filter(column -> !trimmed(row.get(column)).isEmpty())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }
}
