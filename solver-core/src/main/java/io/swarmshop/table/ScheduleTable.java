package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Families;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Point;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Steps;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Roster;
import io.swarmshop.table.internal.sheets.Tables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A schedule of any problem as one table. */
public final class ScheduleTable {

    private ScheduleTable() {}

    /** A row for each operation; for each job of a setup coordination; or for each docked truck and each transfer. */
    public static List<List<String>> rowsOf(Instance instance, Schedule schedule) {
        Point point = schedule.point().orElse(null);
        if (point != null)
            return List.of(List.of("x", "y"), List.of(CityTable.plain(point.x()), CityTable.plain(point.y())));
        List<String> jobs = instance.jobNames().stream().map(Cell::textOf).toList();
        List<String> machines =
                instance.machineNames().stream().map(Cell::textOf).toList();
        List<List<String>> rows = new ArrayList<>();
        if (instance instanceof SetupCoordination) {
            rows.add(Heading.OF_A_SEQUENCE);
            schedule.jobsByStart().forEach(job -> rows.add(List.of(String.valueOf(rows.size()), jobs.get(job))));
            return rows;
        }
        boolean line = instance instanceof FlexibleLine;
        boolean setups = line || instance instanceof Families;
        boolean docks = instance instanceof CrossDock;
        rows.add(
                docks
                        ? List.of("truck", "dock", "start", "end", "transfer to")
                        : List.of("job", "machine", "start", "end", "setup", "unit")
                                .subList(0, line ? 6 : setups ? 5 : 4));
        for (Operation operation : schedule.operations())
            rows.add(List.of(
                            jobs.get(operation.job()),
                            machines.get(operation.machine()),
                            TimeText.of(instance).exact(operation.start()),
                            TimeText.of(instance).exact(operation.end()),
                            docks ? "" : Ticks.format(operation.setup()),
                            String.valueOf(operation.unit() + 1))
                    .subList(0, rows.get(0).size()));
        schedule.transfers()
                .forEach(transfer -> rows.add(List.of(jobs.get(transfer.from()), "", "", "", jobs.get(transfer.to()))));
        return rows;
    }

    /** Reads the first sheet that holds anything, as it stands. Whether it is feasible is for the checker to say. */
    public static Schedule read(Instance instance, List<Table> sheets) {
        Table table = sheets.stream()
                .filter(sheet -> !Tables.isEmpty(sheet))
                .findFirst()
                .orElseThrow(() -> new InputException("the table is empty"));
        if (!Traits.of(instance).isScheduled()) return Schedule.at(pointIn(table));
        Grid grid = gridOf(table);
        boolean docks = instance instanceof CrossDock;
        Roster jobs = new Roster(Traits.of(instance).jobNoun(), instance.jobNames());
        int job = grid.require(Heading.JOB);
        if (instance instanceof SetupCoordination plant) {
            int position = grid.find(Heading.STEP);
            return plant.schedule(grid.rows().stream()
                    .sorted(Comparator.comparingLong(
                            row -> position < 0 ? 0 : row.get(position).ticks()))
                    .mapToInt(row -> jobs.indexOf(row.get(job)))
                    .toArray());
        }
        Roster machines = new Roster(Traits.of(instance).machineNoun(), instance.machineNames());
        int machine = grid.require(Heading.MACHINE);
        int start = grid.require(Heading.START);
        int end = grid.require(Heading.END);
        int unit = docks ? -1 : grid.find(Heading.UNITS);
        int setup = docks ? -1 : grid.find(Heading.SETUP);
        int to = docks ? grid.require(Heading.TO) : -1;
        List<Operation> operations = new ArrayList<>();
        List<Schedule.Transfer> transfers = new ArrayList<>();
        for (List<Cell> row : grid.rows()) {
            if (to >= 0 && !row.get(to).isEmpty()) {
                transfers.add(new Schedule.Transfer(jobs.indexOf(row.get(job)), jobs.indexOf(row.get(to))));
                if (row.get(machine).isEmpty()) continue;
            }
            operations.add(new Operation(
                    jobs.indexOf(row.get(job)),
                    0,
                    machines.indexOf(row.get(machine)),
                    unit < 0 ? 0 : row.get(unit).count(1) - 1,
                    setup < 0 ? 0 : row.get(setup).ticksOr(0),
                    momentIn(row.get(start), instance),
                    momentIn(row.get(end), instance),
                    momentIn(row.get(end), instance)));
        }
        return new Schedule(Steps.numbered(instance, operations), transfers);
    }

    private static long momentIn(Cell cell, Instance instance) {
        return cell.isNumber() ? cell.signedTicks() : cell.moment(TimeText.of(instance));
    }

    private static Grid gridOf(Table table) {
        List<List<Cell>> rows = Tables.filledRows(table).stream()
                .dropWhile(row -> row.stream().noneMatch(cell -> cell.is(Heading.JOB)))
                .toList();
        if (rows.isEmpty())
            throw Tables.fault(
                    table, "no schedule found; expected JSON, or a table with the columns job, machine, start and end");
        return Grid.squared(rows.get(0), rows.subList(1, rows.size()));
    }

    private static Point pointIn(Table table) {
        List<List<Cell>> rows = Tables.filledRows(table);
        if (!CityTable.fits(table) || rows.size() != 2 || rows.get(1).size() != 2)
            throw Tables.fault(table, "expected the columns x and y, and one row");
        return new Point(
                CityTable.numberIn(rows.get(1).get(0)),
                CityTable.numberIn(rows.get(1).get(1)));
    }
}
