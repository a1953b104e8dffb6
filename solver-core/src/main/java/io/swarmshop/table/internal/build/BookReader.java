package io.swarmshop.table.internal.build;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.openshop.OpenShop;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.table.Table;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import io.swarmshop.table.internal.sheets.Roster;
import io.swarmshop.table.internal.sheets.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From sheets to an instance.  */
public final class BookReader {
    private final String name;
    private final Sources sources;

    public BookReader(String fallbackName, Sources sources) {
        this.sources = sources;
        name = sources.setting(Heading.NAME)
                .filter(cell -> !cell.isEmpty())
                .map(Cell::name)
                .orElse(fallbackName);
    }

    public Instance read(Problem problem, RoledSheets sheets) {
        Consumer<String> notes = sources.notes();
        boolean flexible = problem == Problem.FLEXIBLE_JOB_SHOP && sheets.needAFlexibleShop();
        boolean routes = sheets.routes() || flexible;
        Grid grid = sheets.routes() || !flexible ? sheets.main() : Operations.of(sheets.main(), notes);
        if (!flexible) requirePlain(problem, sheets);
        for (RoledSheets.Link link : sheets.links()) grid = Join.of(grid, link, flexible, notes);
        if (routes) grid = Operations.withUnitsApart(grid);
        Amounts amounts = new Amounts(grid, sheets.begins(), notes);
        Grid plain = amounts.plain();
        if (flexible)
            return fromRoutes(
                    problem,
                    plain.without(OrderBook::reads),
                    new OrderBook(plain, sheets.calendars(), amounts.clock, notes));
        Grid bare = plain.without(heading -> heading.is(Heading.CENTRE) || heading.is(Heading.QUANTITY))
                .renamed(heading -> OrderBook.reads(heading) ? heading.meaning(Heading.NOTE) : heading);
        return routes
                ? fromRoutes(problem, bare, new WorkshopSheets(sources, problem == Problem.FLEXIBLE_JOB_SHOP))
                : fromJobs(problem, bare);
    }

    /** Dates become numbers and texts are left out, but a constraint is never dropped. */
    private static void requirePlain(Problem problem, RoledSheets sheets) {
        String cannot = "the problem " + problem.id() + " cannot hold ";
        String remedy = "; a flexible-job-shop can";
        if (!sheets.calendars().isEmpty())
            throw Tables.fault(sheets.calendars().get(0).corner().table(), cannot + "shifts or holidays" + remedy);
        for (RoledSheets.Link link : sheets.links())
            if (link.from().isEmpty())
                throw Tables.fault(link.sheet().corner().table(), cannot + "work centres" + remedy);
        Stream.concat(Stream.of(sheets.main()), sheets.links().stream().map(RoledSheets.Link::sheet))
                .flatMap(grid -> grid.header().stream())
                .filter(heading -> heading.meaning().equals(Optional.of(Heading.AFTER)))
                .findFirst()
                .ifPresent(heading -> {
                    throw heading.fault(cannot + "predecessors" + remedy);
                });
    }

    private Instance fromRoutes(Problem problem, Grid grid, Conditions workshop) {
        RouteTable table = RouteTable.read(grid, sources, problem == Problem.FLEXIBLE_JOB_SHOP, workshop.times());
        if (problem == Problem.FLEXIBLE_JOB_SHOP || (problem == Problem.JOB_SHOP && table.hasChoice()))
            return FlexibleSheets.read(name, table, sources, workshop);
        if (table.hasChoice())
            throw new InputException(
                    "a step has a choice of machines, which the problem " + problem.id() + " cannot hold");
        return switch (problem) {
            case JOB_SHOP -> new JobShop(name, table.machineNames(), table.jobs());
            case OPEN_SHOP -> OpenShop.ignoringRoutes(name, table.machineNames(), table.jobs());
            case FLOW_SHOP -> new FlowShop(name, table.machineNames(), table.jobs(), buffer(), isNoWait());
            case FLOW_CELL, FLEXIBLE_LINE, FLEXIBLE_JOB_SHOP, SETUP_COORDINATION, CROSS_DOCK, FUNCTION ->
                throw new InputException(
                        "a table with a row for each operation cannot hold the problem " + problem.id());
        };
    }

    private Instance fromJobs(Problem problem, Grid grid) {
        JobTable table = new JobTable(grid, sources.notes());
        table.requireFit(problem);
        List<String> machines = table.machines.names();
        return switch (problem) {
            case FLOW_SHOP -> new FlowShop(name, machines, table.timedJobs(true), buffer(), isNoWait());
            case OPEN_SHOP -> new OpenShop(name, machines, table.timedJobs(true));
            case JOB_SHOP -> new JobShop(name, machines, table.timedJobs(false));
            case FLEXIBLE_JOB_SHOP ->
                new FlexibleJobShop(
                        name,
                        machines,
                        table.timedJobs(false).stream()
                                .map(job -> new FlexibleJob(job, List.of(job.route()), 0))
                                .toList());
            case FLEXIBLE_LINE ->
                new FlexibleLine(
                        name, machines, table.units(), table.timedJobs(true), setups(setupGrids(table), table.jobs));
            case FLOW_CELL -> cell(table);
            case SETUP_COORDINATION -> plant(table);
            case CROSS_DOCK -> crossDock();
            case FUNCTION -> throw Part.noneForAFunction();
        };
    }

    public CrossDock crossDock() {
        Grid truckGrid = sources.required(Part.TRUCKS);
        truckGrid.noteOthers(sources.notes(), Heading.JOB, Heading.ARRIVAL, Heading.DEPARTURE);
        Roster trucks = Roster.listed("truck", truckGrid.column(0));
        int arrival = truckGrid.require(Heading.ARRIVAL);
        int departure = truckGrid.require(Heading.DEPARTURE);
        List<CrossDock.Truck> windows = truckGrid.rows().stream()
                .map(row -> {
                    long from = row.get(arrival).ticks();
                    long until = row.get(departure).ticks();
                    return row.get(departure)
                            .placing(() -> new CrossDock.Truck(row.get(0).name(), from, until));
                })
                .toList();
        List<CrossDock.Shipment> shipments = shipments(sources.required(Part.SHIPMENTS), trucks);
        List<CrossDock.Dock> docks =
                docks(sources.required(Part.TRANSFER_TIMES), sources.required(Part.TRANSFER_COSTS));
        long capacity = sources.setting(Heading.CAPACITY)
                .orElseThrow(() -> new InputException("the sheet Instance needs a row Capacity"))
                .ticks();
        return new CrossDock(name, docks, capacity, windows, shipments);
    }

    private List<CrossDock.Shipment> shipments(Grid grid, Roster trucks) {
        Heading[] headings = {Heading.FROM, Heading.TO, Heading.PALLETS, Heading.PENALTY};
        grid.noteOthers(sources.notes(), headings);
        int[] columns = Stream.of(headings).mapToInt(grid::require).toArray();
        Set<List<Integer>> pairs = new HashSet<>();
        List<CrossDock.Shipment> shipments = new ArrayList<>();
        for (List<Cell> row : grid.rows()) {
            int from = trucks.indexOf(row.get(columns[0]));
            int to = trucks.indexOf(row.get(columns[1]));
            if (!pairs.add(List.of(from, to)))
                throw row.get(columns[1]).fault("an earlier shipment has the same two trucks");
            shipments.add(new CrossDock.Shipment(
                    from, to, row.get(columns[2]).ticks(), row.get(columns[3]).ticks()));
        }
        return shipments;
    }

    private List<CrossDock.Dock> docks(Grid timeGrid, Grid costGrid) {
        Roster docks = Matrix.namesIn(timeGrid, "dock");
        long[][] times = Matrix.read(timeGrid, docks, false, sources.notes()).between();
        long[][] costs = Matrix.read(costGrid, docks, false, sources.notes()).between();
        BiFunction<long[][], Integer, List<Long>> rowOf = (matrix, dock) -> matrix.length == 0
                ? Collections.nCopies(docks.size(), 0L)
                : Arrays.stream(matrix[dock]).boxed().toList();
        List<String> names = docks.names();
        return IntStream.range(0, names.size())
                .mapToObj(
                        dock -> new CrossDock.Dock(names.get(dock), rowOf.apply(times, dock), rowOf.apply(costs, dock)))
                .toList();
    }

    private OptionalInt buffer() {
        return sources.setting(Heading.BUFFER).filter(cell -> !cell.isNothing()).stream()
                .mapToInt(cell -> cell.count(0))
                .findFirst();
    }

    private boolean isNoWait() {
        return sources.setting(Heading.NO_WAIT).map(Cell::isYes).orElse(false);
    }

    private FlowCell cell(JobTable table) {
        List<Job> jobs = table.timedJobs(true);
        List<Optional<Grid>> grids = setupGrids(table);
        Roster families = grids.stream()
                .flatMap(Optional::stream)
                .findFirst()
                .map(grid -> Matrix.namesIn(grid, "family"))
                .orElseGet(() -> Roster.mentioned("family", table.families()));
        return new FlowCell(
                name,
                table.machines.names(),
                jobs,
                families.names(),
                table.families().stream().mapToInt(families::indexOf).toArray(),
                setups(grids, families));
    }

    private SetupCoordination plant(JobTable table) {
        List<Optional<Grid>> grids = setupGrids(table);
        List<SetupCoordination.Stage> stages = new ArrayList<>();
        List<List<Integer>> levelsByMachine = new ArrayList<>();
        for (String machine : table.machines.names()) {
            Grid grid = grids.get(stages.size())
                    .orElseThrow(() -> new InputException(
                            "a setup coordination needs a workbook with a sheet named Setups on " + machine));
            Roster levels = Matrix.namesIn(grid, machine + " level");
            levelsByMachine.add(
                    table.cellsOn(stages.size()).stream().map(levels::indexOf).toList());
            Setups setups = Matrix.read(grid, levels, false, sources.notes());
            if (levels.size() > 1 && setups.equals(Setups.NONE))
                throw grid.rows().get(0).get(2).fault("the setups between the levels are missing");
            stages.add(new SetupCoordination.Stage(machine, levels.names(), setups));
        }
        List<String> jobs = table.jobs.names();
        return new SetupCoordination(
                name,
                stages,
                IntStream.range(0, jobs.size())
                        .mapToObj(job -> new SetupCoordination.Batch(
                                jobs.get(job),
                                levelsByMachine.stream()
                                        .map(levels -> levels.get(job))
                                        .toList()))
                        .toList(),
                sources.setting(Heading.CYCLIC).map(Cell::isYes).orElse(false));
    }

    /** By machine. The corner cell names it, since a sheet's name cannot hold every name. */
    private List<Optional<Grid>> setupGrids(JobTable table) {
        List<Optional<Grid>> grids = new ArrayList<>(Collections.nCopies(table.machines.size(), Optional.empty()));
        for (Table sheet : sources.sheets(Part.SETUPS)) {
            Grid grid = Grid.of(sheet);
            if (grid.corner().isEmpty()) throw grid.corner().fault("this cell should name the machine");
            if (grids.set(table.machines.indexOf(grid.corner()), Optional.of(grid))
                    .isPresent()) throw grid.corner().fault("an earlier sheet has the setups of this machine");
        }
        return grids;
    }

    private List<Setups> setups(List<Optional<Grid>> grids, Roster names) {
        return grids.stream()
                .map(grid -> grid.map(found -> Matrix.read(found, names, true, sources.notes()))
                        .orElse(Setups.NONE))
                .toList();
    }
}
