package io.swarmshop.table;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Families;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Setups;
import io.swarmshop.model.Shop;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.table.internal.build.BookReader;
import io.swarmshop.table.internal.build.Matrix;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From an instance to its sheets. {@link BookReader} goes the other way. */
final class BookWriter {
    static final List<String> DATES = List.of(Heading.RELEASE.title(), Heading.DUE.title(), Heading.WEIGHT.title());
    /** Empty tables of setups invite filling in, but only up to this many cells. */
    private static final int MOST_EMPTY_SETUPS = 100_000;

    private final List<Page> pages = new ArrayList<>();
    private final Instance instance;
    private final List<String> jobs;
    private final List<String> machines;

    private BookWriter(Instance instance, UnaryOperator<String> naming) {
        this.instance = instance;
        jobs = instance.jobNames().stream().map(naming).toList();
        machines = instance.machineNames().stream().map(naming).toList();
    }

    /** @param naming how cells hold the names of jobs and machines */
    static List<Page> pagesOf(Instance instance, UnaryOperator<String> naming) {
        BookWriter writer = new BookWriter(instance, naming);
        if (!Traits.of(instance).isScheduled()) throw Part.noneForAFunction();
        if (instance instanceof CrossDock crossDock) writer.writeCrossDock(crossDock);
        else if (instance instanceof SetupCoordination plant) writer.writePlant(plant);
        else if (instance instanceof Shop shop && shop.hasOwnRoutes()) writer.writeRoutes(shop);
        else writer.writeTimes((Shop) instance);
        return writer.pages;
    }

    /** Those at their defaults stay empty. */
    private List<String> datesOf(Job job) {
        TimeText times = TimeText.of(instance);
        return List.of(
                job.release() == 0 ? "" : times.exact(job.release()),
                job.hasDueDate() ? times.exact(job.due()) : "",
                job.weight() == Ticks.PER_UNIT ? "" : Ticks.format(job.weight()));
    }

    private void writeTimes(Shop shop) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Grid.joined(
                Grid.joined(shop instanceof FlowCell ? List.of("Job", "Family") : List.of("Job"), machines), DATES));
        if (shop instanceof FlexibleLine)
            rows.add(Grid.joined(
                    Grid.joined(
                            List.of(Heading.UNITS.title()),
                            IntStream.range(0, machines.size())
                                    .mapToObj(stage -> String.valueOf(shop.units(stage)))
                                    .toList()),
                    List.of("", "", "")));
        for (int index = 0; index < jobs.size(); index++) {
            Job job = shop.jobs().get(index);
            List<String> names = shop instanceof FlowCell cell
                    ? List.of(jobs.get(index), Cell.textOf(cell.familyNames().get(cell.family(index))))
                    : List.of(jobs.get(index));
            rows.add(Grid.joined(
                    Grid.joined(
                            names,
                            job.route().stream()
                                    .map(step -> Ticks.format(step.time()))
                                    .toList()),
                    datesOf(job)));
        }
        pages.add(new Page(Part.JOBS, rows));
        if (shop instanceof FlowShop)
            writeSettings(
                    List.of(
                            Heading.BUFFER.title(),
                            shop.buffer().isPresent()
                                    ? String.valueOf(shop.buffer().getAsInt())
                                    : ""),
                    List.of(Heading.NO_WAIT.title(), shop.isNoWait() ? "yes" : ""));
        else writeSettings();
        if (shop instanceof FlowCell cell) writeSetups(cell.familyNames(), cell::setups);
        if (shop instanceof FlexibleLine line) writeSetups(line.jobNames(), line::setups);
    }

    private void writeSetups(List<String> names, IntFunction<Setups> setups) {
        boolean none = IntStream.range(0, machines.size()).mapToObj(setups).allMatch(Setups.NONE::equals);
        long cells = (long) machines.size() * names.size() * names.size();
        if (none && cells > MOST_EMPTY_SETUPS) return;
        SizeLimits.requireSetups(cells);
        for (int machine = 0; machine < machines.size(); machine++)
            pages.add(new Page(Part.SETUPS, Matrix.write(machines.get(machine), names, setups.apply(machine), true)));
    }

    /** Only a flexible job shop has the last column of its routes, and of its jobs. */
    private void writeRoutes(Shop shop) {
        List<List<String>> routes = new ArrayList<>(List.of(List.of("Job", "Machine", "Time", "Step")));
        List<List<String>> dates =
                new ArrayList<>(List.of(Grid.joined(Grid.joined(List.of("Job"), DATES), List.of("Family"))));
        for (int job = 0; job < jobs.size(); job++) {
            for (int step = 0; step < shop.jobs().get(job).route().size(); step++) {
                for (Job.Step option : shop.options(job, step))
                    routes.add(List.of(
                            jobs.get(job),
                            machines.get(option.machine()),
                            Ticks.format(option.time()),
                            String.valueOf(step + 1)));
            }
            String family = shop instanceof Families own && !own.familyNames().isEmpty()
                    ? Cell.textOf(own.familyNames().get(own.family(job)))
                    : "";
            dates.add(Grid.joined(
                    Grid.joined(List.of(jobs.get(job)), datesOf(shop.jobs().get(job))), List.of(family)));
        }
        int spare = shop instanceof FlexibleJobShop ? 0 : 1;
        UnaryOperator<List<List<String>>> fitted = rows ->
                rows.stream().map(row -> row.subList(0, row.size() - spare)).toList();
        pages.add(new Page(Part.ROUTES, fitted.apply(routes)));
        pages.add(new Page(Part.JOBS, fitted.apply(dates)));
        add(Part.MACHINES, List.of("Machine"), machines.stream().map(List::of));
        if (shop instanceof FlexibleJobShop flexible) pages.addAll(FlexiblePages.pagesOf(flexible, machines));
        writeSettings();
    }

    private void writePlant(SetupCoordination plant) {
        add(
                Part.JOBS,
                Grid.joined(List.of("Job"), machines),
                IntStream.range(0, jobs.size())
                        .mapToObj(job -> Grid.joined(
                                List.of(jobs.get(job)),
                                IntStream.range(0, machines.size())
                                        .mapToObj(machine -> Cell.textOf(
                                                plant.levelNames(machine).get(plant.level(job, machine))))
                                        .toList())));
        writeSettings(List.of(Heading.CYCLIC.title(), plant.isCyclic() ? "yes" : "no"));
        for (SetupCoordination.Stage stage : plant.stages())
            pages.add(new Page(
                    Part.SETUPS, Matrix.write(Cell.textOf(stage.name()), stage.levels(), stage.setups(), false)));
    }

    private void writeCrossDock(CrossDock crossDock) {
        add(
                Part.TRUCKS,
                List.of("Truck", "Arrival", "Departure"),
                crossDock.trucks().stream()
                        .map(truck -> List.of(
                                Cell.textOf(truck.name()),
                                Ticks.format(truck.arrival()),
                                Ticks.format(truck.departure()))));
        add(
                Part.SHIPMENTS,
                List.of("From", "To", "Pallets", "Penalty"),
                crossDock.shipments().stream()
                        .map(shipment -> List.of(
                                jobs.get(shipment.from()),
                                jobs.get(shipment.to()),
                                Ticks.format(shipment.pallets()),
                                Ticks.format(shipment.penalty()))));
        writeDocks(Part.TRANSFER_TIMES, crossDock, CrossDock.Dock::transferTimes);
        writeDocks(Part.TRANSFER_COSTS, crossDock, CrossDock.Dock::transferCosts);
        writeSettings(List.of(Heading.CAPACITY.title(), Ticks.format(crossDock.capacity())));
    }

    private void writeDocks(Part part, CrossDock crossDock, Function<CrossDock.Dock, List<Long>> rowOf) {
        long[][] matrix = crossDock.docks().stream()
                .map(dock ->
                        rowOf.apply(dock).stream().mapToLong(Long::longValue).toArray())
                .toArray(long[][]::new);
        pages.add(
                new Page(part, Matrix.write("Dock", crossDock.machineNames(), new Setups(matrix, new long[0]), false)));
    }

    @SafeVarargs
    private void writeSettings(List<String>... own) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of(Heading.PROBLEM.title(), instance.problem().id()),
                List.of(Heading.NAME.title(), Cell.textOf(instance.name()))));
        for (List<String> row : own) rows.add(row);
        if (instance instanceof Shop shop && shop.workshop().isReal()) rows.addAll(FlexiblePages.settingsOf(shop));
        add(Part.INSTANCE, List.of("Setting", "Value"), rows.stream());
    }

    private void add(Part part, List<String> header, Stream<List<String>> rows) {
        pages.add(new Page(part, Stream.concat(Stream.of(header), rows).toList()));
    }
}
