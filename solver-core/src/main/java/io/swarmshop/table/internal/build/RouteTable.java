package io.swarmshop.table.internal.build;

import io.swarmshop.common.internal.ScheduleInstead;
import io.swarmshop.model.Job;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import io.swarmshop.table.internal.sheets.Roster;
import io.swarmshop.table.internal.sheets.Spellings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table with a row for each operation, in the order of the routes. */
public record RouteTable(List<String> machineNames, List<FlexibleJob> flexibleJobs, List<Optional<Cell>> families) {
    private static final Pattern NUMBERED = Pattern.compile("\\D*\\d{1,9}");

    /** With the quickest machine of each step. */
    public List<Job> jobs() {
        return flexibleJobs.stream().map(FlexibleJob::job).toList();
    }

    boolean hasChoice() {
        return flexibleJobs.stream().anyMatch(FlexibleJob::hasChoice);
    }

    /** Only a flexible job shop has families, and choices of machine make it one too. */
    public static RouteTable read(Grid whole, Sources sources, boolean flexible, TimeText times) {
        if (whole.has(Heading.START) && !whole.has(Heading.TIME)) throw ScheduleInstead.refusal();
        int jobColumn = whole.require(Heading.JOB);
        int machineColumn = whole.require(Heading.MACHINE);
        int timeColumn = whole.require(Heading.TIME);

        Optional<Grid> jobSheet = sources.sheet(Part.JOBS).map(Grid::of);
        Optional<Roster> listedJobs = jobSheet.map(sheet -> Roster.listed("job", sheet.column(0)));
        Optional<Roster> listedMachines = sources.sheet(Part.MACHINES)
                .map(sheet -> Grid.of(sheet).column(0))
                .or(() -> sources.settingRow(Heading.MACHINE_ORDER))
                .map(cells -> Roster.listed("machine", cells));
        Grid operations = withoutTotal(whole, jobColumn, machineColumn, sources.notes());
        Grid named = operations
                .withColumn(
                        jobColumn,
                        Spellings.unified(
                                "job",
                                continued(operations.column(jobColumn), listedJobs.isEmpty(), sources.notes()),
                                listedJobs
                                        .map(Roster::names)
                                        .orElseGet(() -> twins(operations, jobColumn, machineColumn)),
                                sources.notes()))
                .withColumn(
                        machineColumn,
                        Spellings.unified(
                                "machine",
                                operations.column(machineColumn),
                                listedMachines.map(Roster::names).orElse(List.of()),
                                sources.notes()));
        Roster jobs = listedJobs.orElseGet(() -> Roster.mentioned("job", named.column(jobColumn)));
        SizeLimits.requireAtMost(jobs.size(), SizeLimits.MAX_JOBS, "jobs");
        Grid grid = listedMachines.isPresent() && !named.has(Heading.STEP)
                ? named
                : StepOrder.of(named, jobColumn, machineColumn, sources.notes());
        Roster machines = listedMachines.orElseGet(() -> new Roster(
                "machine",
                usualOrder(
                        Roster.mentioned("machine", grid.column(machineColumn)).names())));
        SizeLimits.require(jobs.size(), machines.size(), grid.rows().size());

        List<RouteSteps> routes =
                Stream.generate(RouteSteps::new).limit(jobs.size()).toList();
        int stepColumn = grid.find(Heading.STEP);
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
            else
                routes.get(job)
                        .add(
                                stepColumn < 0 ? Optional.empty() : Optional.of(row.get(stepColumn)),
                                new Job.Step(machine, row.get(timeColumn).ticks()));
        }
        JobTable.noteSkips(skips, "", sources.notes());
        jobSheet.ifPresent(sheet -> {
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
        List<FlexibleJob> routed = IntStream.range(0, names.size())
                .mapToObj(job -> new FlexibleJob(
                        JobTable.dated(names.get(job), List.of(), dates.get(job), times),
                        routes.get(job).steps(),
                        0))
                .toList();
        boolean takesFamilies = flexible || routed.stream().anyMatch(FlexibleJob::hasChoice);
        Heading family = takesFamilies ? Heading.FAMILY : Heading.JOB;
        whole.noteOthers(
                sources.notes(),
                Heading.JOB,
                Heading.MACHINE,
                Heading.TIME,
                Heading.STEP,
                Heading.RELEASE,
                Heading.DUE,
                Heading.WEIGHT,
                family);
        jobSheet.ifPresent(sheet ->
                sheet.noteOthers(sources.notes(), Heading.JOB, Heading.RELEASE, Heading.DUE, Heading.WEIGHT, family));
        return new RouteTable(
                machines.names(),
                routed,
                takesFamilies
                        ? FlexibleSheets.familiesOf(jobs, Stream.concat(Stream.of(grid), jobSheet.stream()))
                        : List.of());
    }

    /** Machines such as M2 and M1 go by their numbers, and any others as they are first mentioned. */
    public static List<String> usualOrder(List<String> mentioned) {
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

    /** People name a job only in the first of its rows. */
    static List<Cell> continued(List<Cell> jobs, boolean allowed, Consumer<String> notes) {
        List<Cell> named = new ArrayList<>();
        for (Cell job : jobs)
            named.add(
                    allowed && job.isEmpty() && !named.isEmpty()
                            ? job.saying(named.get(named.size() - 1).text())
                            : job);
        if (allowed)
            jobs.stream()
                    .skip(1)
                    .filter(Cell::isEmpty)
                    .findFirst()
                    .ifPresent(job -> notes.accept("a row with no job continues the job above, as in " + job.place()));
        return named;
    }

    /** Jobs such as "a" and "A" that each visit the same machines, and so are two jobs after all. */
    private static List<String> twins(Grid grid, int jobColumn, int machineColumn) {
        Map<String, Set<String>> visited = new LinkedHashMap<>();
        grid.rows().forEach(row -> visited.computeIfAbsent(row.get(jobColumn).text(), job -> new HashSet<>())
                .add(row.get(machineColumn).text()));
        return visited.entrySet().stream()
                .filter(job -> job.getValue().size() > 1)
                .collect(Collectors.groupingBy(
                        job -> List.of(Spellings.folded(job.getKey()), job.getValue()),
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getKey, Collectors.toList())))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .flatMap(List::stream)
                .toList();
    }

    private static Grid withoutTotal(Grid grid, int jobColumn, int machineColumn, Consumer<String> notes) {
        List<List<Cell>> rows = new ArrayList<>();
        for (List<Cell> row : grid.rows()) {
            if (row.get(jobColumn).is(Heading.TOTAL) && row.get(machineColumn).isNothing())
                notes.accept(row.get(jobColumn).quoted() + " is left out ("
                        + row.get(jobColumn).place() + ")");
            else rows.add(row);
        }

        return new Grid(grid.header(), rows);
    }
}
