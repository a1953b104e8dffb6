package io.swarmshop.table.internal.build;

import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Spellings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Puts the rows of operations in the order of their steps. Rows that repeat a step are alternatives, never a longer route. */
final class StepOrder {
    private static final Pattern NUMBERED = Pattern.compile("(?s)(?:.*\\D)?(\\d{1,9})");

    private StepOrder() {}

    static Grid of(Grid typed, int job, int machine, Consumer<String> notes) {

        int step = typed.find(Heading.STEP);
        if (step < 0) return typed;
        List<Cell> steps = continued(typed, job, step);
        Grid grid = typed.withColumn(step, steps);
        boolean numbers = steps.stream().allMatch(Cell::isNumber);
        boolean numbered = numbers
                || (steps.stream()
                                .allMatch(cell -> NUMBERED.matcher(cell.text()).matches())
                        && steps.stream().map(Spellings::stemOf).distinct().count() == 1);
        List<List<Cell>> rows = new ArrayList<>(grid.rows());
        if (numbered)
            rows.sort(Comparator.comparingLong(row -> numbers ? row.get(step).ticks() : numberIn(row.get(step))));
        else
            notes.accept("the column " + grid.header().get(step).quoted()
                    + " is not all numbers, so the routes follow the rows");
        Map<List<String>, List<Cell>> seen = new HashMap<>();
        for (List<Cell> row : rows) {
            List<Cell> before = seen.put(
                    List.of(
                            row.get(job).text(),
                            Spellings.folded(row.get(step).text()),
                            row.get(machine).text()),
                    row);
            if (before != null && numbered)
                throw row.get(step)
                        .fault("step " + row.get(step).text() + " of "
                                + row.get(job).quoted() + " is repeated; it is also in "
                                + before.get(step).place());
        }
        return new Grid(grid.header(), rows);
    }

    /** An empty cell below a step's number is that step again. */
    private static List<Cell> continued(Grid grid, int job, int step) {
        List<Cell> steps = new ArrayList<>(grid.column(step));
        for (int row = 1; row < steps.size(); row++) {
            boolean sameJob = grid.rows()
                    .get(row)
                    .get(job)
                    .text()
                    .equals(grid.rows().get(row - 1).get(job).text());
            if (sameJob
                    && steps.get(row).isEmpty()
                    && NUMBERED.matcher(steps.get(row - 1).text()).matches())
                steps.set(row, steps.get(row).saying(steps.get(row - 1).text()));
        }
        return steps;
    }

    private static long numberIn(Cell step) {
        return Long.parseLong(NUMBERED.matcher(step.text()).replaceFirst("$1"));
    }
}
