package io.swarmshop.table;

import io.swarmshop.table.internal.Unsupported;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Puts the rows of operations in the order of their steps. Rows that repeat a step are alternatives, never a longer route. */
final class StepOrder {
    private static final Pattern NUMBERED = Pattern.compile("(?s)(?:.*\\D)?(\\d{1,9})");
    private static final Pattern CHOICE = Pattern.compile("\\s*[/|,;]\\s*|\\s+or\\s+");

    private StepOrder() {}

    static Grid of(Grid grid, int job, int machine, Consumer<String> notes) {
        requireOneMachineEach(grid.column(machine));
        int step = grid.find(Heading.STEP);
        if (step < 0) return grid;
        List<Cell> steps = grid.column(step);
        boolean numbers = steps.stream().allMatch(Cell::isNumber);
        boolean numbered = numbers
                || (steps.stream()
                                .allMatch(cell -> NUMBERED.matcher(cell.text()).matches())
                        && steps.stream().map(Wording::stemOf).distinct().count() == 1);
        List<List<Cell>> rows = new ArrayList<>(grid.rows());
        if (numbered)
            rows.sort(Comparator.comparingLong(row -> numbers ? row.get(step).ticks() : numberIn(row.get(step))));
        else
            notes.accept("the column " + grid.header().get(step).quoted()
                    + " is not all numbers, so the routes follow the rows");
        Map<String, List<Cell>> latest = new HashMap<>();
        for (List<Cell> row : rows) {
            List<Cell> before = latest.put(row.get(job).text(), row);
            if (before == null
                    || row.get(step).isNothing()
                    || !Spellings.folded(before.get(step).text())
                            .equals(Spellings.folded(row.get(step).text()))) continue;
            String what = "step " + row.get(step).text() + " of " + row.get(job).quoted();
            if (!before.get(machine).text().equals(row.get(machine).text()))
                throw row.get(machine)
                        .fault(Unsupported.needsFlexibleJobShop(
                                what + " can be done on " + before.get(machine).quoted() + " or on "
                                        + row.get(machine).quoted()));
            if (numbered)
                throw row.get(step)
                        .fault(what + " is repeated; it is also in "
                                + before.get(step).place());
        }
        return new Grid(grid.header(), rows);
    }

    private static long numberIn(Cell step) {
        return Long.parseLong(NUMBERED.matcher(step.text()).replaceFirst("$1"));
    }

    /** A cell such as "M1/M2" lists machines if its parts are called like machines, or occur alone elsewhere. */
    private static void requireOneMachineEach(List<Cell> machines) {
        Map<String, Cell> byName = new LinkedHashMap<>();
        machines.forEach(cell -> byName.putIfAbsent(cell.text(), cell));
        for (Cell cell : byName.values()) {
            List<Cell> parts =
                    CHOICE.splitAsStream(cell.text()).map(cell::saying).toList();
            if (parts.size() > 1
                    && parts.stream().allMatch(part -> Wording.isMachineLabel(part) || byName.containsKey(part.text())))
                throw cell.fault(Unsupported.needsFlexibleJobShop(cell.quoted() + " offers a choice of machines"));
        }
    }
}
