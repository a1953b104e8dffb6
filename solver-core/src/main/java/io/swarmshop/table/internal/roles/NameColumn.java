package io.swarmshop.table.internal.roles;

import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.RouteCell;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the one column that names the jobs, where there may be none, or a number and a name. */
final class NameColumn {
    private static final Pattern SERIAL = Pattern.compile(".*(id|no|nr|number|index|code|#|unnamed0|序号)|");

    private NameColumn() {}

    /** @param named whether the first column may hold names although its heading does not say so */
    static void choose(Columns columns, boolean named) {
        List<Integer> candidates = new ArrayList<>(columns.with(Heading.JOB));
        boolean firstIsOpen = columns.open().contains(0);
        boolean firstNumbers = columns.heading(0).text().matches("[ij]?")
                || (columns.grid.rows().size() > 2 && Series.counts(columns.grid.column(0)));
        if (named
                && firstIsOpen
                && (firstNumbers
                        || (candidates.isEmpty()
                                && !columns.grid.column(0).stream().allMatch(Cell::isNumber)))) candidates.add(0, 0);
        boolean operations = columns.has(Heading.MACHINE);
        if (candidates.stream().noneMatch(column -> columns.isGiven(column) || !columns.holdsNumbers(column))
                && (!operations || candidates.isEmpty()))
            columns.open().stream()
                    .filter(column -> isNames(columns, column, operations))
                    .findFirst()
                    .ifPresent(candidates::add);
        if (candidates.isEmpty()) {
            if (named
                    && firstIsOpen
                    && !Wording.isStep(columns.heading(0))
                    && !Wording.isMachineLabel(columns.heading(0))
                    && Wording.numberedMeaningOf(columns.heading(0)).isEmpty())
                columns.ask(
                        0,
                        "the column " + columns.heading(0).quoted() + " could hold names or times",
                        Role.NAME,
                        Role.TIME);
            return;
        }
        Comparator<Integer> fitness =
                Comparator.comparing(columns::isGiven).thenComparing(column -> namesPredecessors(columns, column));
        int best = Collections.max(
                candidates,
                operations
                        ? fitness.thenComparing(column -> Heading.bare(
                                                columns.heading(column).text())
                                        .startsWith("job"))
                                .thenComparing(column -> Wording.isOf(
                                                "order", columns.heading(column).text())
                                        && !countsSteps(columns, column))
                                .thenComparing(column -> !Wording.isOf(
                                        "sales-order", columns.heading(column).text()))
                                .thenComparing(columns::repeats)
                                .thenComparing(column -> !Wording.isStep(columns.heading(column)))
                                .thenComparing(columns::holdsWords)
                        : fitness.thenComparing(column -> !columns.holdsNumbers(column)
                                && !columns.repeats(column)
                                && !columns.repeats(candidates.get(0))));
        for (int column : candidates) {
            if (column == best) columns.set(column, Heading.JOB);
            else if (Wording.isStep(columns.heading(column)) && (operations || columns.repeats(best)))
                columns.reopen(column);
            else if (operations || isSecondName(columns, column, best)) columns.set(column, Heading.NOTE);
            else if (!columns.isGiven(best)
                    && Heading.bare(columns.heading(best).text()).matches("no|nr|#|s[lr]?no"))
                columns.ask(
                        column,
                        "the column " + columns.heading(column).quoted() + " could hold names or times",
                        Role.NAME,
                        Role.TIME);
            else columns.reopen(column);
        }
    }

    private static boolean isNames(Columns columns, int column, boolean mayRepeat) {
        List<Cell> cells = columns.grid.column(column);
        return columns.holdsWords(column)
                && cells.size() > 1
                && cells.stream().noneMatch(Cell::isNothing)
                && (mayRepeat || !columns.repeats(column))
                && (mayRepeat || columns.with(Heading.JOB).stream().noneMatch(columns::repeats))
                && cells.stream().noneMatch(Wording::isMachineLabel)
                && Wording.numberedMeaningOf(columns.heading(column)).isEmpty()
                && (!RouteCell.fill(cells)
                        || columns.open().stream().anyMatch(other -> other > 0 && columns.holdsNumbers(other)));
    }

    /** Otherwise it is a machine that happens to be called Batch or the like. */
    private static boolean isSecondName(Columns columns, int column, int best) {
        return column < best
                || !columns.holdsNumbers(column)
                || Series.counts(columns.grid.column(column))
                || SERIAL.matcher(Heading.bare(columns.heading(column).text())).matches()
                || columns.heading(column)
                        .text()
                        .equalsIgnoreCase(columns.heading(best).text());
    }

    /** "Order" may be the order of the steps, and "Task" the step. */
    private static boolean countsSteps(Columns columns, int column) {
        return Wording.isStep(columns.heading(column))
                && columns.filled(column).stream().allMatch(cell -> cell.text().matches("\\d{1,3}"));
    }

    private static boolean namesPredecessors(Columns columns, int column) {
        Set<String> earlier = columns.with(Heading.AFTER).stream()
                .flatMap(after -> columns.filled(after).stream())
                .map(Cell::text)
                .collect(Collectors.toSet());
        return !earlier.isEmpty()
                && columns.filled(column).stream().map(Cell::text).anyMatch(earlier::contains);
    }
}
