package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.model.SizeLimits;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The text of a sheet's cells, as found.
 *
 * @param name empty for a file that has no sheets
 * @param decimalMark settles whether 1,500 or 1.500 is a decimal
 * @param delimited whether it comes from text, where a short row has lost a cell and is not just empty at its end
 */
public record Table(String name, List<List<String>> rows, char decimalMark, boolean delimited) {
    static final int MAX_CELLS = SizeLimits.MAX_SETUPS + 2 * SizeLimits.MAX_OPERATIONS;
    private static final Pattern MARGINS = Pattern.compile("^[\\s\\h\\x1A]++|(?<![\\s\\h\\x1A])[\\s\\h\\x1A]++$");

    public static Table of(String name, List<List<String>> rows) {
        return new Table(name, rows, '.', false);
    }

    static String trimmed(String text) {
        boolean plain = text.isEmpty()
                || (Character.isLetterOrDigit(text.charAt(0))
                        && Character.isLetterOrDigit(text.charAt(text.length() - 1)));
        return plain ? text : MARGINS.matcher(text).replaceAll("");
    }

    /** The rows that hold anything, without the empty columns at the left. */
    List<List<Cell>> filledRows() {
        int margin = rows.stream().mapToInt(Table::firstFilled).min().orElse(0);
        return IntStream.range(0, rows.size())
                .filter(row -> firstFilled(rows.get(row)) < Integer.MAX_VALUE)
                .mapToObj(row -> IntStream.range(margin, rows.get(row).size())
                        .mapToObj(column -> new Cell(
                                this, row, column, trimmed(rows.get(row).get(column)), ""))
                        .toList())
                .toList();
    }

    boolean hasNumbers() {
        return rows.stream().flatMap(List::stream).anyMatch(text -> Cell.isNumber(trimmed(text)));
    }

    boolean isEmpty() {
        return rows.stream().allMatch(row -> firstFilled(row) == Integer.MAX_VALUE);
    }

    InputException fault(String cause) {
        return new InputException(name.isEmpty() ? cause : name + ": " + cause);
    }

    private static int firstFilled(List<String> row) {
        return IntStream.range(0, row.size())
                .filter(column -> !trimmed(row.get(column)).isEmpty())
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }
}
