package io.swarmshop.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The table of jobs, found among whatever people put around it.
 *
 * @param settings the rows above it that say more about the instance
 */
record MainTable(Grid grid, List<List<Cell>> settings) {
    private static final List<Heading> SETTINGS = List.of(Heading.PROBLEM, Heading.BUFFER, Heading.MACHINE_ORDER);

    static MainTable find(Table table, Consumer<String> notes) {
        List<List<Cell>> settings = new ArrayList<>();
        List<List<Cell>> titles = new ArrayList<>();
        List<List<Cell>> rows = table.filledRows();
        for (int index = 0; index < rows.size(); index++) {
            List<Cell> row = rows.get(index);
            List<List<Cell>> below = rows.subList(index + 1, rows.size());
            if (filled(row) > 1 && SETTINGS.stream().anyMatch(row.get(0)::is)) {
                settings.add(row);
            } else if (isTitle(row, below)) {
                titles.add(row);
            } else {
                noteTitles(titles, notes);
                Grid grid =
                        isHeader(row) ? headed(row, below, notes) : headless(rows.subList(index, rows.size()), notes);
                if (grid.rows().isEmpty()) throw grid.corner().fault("there are no rows below the header");
                return new MainTable(grid, settings);
            }
        }
        throw table.fault("no table found; it needs a header such as Job, Mix, Bake and a row of times for each job");
    }

    /** Whether it has a row for each operation. */
    boolean isLong() {
        return grid.has(Heading.JOB) && grid.has(Heading.MACHINE);
    }

    private static boolean isTitle(List<Cell> row, List<List<Cell>> below) {
        boolean headerFollows =
                below.stream().limit(10).anyMatch(next -> hasCorner(next) && filled(next) > filled(row));
        if (hasCorner(row)) return headerFollows;
        if (hasNumbers(row))
            return headerFollows && row.stream().filter(Cell::isNumber).count() == 1;
        boolean onlyACorner = filled(row) == 1 && !row.get(0).isEmpty();
        return onlyACorner
                || below.isEmpty()
                || hasCorner(below.get(0))
                || !(hasNumbers(below.get(0)) || filled(below.get(0)) < filled(row));
    }

    private static void noteTitles(List<List<Cell>> titles, Consumer<String> notes) {
        if (!titles.isEmpty())
            notes.accept(titles.stream()
                    .limit(5)
                    .map(row -> String.valueOf(row.get(0).row() + 1))
                    .collect(joining(
                            ", ",
                            titles.size() == 1 ? "row " : "rows ",
                            (titles.size() > 5 ? "..." : "") + " taken as a title and left out")));
    }

    private static boolean isHeader(List<Cell> row) {
        return hasCorner(row) || row.get(0).isEmpty() || !hasNumbers(row);
    }

    private static boolean hasCorner(List<Cell> row) {
        return filled(row) > 1 && (row.get(0).is(Heading.JOB) || row.get(0).is(Heading.MACHINE));
    }

    private static boolean hasNumbers(List<Cell> row) {
        return row.stream().skip(1).anyMatch(Cell::isNumber);
    }

    private static long filled(List<Cell> row) {
        return row.stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static Grid headed(List<Cell> header, List<List<Cell>> rows, Consumer<String> notes) {
        Grid grid = Grid.squared(header, rows);
        Cell corner = grid.corner();
        if (!corner.isEmpty() && !hasCorner(header) && grid.has(Heading.JOB))
            return grid.withFirst(grid.find(Heading.JOB));
        if (corner.isEmpty() || hasCorner(header) || !grid.column(0).stream().allMatch(Cell::isNumber)) return grid;
        if (grid.header().stream()
                        .map(cell -> cell.text().replaceAll("\\d", ""))
                        .distinct()
                        .count()
                > 1)
            throw corner.fault(
                    "the column " + corner.quoted() + " could hold names or times; head the column of names with Job");
        return withJobNames(grid, notes);
    }

    private static Grid headless(List<List<Cell>> rows, Consumer<String> notes) {
        List<Cell> first = rows.get(0);
        List<Cell> times =
                first.stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
        boolean named = !first.get(0).isNumber();
        if (counts(named ? times : rows.stream().map(row -> row.get(0)).toList()))
            throw first.get(0)
                    .fault("1, 2, ... could be names or times; start the table with a header whose first cell is Job");
        int width = rows.stream()
                .mapToInt(row -> row.size()
                        - (int) IntStream.range(0, row.size())
                                .takeWhile(
                                        back -> row.get(row.size() - 1 - back).isEmpty())
                                .count())
                .max()
                .orElseThrow();
        List<Cell> header = IntStream.range(0, width)
                .mapToObj(column -> first.get(0)
                        .beyond(column)
                        .saying(named && column == 0 ? "" : "M" + (named ? column : column + 1)))
                .toList();
        notes.accept("there is no header, so the columns are named M1, M2, ...");
        Grid grid = Grid.squared(header, rows);
        return named ? grid : withJobNames(grid, notes);
    }

    private static boolean counts(List<Cell> cells) {
        return cells.size() > 1
                && IntStream.range(0, cells.size())
                        .allMatch(index -> cells.get(index).text().equals(String.valueOf(index + 1)));
    }

    private static Grid withJobNames(Grid grid, Consumer<String> notes) {
        notes.accept("the rows have no names, so they are named J1, J2, ...");
        return new Grid(
                prefixed("", grid.header()),
                IntStream.range(0, grid.rows().size())
                        .mapToObj(row -> prefixed("J" + (row + 1), grid.rows().get(row)))
                        .toList());
    }

    private static List<Cell> prefixed(String text, List<Cell> row) {
        return Stream.concat(Stream.of(row.get(0).saying(text)), row.stream()).toList();
    }
}
