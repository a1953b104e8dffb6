package io.swarmshop.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rows of text in aligned columns. */
final class TextTable {
    private static final int GAP = 2;
    private final List<List<String>> rows = new ArrayList<>();
    /** Every row has the same number of cells. */
    TextTable row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    @Override
    public String toString() {
        if (rows.isEmpty()) return "";
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> width(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                                .mapToObj(column ->
                                        row.get(column) + " ".repeat(widths[column] - width(row.get(column)) + GAP))
                                .collect(Collectors.joining())
                                .stripTrailing()
                        + "\n")
                .collect(Collectors.joining());
    }
    /** A Chinese character takes two columns of a terminal. */
    private static int width(String text) {
        return text.codePoints()
                .map(character -> Character.isIdeographic(character) ? 2 : 1)
                .sum();
    }

    static TextTable of(List<List<String>> rows) {
        TextTable table = new TextTable();
        rows.forEach(row -> table.row(row.toArray(String[]::new)));
        return table;
    }
}
