package io.swarmshop.table.internal.roles;

import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.RouteCell;
import io.swarmshop.table.internal.sheets.Tables;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Drops what a spreadsheet leaves beside and below a table: a block of settings, and formulas that were filled down. */
final class Leftovers {
    private static final Pattern FILLER = Pattern.compile("|[-–—]|0([.,]0+)?|00?:00(:00)?|#[A-Z/0!?]{3,8}|FALSE");

    private Leftovers() {}

    /** @param rows with the header first */
    static List<List<Cell>> without(List<List<Cell>> rows, GivenRoles given, Consumer<String> notes) {
        List<List<Cell>> own = withoutSideBlock(rows, given, notes);
        int end = own.size();
        while (end > 2 && !own.get(0).get(0).isNumber() && isFilledDown(own.get(end - 1))) end--;
        if (end < own.size())
            notes.accept("the rows from " + (own.get(end).get(0).row() + 1)
                    + " on hold no job, only zeros or errors, and are left out");
        return own.subList(0, end);
    }

    /** A running number may go on in front of an empty name. */
    private static boolean isFilledDown(List<Cell> row) {
        boolean counts = row.size() > 2 && row.get(0).isNumber() && row.get(1).isEmpty();
        return row.stream().skip(counts ? 1 : 0).allMatch(cell -> FILLER.matcher(cell.text())
                .matches());
    }

    /** Beyond an empty column, and with labels of its own. */
    private static List<List<Cell>> withoutSideBlock(List<List<Cell>> rows, GivenRoles given, Consumer<String> notes) {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        IntFunction<Stream<Cell>> filled = column -> rows.stream()
                .filter(row -> column < row.size())
                .map(row -> row.get(column))
                .filter(cell -> !cell.isEmpty());
        for (int column = 3; column < width; column++) {
            if (filled.apply(column - 1).findAny().isPresent()) continue;
            List<Cell> labels = filled.apply(column).toList();
            if (labels.isEmpty()
                    || !labels.stream().allMatch(Cell::isWord)
                    || given.at(labels.get(0), false)
                            .or(() -> given.byHeading(labels.get(0)))
                            .isPresent()) continue;
            int start = column;
            boolean sameRows = rows.stream()
                    .allMatch(row -> row.get(0).isEmpty()
                            == (start >= row.size() || row.get(start).isEmpty()));
            boolean headsAField = labels.get(0).row() == rows.get(0).get(0).row()
                    && Wording.meaningOf(labels.get(0).text())
                            .filter(meaning -> sameRows || (meaning != Heading.JOB && meaning != Heading.MACHINE))
                            .isPresent();
            if (headsAField || (sameRows && filled.apply(column + 1).findAny().isEmpty()) || RouteCell.fill(labels))
                continue;
            notes.accept("the cells from column " + Tables.letters(labels.get(0).column())
                    + " on stand apart, and are left out");
            return rows.stream()
                    .map(row -> row.subList(0, Math.min(row.size(), start - 1)))
                    .filter(row -> Margins.filled(row) > 0)
                    .toList();
        }
        return rows;
    }
}
