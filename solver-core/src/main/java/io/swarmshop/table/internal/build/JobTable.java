package io.swarmshop.table.internal.build;

import static java.util.stream.Collectors.joining;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Roster;
import io.swarmshop.table.internal.sheets.Spellings;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a row for each job and a column for each machine, apart from its dates, totals and units. */
final class JobTable {
    private static final List<Heading> FIELDS =
            List.of(Heading.RELEASE, Heading.DUE, Heading.WEIGHT, Heading.FAMILY, Heading.TOTAL, Heading.NOTE);
    private static final int SKIPS_NAMED = 3;

    final Roster jobs;
    final Roster machines;
    private final Grid grid;
    private final int[] machineColumns;
    private final Optional<List<Cell>> unitsRow;
    private final Consumer<String> notes;

    JobTable(Grid whole, Consumer<String> notes) {
        this.notes = notes;
        List<Cell> header = whole.header();
        machineColumns = IntStream.range(1, header.size())
                .filter(column -> FIELDS.stream().noneMatch(header.get(column)::is))
                .toArray();
        grid = new Grid(
                header,
                whole.rows().stream()
                        .filter(row ->
                                !row.get(0).is(Heading.TOTAL) && !row.get(0).is(Heading.UNITS))
                        .toList());
        SizeLimits.require(grid.rows().size(), machineColumns.length);
        Stream.concat(onMachines(header).stream(), grid.column(0).stream()).forEach(JobTable::requireClear);
        machines = Roster.listed("machine", onMachines(header));
        jobs = Roster.listed("job", grid.column(0));
        Spellings.noteAlike("machine", onMachines(header), notes);
        Spellings.noteAlike("job", grid.column(0), notes);
        if (machines.size() == 0) throw whole.corner().fault("the header names no machine");
        if (jobs.size() == 0) throw whole.corner().fault("there are no jobs below the header");
        Grid turned = new Grid(whole.column(0), List.of());
        unitsRow =
                Optional.of(turned.find(Heading.UNITS)).filter(row -> row >= 0).map(whole.rows()::get);
        whole.rows().stream().filter(row -> row.get(0).is(Heading.TOTAL)).forEach(row -> {
            for (int column : machineColumns) requireSum(row.get(column), grid.column(column));
            leaveOut(row.get(0));
        });
        for (int column = 1; column < header.size(); column++) {
            if (header.get(column).is(Heading.TOTAL))
                for (List<Cell> row : grid.rows()) requireSum(row.get(column), onMachines(row));
            if (header.get(column).is(Heading.TOTAL) || header.get(column).is(Heading.NOTE))
                leaveOut(header.get(column));
        }
    }

    /** The job with the dates and the weight that any of its rows give. */
    static Job dated(String name, List<Job.Step> route, List<Cell> cells, TimeText times) {
        return new Job(
                name,
                route,
                agreed(cells, Heading.RELEASE, 0, times),
                agreed(cells, Heading.DUE, Job.NEVER_DUE, times),
                agreed(cells, Heading.WEIGHT, Ticks.PER_UNIT, TimeText.PLAIN));
    }

    /** The cells of a row that hold dates or a weight, each under its heading. */
    static Function<List<Cell>, List<Cell>> datesOf(Grid grid) {
        List<Heading> present = Stream.of(Heading.RELEASE, Heading.DUE, Heading.WEIGHT)
                .filter(grid::has)
                .toList();
        int[] columns = present.stream().mapToInt(grid::find).toArray();
        return row -> IntStream.range(0, columns.length)
                .mapToObj(date -> row.get(columns[date])
                        .under(grid.header().get(columns[date]))
                        .meaning(present.get(date)))
                .toList();
    }

    private static long agreed(List<Cell> cells, Heading heading, long byDefault, TimeText times) {
        List<Cell> given = cells.stream()
                .filter(cell -> !cell.isNothing() && cell.is(heading))
                .toList();
        for (Cell cell : given) {
            if (cell.moment(times) != given.get(0).moment(times))
                throw cell.fault("the same job has "
                        + (times.clock().isPresent()
                                ? times.exact(given.get(0).moment(times))
                                : given.get(0).text()) + " in " + given.get(0).place());
        }
        return given.isEmpty() ? byDefault : given.get(0).moment(times);
    }

    /** {@code keepSkips} gives a skipped machine the time 0; otherwise it is left off the route. */
    List<Job> timedJobs(boolean keepSkips) {
        Function<List<Cell>, List<Cell>> dates = datesOf(grid);
        List<String> machineNames = machines.names();
        List<String> skips = new ArrayList<>();
        List<Job> timed = new ArrayList<>();
        for (List<Cell> row : grid.rows()) {
            List<Cell> times = onMachines(row);
            if (times.stream().allMatch(Cell::isNothing))
                throw times.get(0).fault(row.get(0).quoted() + " has no times");
            List<Job.Step> route = new ArrayList<>();
            for (int machine = 0; machine < times.size(); machine++) {
                Cell time = times.get(machine);
                if (time.isNothing()) skips.add(row.get(0).name() + " skips " + machineNames.get(machine));
                if (keepSkips || !time.isNothing()) route.add(new Job.Step(machine, time.ticksOr(0)));
            }
            timed.add(dated(row.get(0).name(), route, dates.apply(row), TimeText.PLAIN));
        }
        noteSkips(skips, keepSkips ? ", read as time 0" : "", notes);
        return timed;
    }

    static void noteSkips(List<String> skips, String meaning, Consumer<String> notes) {
        if (skips.isEmpty()) return;
        String more = skips.size() > SKIPS_NAMED ? " and " + (skips.size() - SKIPS_NAMED) + " more" : "";
        notes.accept(skips.stream().limit(SKIPS_NAMED).collect(joining(", ")) + more + " (an empty cell or a dash"
                + meaning + ")");
    }

    List<Integer> units() {
        return unitsRow.map(row -> onMachines(row).stream()
                        .map(cell -> cell.isEmpty() ? 1 : cell.count(1))
                        .toList())
                .orElse(Collections.nCopies(machines.size(), 1));
    }

    List<Cell> families() {
        return grid.column(grid.require(Heading.FAMILY));
    }

    List<Cell> cellsOn(int machine) {
        return grid.column(machineColumns[machine]);
    }

    /** Refuses what the problem has no place for, which would otherwise be lost without a word. */
    void requireFit(Problem problem) {
        String kind = "the problem " + problem.id() + " has no ";
        if (problem != Problem.FLEXIBLE_LINE && unitsRow.isPresent())
            throw unitsRow.get().get(0).fault(kind + "parallel machines");
        for (Cell cell : grid.header().subList(1, grid.header().size())) {
            if (problem != Problem.FLOW_CELL && cell.is(Heading.FAMILY)) throw cell.fault(kind + "families");
            if (problem == Problem.SETUP_COORDINATION
                    && Stream.of(Heading.RELEASE, Heading.DUE, Heading.WEIGHT).anyMatch(cell::is))
                throw cell.fault(kind + "dates or weights");
        }
    }

    private List<Cell> onMachines(List<Cell> row) {
        return Arrays.stream(machineColumns).mapToObj(row::get).toList();
    }

    private void leaveOut(Cell heading) {
        notes.accept(heading.quoted() + " is left out (" + heading.place() + ")");
    }

    private static void requireClear(Cell name) {
        if (name.meaning().isEmpty()
                && Heading.isReserved(name.text())
                && !name.is(Heading.FIRST)
                && !name.is(Heading.MACHINE))
            throw name.fault(
                    name.quoted() + " has no meaning here; remove it or, if it is a name, put it in double quotes");
    }

    private static void requireSum(Cell total, List<Cell> parts) {
        if (!total.isNumber()) return;
        BigDecimal sum =
                parts.stream().map(cell -> Ticks.toDecimal(cell.ticksOr(0))).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (sum.compareTo(Ticks.toDecimal(total.ticks())) != 0)
            throw total.fault("the total is " + total.text() + ", but the times add up to "
                    + sum.stripTrailingZeros().toPlainString()
                    + "; correct it or, if Total is a name, put it in double quotes");
    }
}
