package io.swarmshop.table.internal.build;

import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Roster;
import io.swarmshop.table.internal.sheets.Spellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a table a row for each operation and each machine that can do it. */
final class Operations {
    private Operations() {}

    /** From a table with a column for each machine. An empty cell skips the machine. */
    static Grid of(Grid byJob, Consumer<String> notes) {
        int[] times = byJob.all(Heading.TIME);
        int[] setups = byJob.all(Heading.SETUP);
        Predicate<Cell> onMachine =
                heading -> heading.is(Heading.TIME) || (setups.length == times.length && heading.is(Heading.SETUP));
        Grid rest = byJob.without(onMachine);
        Optional<List<Cell>> units = byJob.rows().stream()
                .filter(row -> row.get(0).is(Heading.UNITS))
                .findFirst();
        Roster.listed("job", byJob.column(0));
        List<List<Cell>> rows = new ArrayList<>();
        for (int index = 0; index < byJob.rows().size(); index++) {
            List<Cell> row = byJob.rows().get(index);
            if (row.get(0).is(Heading.UNITS)) continue;
            if (row.get(0).is(Heading.TOTAL)) {
                notes.accept(row.get(0).quoted() + " is left out (" + row.get(0).place() + ")");
                continue;
            }
            for (int machine = 0; machine < times.length; machine++) {
                Cell heading = byJob.header().get(times[machine]);
                List<Cell> step = new ArrayList<>(rest.rows().get(index));
                step.add(heading.saying(Measure.removedFrom(heading.text())));
                step.add(row.get(times[machine]));
                if (setups.length == times.length) step.add(row.get(setups[machine]));
                if (units.isPresent()) step.add(units.get().get(times[machine]));
                rows.add(step);
            }
        }
        Stream<Heading> added = Stream.of(Heading.MACHINE, Heading.TIME, Heading.SETUP, Heading.UNITS)
                .filter(meaning -> meaning == Heading.SETUP
                        ? setups.length == times.length
                        : meaning != Heading.UNITS || units.isPresent());
        if (rows.isEmpty()) throw byJob.corner().fault("the header names no machine");
        return new Grid(
                Grid.joined(rest.header(), added.map(byJob.corner()::meaning).toList()), rows);
    }

    /** Numbers the rows, so that copies of a row are choices of machine for one step. */
    static Grid withSteps(Grid grid) {
        if (grid.has(Heading.STEP)) return grid;
        return new Grid(
                Grid.joined(grid.header(), List.of(grid.corner().meaning(Heading.STEP))),
                IntStream.range(0, grid.rows().size())
                        .mapToObj(row -> Grid.joined(
                                grid.rows().get(row),
                                List.of(grid.rows().get(row).get(0).saying(String.valueOf(row + 1)))))
                        .toList());
    }

    /** Weld with two machines becomes Weld 1 and Weld 2. */
    static Grid withUnitsApart(Grid typed) {
        if (typed.header().stream().noneMatch(cell -> cell.meaning().equals(Optional.of(Heading.UNITS)))) return typed;
        Grid grid = withSteps(typed);
        int machine = grid.require(Heading.MACHINE);
        int units = grid.require(Heading.UNITS);
        Map<String, Cell> counts = new HashMap<>();
        for (List<Cell> row : grid.rows()) {
            Cell count = row.get(units);
            if (count.isNothing()) continue;
            Cell first =
                    counts.computeIfAbsent(Spellings.folded(row.get(machine).text()), any -> count);
            if (first.count(1) != count.count(1))
                throw count.fault(row.get(machine).quoted() + " has " + first.text() + " in " + first.place());
            count.placing(() -> {
                SizeLimits.requireAtMost(count.count(1), SizeLimits.MAX_MACHINES, "machines");
                return count;
            });
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Cell> row : grid.rows()) {
            Cell centre = row.get(machine);
            int count = Optional.ofNullable(counts.get(Spellings.folded(centre.text())))
                    .map(cell -> cell.count(1))
                    .orElse(1);
            for (int unit = 1; unit <= count; unit++) {
                List<Cell> copy = new ArrayList<>(row);
                copy.set(units, centre);
                if (count > 1) copy.set(machine, centre.saying(centre.name() + " " + unit));
                rows.add(copy);
            }
            SizeLimits.requireAtMost(rows.size(), SizeLimits.MAX_OPERATIONS, "choices of machine");
        }
        return new Grid(
                grid.renamed(heading -> heading.is(Heading.UNITS) ? heading.meaning(Heading.CENTRE) : heading)
                        .header(),
                rows);
    }
}
