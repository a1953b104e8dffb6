package io.swarmshop.table.internal.roles;

import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the rows of a table from the titles, remarks and units that people put around them. */
final class Margins {
    /** How far below a title its table may start. */
    private static final int LOOK_AHEAD = 10;

    private static final Pattern RULE = Pattern.compile("[-=_ +]{2,}");

    private Margins() {}

    static boolean isTitle(List<Cell> row, List<List<Cell>> below) {
        boolean headerFollows = below.stream()
                .limit(LOOK_AHEAD)
                .takeWhile(next -> !continuesHeader(row, next))
                .anyMatch(next -> hasCorner(next) && filled(next) > filled(row));
        if (hasCorner(row)) return headerFollows;
        if (isComment(row) && below.stream().limit(LOOK_AHEAD).anyMatch(Margins::hasCorner)) return true;
        if (hasNumbers(row))
            return headerFollows && row.stream().filter(Cell::isNumber).count() == 1;
        if ((filled(row) == 1 && !row.get(0).isEmpty()) || below.isEmpty()) return true;
        List<Cell> next = below.get(0);
        if (hasCorner(next) || (headerFollows && !hasNumbers(next)) || (filled(row) == 1 && filled(next) > 2))
            return true;
        boolean onlyWords =
                below.stream().limit(LOOK_AHEAD).flatMap(List::stream).noneMatch(Cell::isNumber);
        return !(next.stream().anyMatch(Cell::isAmount)
                || filled(next) < filled(row)
                || (onlyWords && filled(next) <= filled(row) + 1));
    }

    /** Whether the row starts with a word such as Job, or has several headings that we know. */
    static boolean hasCorner(List<Cell> row) {
        if (filled(row) < 2) return false;
        Cell first = row.get(0);
        return Wording.means(first, Heading.JOB)
                || Wording.means(first, Heading.MACHINE)
                || (row.stream().noneMatch(Cell::isNumber)
                        && row.stream().anyMatch(cell -> Wording.means(cell, Heading.JOB))
                        && row.stream()
                                        .filter(cell ->
                                                Wording.meaningOf(cell.text()).isPresent())
                                        .count()
                                > 1);
    }

    /** Whether the lower row names the columns that a heading of the upper one spans. */
    static boolean continuesHeader(List<Cell> upper, List<Cell> lower) {
        if (!(lower.get(0).isEmpty() || (lower.get(0).text().equals(upper.get(0).text()) && !hasNumbers(lower)))
                || filled(lower) < 2) return false;
        List<Cell> names = lower.stream().filter(cell -> !cell.isEmpty()).toList();
        boolean spans = IntStream.range(1, lower.size())
                .anyMatch(column -> !lower.get(column).isEmpty()
                        && (column >= upper.size()
                                || upper.get(column).isEmpty()
                                || upper.get(column)
                                        .text()
                                        .equals(upper.get(column - 1).text())));
        return spans && (names.stream().noneMatch(Cell::isNumber) || Series.counts(names));
    }

    static List<Cell> joinedHeader(List<Cell> upper, List<Cell> lower) {
        return IntStream.range(0, Math.max(upper.size(), lower.size()))
                .mapToObj(column -> {
                    if (column >= lower.size()) return upper.get(column);
                    return lower.get(column).isEmpty() && column < upper.size()
                            ? lower.get(column).saying(upper.get(column).text())
                            : lower.get(column)
                                    .measured(Measure.of(spanning(upper, column).text()));
                })
                .toList();
    }

    /** Whether the row only says "min" or the like below the headings.  */
    static boolean isUnits(List<Cell> row) {
        Cell first = row.get(0);
        List<Cell> units = row.stream()
                .filter(cell -> !cell.isNothing() && !cell.is(Heading.UNITS))
                .toList();
        List<Cell> known =
                units.stream().filter(cell -> Wording.isUnit(cell.text())).toList();
        boolean bracketed = units.stream().allMatch(cell -> cell.text().matches("[(\\[]\\D*[)\\]]"));
        boolean oneWord = first.isEmpty()
                && units.size() > 1
                && units.stream()
                        .allMatch(cell -> cell.text().matches("\\p{L}\\D*")
                                && cell.text().equals(units.get(0).text()));
        return !units.isEmpty()
                && (first.isNothing() || filled(row) > 1)
                && (known.size() == units.size() || bracketed || oneWord);
    }

    /** How many rows remain without the remarks at the foot: lone sentences, set off by an empty row or marked as remarks. */
    static int withoutFoot(List<List<Cell>> rows) {
        int end = rows.size();
        for (int index = rows.size() - 1; index > 1 && isRemark(rows.get(index)); index--) {
            Cell first = rows.get(index).get(0);
            if (followsGap(rows, index)
                    || isComment(rows.get(index))
                    || first.text().matches("(?s)[*(].*|\\p{L}+: .*")) end = index;
        }
        return end;
    }

    /** Whether the row is only a line of dashes or the like. */
    static boolean isRule(List<Cell> row) {
        return row.stream()
                .allMatch(cell -> cell.isNothing() || RULE.matcher(cell.text()).matches());
    }

    static boolean followsGap(List<List<Cell>> rows, int index) {
        return rows.get(index).get(0).row() > rows.get(index - 1).get(0).row() + 1;
    }

    static boolean hasNumbers(List<Cell> row) {
        return row.stream().skip(1).anyMatch(Cell::isAmount);
    }

    static long filled(List<Cell> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static boolean isRemark(List<Cell> row) {
        return !hasNumbers(row)
                && (isComment(row) || (filled(row) == 1 && row.get(0).text().matches("(?s).*\\S \\S.* .*|.*:.*")));
    }

    private static boolean isComment(List<Cell> row) {
        return row.get(0).text().matches("(?s)(#|//) .*");
    }

    /** Without the empty columns at the left, which a title may have reached into. */
    static List<List<Cell>> flushLeft(List<List<Cell>> rows) {
        int margin = rows.stream()
                .mapToInt(row -> (int) row.stream().takeWhile(Cell::isEmpty).count())
                .min()
                .orElse(0);
        return margin == 0
                ? rows
                : rows.stream().map(row -> row.subList(margin, row.size())).toList();
    }

    private static Cell spanning(List<Cell> upper, int column) {
        return upper.stream()
                .limit(column + 1L)
                .filter(cell -> !cell.isEmpty())
                .reduce((left, right) -> right)
                .orElse(upper.get(0));
    }
}
