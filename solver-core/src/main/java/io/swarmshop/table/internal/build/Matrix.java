package io.swarmshop.table.internal.build;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Setups;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Roster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A square table from the thing of a row to that of a column, with an optional row "First". */
public final class Matrix {
    private Matrix() {}

    static Roster namesIn(Grid grid, String kind) {
        return Roster.listed(kind, grid.header().subList(1, grid.header().size()));
    }

    /** A part that is wholly empty gives no setups of its kind. */
    public static Setups read(Grid grid, Roster names, boolean allowsFirst, Consumer<String> notes) {
        int[] columns = names.placesOf(grid.header().subList(1, grid.header().size()), grid.corner());
        Map<Boolean, List<List<Cell>>> byFirst = grid.rows().stream()
                .collect(Collectors.partitioningBy(
                        row -> allowsFirst && row.get(0).is(Heading.FIRST)));
        List<List<Cell>> firsts = byFirst.getOrDefault(true, List.of());
        List<List<Cell>> rows = byFirst.getOrDefault(false, List.of());
        if (firsts.size() > 1)
            throw firsts.get(1)
                    .get(0)
                    .fault("there is already a row " + firsts.get(0).get(0).quoted());
        int[] places = names.placesOf(rows.stream().map(row -> row.get(0)).toList(), grid.corner());
        long[][] between = new long[isEmpty(rows) ? 0 : names.size()][];
        for (int row = 0; row < between.length; row++) between[places[row]] = times(rows.get(row), columns);
        if (between.length > 0)
            rows.stream()
                    .flatMap(row -> row.stream()
                            .filter(cell -> cell.isEmpty()
                                    && !cell.heading().equals(row.get(0).text())))
                    .findFirst()
                    .ifPresent(cell -> notes.accept("empty cells count as 0, as in " + cell.place()));
        return new Setups(between, isEmpty(firsts) ? new long[0] : times(firsts.get(0), columns));
    }

    public static List<List<String>> write(String corner, List<String> names, Setups setups, boolean withFirst) {
        return ofTexts(corner, names.stream().map(Cell::textOf).toList(), setups, withFirst);
    }

    /** For names that are already as cells hold them. */
    public static List<List<String>> ofTexts(String corner, List<String> names, Setups setups, boolean withFirst) {
        long[][] between = setups.between();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of(corner), names.stream()).toList());
        if (withFirst) rows.add(row(Heading.FIRST.title(), setups.first(), names.size()));
        for (int from = 0; from < names.size(); from++)
            rows.add(row(names.get(from), between.length == 0 ? new long[0] : between[from], names.size()));
        return rows;
    }

    private static List<String> row(String name, long[] times, int size) {
        return Stream.concat(
                        Stream.of(name),
                        times.length == 0
                                ? Collections.nCopies(size, "").stream()
                                : Arrays.stream(times).mapToObj(Ticks::format))
                .toList();
    }

    private static boolean isEmpty(List<List<Cell>> rows) {
        return rows.stream().allMatch(row -> row.stream().skip(1).allMatch(Cell::isNothing));
    }

    private static long[] times(List<Cell> row, int[] columns) {
        long[] times = new long[columns.length];
        for (int column = 0; column < columns.length; column++)
            times[columns[column]] = row.get(column + 1).ticksOr(0);
        return times;
    }
}
