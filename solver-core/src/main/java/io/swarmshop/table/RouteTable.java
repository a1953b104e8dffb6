package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Job;
import io.swarmshop.model.SizeLimits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a row for each operation, in the order of the routes. */
record RouteTable(List<String> machineNames, List<Job> jobs) {
    private static final Pattern NUMBERED = Pattern.compile("\\D*\\d{1,9}");

    static RouteTable read(Grid whole, Sources sources) {
        if (whole.has(Heading.START) && !whole.has(Heading.TIME))
            throw new InputException("this is a schedule, not an instance");
        int jobColumn = whole.require(Heading.JOB);
        int machineColumn = whole.require(Heading.MACHINE);
        int timeColumn = whole.require(Heading.TIME);
        whole.noteOthers(
                sources.notes(),
                Heading.JOB,
                Heading.MACHINE,
                Heading.TIME,
                Heading.STEP,
                Heading.RELEASE,
                Heading.DUE,
                Heading.WEIGHT);
        Grid grid = inStepOrder(whole, jobColumn, machineColumn, sources.notes());
        Optional<Grid> jobSheet = sources.sheet(Part.JOBS).map(Grid::of);
        Roster jobs = jobSheet.map(sheet -> Roster.listed("job", sheet.column(0)))
                .orElseGet(() -> Roster.mentioned(
                        "job",
                        grid.column(jobColumn).stream()
                                .sorted(Comparator.comparingInt(Cell::row))
                                .toList()));
        Roster machines = sources.sheet(Part.MACHINES)
                .map(sheet -> Grid.of(sheet).column(0))
                .or(() -> sources.settingRow(Heading.MACHINE_ORDER))
                .map(cells -> Roster.listed("machine", cells))
                .orElseGet(() -> new Roster(
                        "machine",
                        usualOrder(Roster.mentioned("machine", grid.column(machineColumn))
                                .names())));
        SizeLimits.require(jobs.size(), machines.size(), grid.rows().size());

        List<List<Job.Step>> routes = Stream.<List<Job.Step>>generate(ArrayList::new)
                .limit(jobs.size())
                .toList();
        List<List<Cell>> dates =
                Stream.<List<Cell>>generate(ArrayList::new).limit(jobs.size()).toList();
        Function<List<Cell>, List<Cell>> datesInRow = JobTable.datesOf(grid);
        List<String> skips = new ArrayList<>();
        for (List<Cell> row : grid.rows()) {
            int job = jobs.indexOf(row.get(jobColumn));
            int machine = machines.indexOf(row.get(machineColumn));
            dates.get(job).addAll(datesInRow.apply(row));
            if (row.get(timeColumn).isNothing())
                skips.add(row.get(jobColumn).name() + " skips "
                        + row.get(machineColumn).name());
            else routes.get(job).add(new Job.Step(machine, row.get(timeColumn).ticks()));
        }
        JobTable.noteSkips(skips, "", sources.notes());
        jobSheet.ifPresent(sheet -> {
            sheet.noteOthers(sources.notes(), Heading.JOB, Heading.RELEASE, Heading.DUE, Heading.WEIGHT);
            Function<List<Cell>, List<Cell>> datesOfJob = JobTable.datesOf(sheet);
            sheet.rows().forEach(row -> dates.get(jobs.indexOf(row.get(0))).addAll(datesOfJob.apply(row)));
        });
        for (List<Cell> row : grid.rows()) {
            if (routes.get(jobs.indexOf(row.get(jobColumn))).isEmpty())
                throw row.get(timeColumn).fault(row.get(jobColumn).quoted() + " has no times");
        }
        for (Cell listed : jobSheet.map(sheet -> sheet.column(0)).orElse(List.of())) {
            if (routes.get(jobs.indexOf(listed)).isEmpty())
                throw listed.fault(listed.quoted() + " has no row among the routes");
        }
        List<String> names = jobs.names();
        return new RouteTable(
                machines.names(),
                IntStream.range(0, names.size())
                        .mapToObj(job -> JobTable.dated(names.get(job), routes.get(job), dates.get(job)))
                        .toList());
    }

    /** Machines such as M2 and M1 go by their numbers, and any others as they are first mentioned. */
    static List<String> usualOrder(List<String> mentioned) {
        boolean numbered = mentioned.stream().allMatch(NUMBERED.asMatchPredicate())
                && mentioned.stream()
                                .map(name -> name.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1;
        return numbered
                ? mentioned.stream()
                        .sorted(Comparator.comparingInt(name -> Integer.parseInt(name.replaceAll("\\D", ""))))
                        .toList()
                : mentioned;
    }

    /** Leaves out a total, and follows a column of step numbers if there is one. */
    private static Grid inStepOrder(Grid grid, int jobColumn, int machineColumn, Consumer<String> notes) {
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Cell> row : grid.rows()) {
            if (row.get(jobColumn).is(Heading.TOTAL) && row.get(machineColumn).isNothing())
                notes.accept(row.get(jobColumn).quoted() + " is left out ("
                        + row.get(jobColumn).place() + ")");
            else rows.add(row);
        }
        int step = grid.find(Heading.STEP);
        if (step >= 0 && rows.stream().allMatch(row -> row.get(step).isNumber()))
            rows.sort(Comparator.comparingLong(row -> row.get(step).ticks()));
        else if (step >= 0)
            notes.accept("the column " + grid.header().get(step).quoted()
                    + " is not all numbers, so the routes follow the rows");
        return new Grid(grid.header(), rows);
    }
}
