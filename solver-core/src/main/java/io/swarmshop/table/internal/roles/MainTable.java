package io.swarmshop.table.internal.roles;

import io.swarmshop.common.InputException;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.Table;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.RouteCell;
import io.swarmshop.table.internal.sheets.Spellings;
import io.swarmshop.table.internal.sheets.Tables;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The table of jobs, found among whatever people put around it. What its rows and columns stand for is still open.
 *
 * @param grid with a header of M1, M2, ... if it has none of its own
 * @param labelled whether the first column may hold names
 * @param above the settings that say more about the instance, and the titles
 * @param gap the first cell that a short row of text lacks, which only uneven routes excuse
 * @param doubt whether an edge holds names or times
 */
record MainTable(
        Grid grid,
        boolean headed,
        boolean labelled,
        List<List<Cell>> above,
        List<String> notes,
        Optional<Cell> gap,
        Optional<InputException> doubt) {
    private static final List<Heading> SETTINGS =
            List.of(Heading.PROBLEM, Heading.BUFFER, Heading.NO_WAIT, Heading.MACHINE_ORDER);
    private static final int ROWS_NAMED = 5;

    static MainTable find(Table table, List<List<Cell>> filledRows, GivenRoles given) {
        List<List<Cell>> rows = filledRows.stream()
                .filter(row -> !given.ignores(row.get(0), true) && !Margins.isRule(row))
                .toList();
        List<String> notes = new ArrayList<>();
        int end = Margins.withoutFoot(rows);
        for (int index = 0; index < end; index++) {
            List<Cell> row = rows.get(index);
            List<List<Cell>> below = rows.subList(index + 1, end);
            if (isSetting(row)
                    || (given.at(row.get(0), true).isEmpty()
                            && !JobColumns.areHeadedBy(row, below)
                            && Margins.isTitle(row, below))) continue;
            List<List<Cell>> above = rows.subList(0, index);
            noteLeftOut(above.stream().filter(title -> !isSetting(title)).toList(), "a title", notes);
            noteLeftOut(rows.subList(end, rows.size()), "a remark", notes);
            List<List<Cell>> body = Leftovers.without(
                    JobColumns.stacked(Margins.flushLeft(rows.subList(index, end))), given, notes::add);
            List<List<Cell>> rest = body.subList(1, body.size());
            return isHeader(body.get(0), rest, given)
                    ? headed(body.get(0), rest, above, notes, given)
                    : headless(body, above, notes, given);
        }
        throw Tables.fault(
                table, "no table found; it needs a header such as Job, Mix, Bake and a row of times for each job");
    }

    List<List<Cell>> settings() {
        return above.stream().filter(MainTable::isSetting).toList();
    }

    Table table() {
        return grid.corner().table();
    }

    /** The headings after the corner. */
    List<Cell> topEdge() {
        return headed ? grid.header().subList(labelled ? 1 : 0, grid.header().size()) : List.of();
    }

    List<Cell> leftEdge() {
        return labelled ? grid.column(0) : List.of();
    }

    /** With a row for each job. Machines that have no names get some. */
    Grid oriented(boolean turned) {
        if (!turned) return grid;
        List<List<Cell>> lines = new ArrayList<>();
        if (headed) lines.add(labelled ? grid.header() : Grid.prefixed("", grid.header()));
        for (int row = 0; row < grid.rows().size(); row++) {
            List<Cell> cells = grid.rows().get(row).stream()
                    .map(cell -> headed ? cell : cell.under(cell.saying("")))
                    .toList();
            lines.add(labelled ? cells : Grid.prefixed("M" + (row + 1), cells));
        }
        return new Grid(lines.get(0), lines.subList(1, lines.size())).transposed();
    }

    private static boolean isSetting(List<Cell> row) {
        return Margins.filled(row) > 1 && SETTINGS.stream().anyMatch(row.get(0)::is);
    }

    private static void noteLeftOut(List<List<Cell>> rows, String kind, List<String> notes) {
        if (!rows.isEmpty())
            notes.add(rows.stream()
                    .limit(ROWS_NAMED)
                    .map(row -> String.valueOf(row.get(0).row() + 1))
                    .collect(Collectors.joining(
                            ", ",
                            rows.size() == 1 ? "row " : "rows ",
                            (rows.size() > ROWS_NAMED ? "..." : "") + " taken as " + kind + " and left out")));
    }

    private static boolean isHeader(List<Cell> row, List<List<Cell>> below, GivenRoles given) {
        Optional<Role> said = given.at(row.get(0), true);
        if (said.isPresent()) return said.get() == Role.NAME;
        if (Margins.hasCorner(row) || row.get(0).isEmpty()) return true;
        if (row.get(0).isNumber()
                && !below.isEmpty()
                && below.get(0).get(0).isNumber()
                && !Margins.hasNumbers(below.get(0))) return false;
        if (!Margins.hasNumbers(row))
            return below.isEmpty() || !RouteCell.fill(afterFirst(row)) || !RouteCell.fill(afterFirst(below.get(0)));
        if (2 * afterFirst(row).stream().filter(Cell::isWord).count()
                        > afterFirst(row).size()
                && !below.isEmpty()
                && below.stream().allMatch(next -> afterFirst(next).stream().noneMatch(Cell::isWord))) return true;
        // Numbers are headings if they count from 0, as programs write them, or if only this row lacks a label such as
        // M1.
        if (row.size() > 2 && Series.countsFrom(0, row)) return true;
        return below.size() > 1
                && Stream.<Predicate<Cell>>of(
                                Wording::isMachineLabel, Wording::isJobLabel, Wording::isField, Wording::isTrade)
                        .anyMatch(label -> Series.counts(afterFirst(row))
                                && !label.test(row.get(0))
                                && below.stream().allMatch(next -> label.test(next.get(0))));
    }

    private static MainTable headed(
            List<Cell> first, List<List<Cell>> below, List<List<Cell>> above, List<String> notes, GivenRoles given) {
        boolean twoRows =
                below.size() > 1 && Margins.continuesHeader(first, below.get(0)) && !Margins.isUnits(below.get(0));
        List<Cell> header = new ArrayList<>(twoRows ? Margins.joinedHeader(first, below.get(0)) : first);
        List<List<Cell>> rows = below.subList(twoRows ? 1 : 0, below.size());
        if (rows.size() > 1 && Margins.isUnits(rows.get(0))) {
            noteLeftOut(rows.subList(0, 1), "units", notes);
            for (int column = 0; column < Math.min(header.size(), rows.get(0).size()); column++)
                header.set(
                        column,
                        header.get(column)
                                .measured(Measure.of("("
                                        + rows.get(0)
                                                .get(column)
                                                .text()
                                                .replaceAll("[()\\[\\]]", "")
                                                .toLowerCase(Locale.ROOT)
                                        + ")")));
            rows = rows.subList(1, rows.size());
        }
        Cell corner = header.get(0);
        if (rows.isEmpty()) throw corner.fault("there are no rows below the header");
        if (corner.isNumber()) notes.add("row " + (corner.row() + 1) + " is taken as the header");
        boolean alike = corner.isNumber()
                || (!corner.isEmpty()
                        && header.stream()
                                        .filter(cell -> !cell.isEmpty())
                                        .map(Spellings::stemOf)
                                        .distinct()
                                        .count()
                                == 1);
        boolean labelled = given.at(corner, false)
                .map(Role.NAME::equals)
                .orElse(!alike
                        || Margins.hasCorner(header)
                        || !rows.stream().allMatch(row -> row.get(0).isNumber()));
        // A column needs no heading if the user gave it a role, or if a route runs on into it.
        boolean routes = RouteCell.fill(afterFirst(rows.get(0)));
        int filled = widthOf(rows);
        List<Cell> headings = padded(header, filled).stream()
                .map(cell -> cell.isEmpty()
                                && (given.at(cell, false).isPresent()
                                        || (routes
                                                && cell.column() > corner.column()
                                                && cell.column() < corner.column() + filled))
                        ? cell.saying(Tables.letters(cell.column()))
                        : cell)
                .toList();
        int width = Math.max(header.size(), widthOf(List.of(headings)));
        return squared(headings.subList(0, width), rows, true, labelled, above, notes, Optional.empty());
    }

    private static MainTable headless(
            List<List<Cell>> rows, List<List<Cell>> above, List<String> notes, GivenRoles given) {
        Cell first = rows.get(0).get(0);
        boolean labelled = given.at(first, false).map(Role.NAME::equals).orElse(!first.isNumber());
        List<Cell> header = IntStream.range(0, widthOf(rows))
                .mapToObj(column -> first.beyond(column)
                        .saying(labelled && column == 0 ? "" : "M" + (labelled ? column : column + 1)))
                .toList();
        return squared(header, rows, false, labelled, above, notes, doubtAboutEdges(rows, given));
    }

    private static Optional<InputException> doubtAboutEdges(List<List<Cell>> rows, GivenRoles given) {
        List<Cell> top = rows.get(0);
        Cell first = top.get(0);
        boolean vouched = Wording.isMachineLabel(first) || Wording.isJobLabel(first) || Wording.isField(first);
        boolean topCounts = first.isNumber() ? Series.counts(top) : !vouched && Series.counts(afterFirst(top));
        boolean inTop = topCounts && given.at(first, true).isEmpty();
        if (!inTop
                && !(Series.counts(rows.stream().map(row -> row.get(0)).toList())
                        && given.at(first, false).isEmpty())) return Optional.empty();
        String key = GivenRoles.placeOf(first, inTop);
        String edge = inTop ? "The first row" : "The first column";
        return Optional.of(Doubt.refusal(
                first.place() + ": 1, 2, ... could be names or times",
                List.of(
                        Doubt.Answer.role(edge + " holds names", key, Role.NAME),
                        Doubt.Answer.role(edge + " holds times", key, Role.TIME))));
    }

    private static MainTable squared(
            List<Cell> header,
            List<List<Cell>> rows,
            boolean headed,
            boolean labelled,
            List<List<Cell>> above,
            List<String> notes,
            Optional<InputException> doubt) {
        int width = widthOf(List.of(header));
        SizeLimits.requireAtMost((long) width * rows.size(), Tables.MAX_CELLS, "cells");
        Optional<Cell> gap = rows.stream()
                .filter(row -> row.size() < width && row.get(0).table().delimited())
                .findFirst()
                .map(row -> row.get(0).beyond(row.size()).under(header.get(row.size())));
        Grid grid = Grid.squared(
                header, rows.stream().map(row -> padded(row, width)).toList());
        return new MainTable(grid, headed, labelled, above, notes, gap, doubt);
    }

    private static List<Cell> padded(List<Cell> row, int width) {
        return row.size() >= width
                ? row
                : Stream.concat(row.stream(), IntStream.range(row.size(), width).mapToObj(row.get(0)::beyond))
                        .toList();
    }

    /** Up to the last cell that holds anything. */
    private static int widthOf(List<List<Cell>> rows) {
        return rows.stream()
                .mapToInt(row -> IntStream.iterate(row.size(), size -> size > 0, size -> size - 1)
                        .filter(size -> !row.get(size - 1).isEmpty())
                        .findFirst()
                        .orElse(0))
                .max()
                .orElse(0);
    }

    private static List<Cell> afterFirst(List<Cell> row) {
        return row.stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
    }
}
