package io.swarmshop.table.internal.roles;

import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Dates;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Roster;
import io.swarmshop.table.internal.sheets.RouteCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the layouts that keep a whole route in one row into a row for each operation. */
final class Unfolding {

    private static final List<Heading> OF_THE_ROUTE =
            List.of(Heading.MACHINE, Heading.TIME, Heading.STEP, Heading.ROUTE);
    private static final Pattern DATE = Pattern.compile(
            "(19|20)\\d\\d-\\d\\d-\\d\\d|\\d\\d?([./])\\d\\d?\\2(19|20)\\d\\d|\\d\\d?[-. ]+\\p{L}{3}([- ]\\d{2,4})?");
    private static final Pattern LIST_SEPARATOR = Pattern.compile("[\\s,;>→–\\[\\]()-]+");

    private Unfolding() {}

    /** Empty if the grid has a row for each operation already, or a column for each machine and no routes. */
    static Optional<Grid> of(Grid grid) {
        int[] machines = inOrder(grid, Heading.MACHINE);
        int[] times = inOrder(grid, Heading.TIME);
        for (int column : machines) grid.column(column).forEach(Unfolding::refuseDate);
        if (grid.has(Heading.ROUTE)) return Optional.of(unfolded(grid, routesInCells(grid)));
        if (machines.length > 1 && machines.length != times.length)
            throw grid.header()
                    .get(machines[1])
                    .fault("there are " + machines.length + " columns of machines, but " + times.length + " of times");
        if (machines.length > 1)
            return Optional.of(unfolded(
                    grid,
                    eachRow(
                            grid,
                            row -> paired(
                                    Arrays.stream(machines).mapToObj(row::get).toList(),
                                    Arrays.stream(times).mapToObj(row::get).toList()))));
        if (machines.length == 1
                && times.length == 1
                && grid.column(times[0]).stream().anyMatch(cell -> !cell.isNumber())
                && grid.rows().stream().allMatch(row -> areLists(row.get(machines[0]), row.get(times[0]))))
            return Optional.of(unfolded(
                    grid, eachRow(grid, row -> paired(itemsOf(row.get(machines[0])), itemsOf(row.get(times[0]))))));
        if (machines.length == 0 && grid.has(Heading.STEP))
            return Optional.of(unfolded(grid, eachRow(grid, row -> Arrays.stream(times)
                    .filter(column -> !row.get(column).isNothing())
                    .mapToObj(column -> new RouteCell.Visit(
                            row.get(column).saying(grid.header().get(column).text()), row.get(column), false))
                    .toList())));
        return Optional.empty();
    }

    /** Leaves out the pairs that only pad a short route. */
    static List<RouteCell.Visit> paired(List<Cell> machines, List<Cell> times) {
        return IntStream.range(0, machines.size())
                .filter(step -> !machines.get(step).isNothing()
                        || !(times.get(step).isNothing()
                                || times.get(step).text().equals("0")))
                .mapToObj(step -> new RouteCell.Visit(
                        machines.get(step).isNothing() ? machines.get(step).saying("") : machines.get(step),
                        times.get(step),
                        false))
                .toList();
    }

    /** @param routes for each row of the grid, whose names come first */
    static Grid unfolded(Grid grid, List<List<RouteCell.Visit>> routes) {

        int step = grid.find(Heading.STEP);
        if (step < 0) Roster.listed("job", grid.column(0));
        SizeLimits.requireAtMost(routes.stream().mapToLong(List::size).sum(), SizeLimits.MAX_OPERATIONS, "operations");
        int[] times = grid.all(Heading.TIME);
        int[] setups = grid.all(Heading.SETUP);
        boolean setupsByStep = setups.length > 1 && setups.length == times.length;
        int[] ofTheJob = IntStream.range(1, grid.header().size())
                .filter(column -> OF_THE_ROUTE.stream().noneMatch(grid.header().get(column)::is)
                        && !(setupsByStep && grid.header().get(column).is(Heading.SETUP)))
                .toArray();
        List<List<Cell>> rows = new ArrayList<>();
        for (int index = 0; index < routes.size(); index++) {
            List<Cell> row = grid.rows().get(index);
            if (routes.get(index).isEmpty()) throw row.get(0).fault(row.get(0).quoted() + " has no times");
            int number = 0;
            for (RouteCell.Visit visit : routes.get(index)) {
                if (!visit.alternative()) number++;
                Cell machine = visit.machine().isNumber()
                        ? visit.machine().saying("M" + visit.machine().text())
                        : visit.machine();
                rows.add(Stream.concat(
                                Stream.of(
                                        row.get(0),
                                        machine,
                                        visit.time(),
                                        step < 0 ? machine.saying(String.valueOf(number)) : row.get(step)),
                                Stream.concat(
                                        Arrays.stream(ofTheJob).mapToObj(row::get),
                                        IntStream.range(0, setupsByStep ? times.length : 0)
                                                .filter(place ->
                                                        row.get(times[place]).isAt(visit.time()))
                                                .mapToObj(place -> row.get(setups[place]))))
                        .toList());
            }
        }
        return new Grid(
                Stream.concat(
                                Stream.of(Heading.JOB, Heading.MACHINE, Heading.TIME, Heading.STEP)
                                        .map(grid.corner()::meaning),
                                IntStream.concat(
                                                Arrays.stream(ofTheJob),
                                                Arrays.stream(setups).limit(setupsByStep ? 1 : 0))
                                        .mapToObj(grid.header()::get))
                        .toList(),
                rows);
    }

    /** The columns by the numbers in their headings, if they have such numbers. */
    static int[] inOrder(Grid grid, Heading heading) {
        int[] columns = grid.all(heading);
        IntFunction<String> digits = column -> grid.header().get(column).text().replaceAll("\\D", "");
        if (!Arrays.stream(columns).allMatch(column -> digits.apply(column).matches("\\d{1,9}"))) return columns;
        return Arrays.stream(columns)
                .boxed()
                .sorted(Comparator.comparingInt(column -> Integer.parseInt(digits.apply(column))))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static List<List<RouteCell.Visit>> eachRow(Grid grid, Function<List<Cell>, List<RouteCell.Visit>> route) {
        return grid.rows().stream().map(route).toList();
    }

    private static List<List<RouteCell.Visit>> routesInCells(Grid grid) {
        int[] columns = inOrder(grid, Heading.ROUTE);
        List<List<RouteCell.Visit>> routes = eachRow(grid, row -> Arrays.stream(columns)
                .mapToObj(row::get)
                .filter(cell -> !cell.isNothing())
                .flatMap(cell -> {
                    List<RouteCell.Visit> visits = RouteCell.visitsIn(cell);
                    if (visits.isEmpty())
                        throw cell.fault(cell.quoted() + " is not a machine with its time, such as M1(4)");
                    // Where each step has a column, a cell with several machines offers a choice.
                    return IntStream.range(0, visits.size())
                            .mapToObj(index -> columns.length > 1 && index > 0
                                    ? new RouteCell.Visit(
                                            visits.get(index).machine(),
                                            visits.get(index).time(),
                                            true)
                                    : visits.get(index));
                })
                .toList());
        boolean timeFirst = routes.stream().flatMap(List::stream).allMatch(visit -> visit.machine()
                        .isNumber())
                && !couldBeMachines(routes, RouteCell.Visit::machine)
                && couldBeMachines(routes, RouteCell.Visit::time);
        return timeFirst
                ? routes.stream()
                        .map(route ->
                                route.stream().map(RouteCell.Visit::swapped).toList())
                        .toList()
                : routes;
    }

    private static boolean couldBeMachines(List<List<RouteCell.Visit>> routes, Function<RouteCell.Visit, Cell> part) {
        return RouteCell.couldBeMachines(
                routes.stream().map(route -> route.stream().map(part).toList()).toList());
    }

    private static boolean areLists(Cell machines, Cell times) {
        List<Cell> numbers = itemsOf(times);
        return !times.text().startsWith("-")
                && !numbers.isEmpty()
                && numbers.size() == itemsOf(machines).size()
                && numbers.stream().allMatch(Cell::isNumber);
    }

    private static List<Cell> itemsOf(Cell list) {
        return LIST_SEPARATOR
                .splitAsStream(list.text())
                .filter(item -> !item.isEmpty())
                .map(list::saying)
                .toList();
    }

    /** Excel turns the route 1-2-3 into a date, and which digit was which is lost. */
    static void refuseDate(Cell cell) {
        if (DATE.matcher(cell.text()).matches()
                && Dates.isDate(cell.text().matches(".*\\p{L}") ? cell.saying(cell.text() + " 2000") : cell))
            throw cell.fault(
                    cell.quoted()
                            + " is a date, which a spreadsheet makes of a route such as 1-2-3; format the column as text, and type the routes again");
    }
}
