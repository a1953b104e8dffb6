package io.swarmshop.table.internal.roles;

import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.RouteCell;
import io.swarmshop.table.internal.sheets.Spellings;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The evidence that cells name the machines, so that a table holds routes. */
final class RouteEvidence {
    private static final int TENS = 10;

    private final Columns columns;

    RouteEvidence(Columns columns) {
        this.columns = columns;
    }

    /** As many columns of machines as of times: Machine 1, Time 1, Machine 2, ..., or two blocks side by side. */
    void findPairs() {
        List<Integer> candidates = Stream.of(columns.open(), columns.with(Heading.TIME), columns.with(Heading.MACHINE))
                .flatMap(List::stream)
                .sorted()
                .toList();
        if (candidates.isEmpty()
                || candidates.size() % 2 != 0
                || (candidates.size() == 2
                        && candidates.stream()
                                .noneMatch(
                                        column -> isNumbered(column, Heading.MACHINE) && columns.holdsWords(column))))
            return;
        int half = candidates.size() / 2;
        List<Integer> even = IntStream.range(0, half)
                .mapToObj(pair -> candidates.get(2 * pair))
                .toList();
        List<Integer> odd = IntStream.range(0, half)
                .mapToObj(pair -> candidates.get(2 * pair + 1))
                .toList();
        List<Integer> byHeading = candidates.stream()
                .filter(column -> isNumbered(column, Heading.MACHINE))
                .toList();
        for (List<Integer> machines : List.of(
                byHeading, even, odd, candidates.subList(0, half), candidates.subList(half, candidates.size()))) {
            List<Integer> times = candidates.stream()
                    .filter(column -> !machines.contains(column))
                    .toList();
            if (machines.size() != half || !arePairs(machines, times)) continue;
            machines.forEach(column -> columns.set(column, Heading.MACHINE));
            times.forEach(column -> columns.set(column, Heading.TIME));
            return;
        }
    }

    private boolean arePairs(List<Integer> machines, List<Integer> times) {
        if (times.stream().allMatch(column -> isNumbered(column, Heading.TIME))
                && machines.stream()
                        .allMatch(column -> isNumbered(column, Heading.MACHINE)
                                || Wording.isMachineLabel(columns.heading(column))
                                || columns.holdsWords(column))) return true;
        // Otherwise the headings must be M1, T1, ... or the same twice, and just one half must hold what looks like
        // routes.
        List<Cell> first = machines.stream().map(columns::heading).toList();
        List<Cell> second = times.stream().map(columns::heading).toList();
        boolean twice = first.stream()
                .map(Cell::text)
                .toList()
                .equals(second.stream().map(Cell::text).toList());
        boolean lettered = first.stream().allMatch(Wording::isMachineLabel)
                && second.stream().allMatch(cell -> Spellings.stemOf(cell).matches("[tpd]_?"));
        return (twice || lettered)
                && RouteCell.couldBeMachines(cellsOf(machines))
                && !RouteCell.couldBeMachines(cellsOf(times));
    }

    private boolean isNumbered(int column, Heading meaning) {
        return Wording.numberedMeaningOf(columns.heading(column)).equals(Optional.of(meaning));
    }

    private List<List<Cell>> cellsOf(List<Integer> some) {
        return columns.grid.rows().stream()
                .map(row -> some.stream().map(row::get).toList())
                .toList();
    }

    /** Machines that no heading announces: in cells together with their times, or in the one column of words beside repeated jobs. */
    void findRoutes() {
        List<Integer> candidates = Stream.of(columns.open(), columns.with(Heading.TIME), columns.with(Heading.STEP))
                .flatMap(List::stream)
                .toList();
        List<Integer> routes = candidates.stream()
                .filter(column -> RouteCell.fill(columns.grid.column(column)))
                .toList();
        if (holdBarePairs(candidates)) {
            candidates.forEach(columns::holdsRoutes);
            return;
        }
        if (!routes.isEmpty()
                && candidates.stream()
                        .filter(column -> !routes.contains(column))
                        .noneMatch(columns::holdsNumbers)) {
            candidates.stream()
                    .filter(column -> routes.contains(column)
                            || !columns.holdsWords(column)
                            || Spellings.stemOf(columns.heading(column))
                                    .equals(Spellings.stemOf(columns.heading(routes.get(0)))))
                    .forEach(columns::holdsRoutes);
            return;
        }
        if (!columns.jobsRepeat()) {
            if (columns.with(Heading.TIME).stream().anyMatch(column -> !columns.holdsNumbers(column)))
                columns.open().stream()
                        .filter(column ->
                                Wording.isAboutMachines(columns.heading(column).text()))
                        .findFirst()
                        .ifPresent(column -> columns.set(column, Heading.MACHINE));
            return;
        }
        List<Integer> words =
                columns.open().stream().filter(columns::holdsWords).toList();
        boolean oneTime = columns.with(Heading.TIME).size() == 1 || candidates.size() == 2;
        if (oneTime && words.size() == 1) columns.set(words.get(0), Heading.MACHINE);
        else if (columns.with(Heading.TIME).size() == 1)
            columns.open().stream()
                    .findFirst()
                    .ifPresent(column -> columns.ask(
                            column,
                            "jobs have several rows, and "
                                    + columns.heading(column).quoted() + " could name their machines",
                            Role.MACHINE,
                            Role.STEP,
                            Role.IGNORE));
    }

    /** Cells such as 2/7 or 2,7 whose first numbers make routes. A comma may be a decimal mark, so it needs headings such as "Op 1" too. */
    private boolean holdBarePairs(List<Integer> candidates) {
        if (candidates.size() < 2
                || columns.grid.rows().size() < 2
                || columns.with(Heading.TIME).stream().anyMatch(columns::isGiven)) return false;
        boolean steps = candidates.stream().map(columns::heading).allMatch(Wording::isStepLabel);
        return candidates.stream().allMatch(column -> columns.grid.rows().stream()
                        .map(row -> row.get(column))
                        .allMatch(cell ->
                                cell.isNothing() || (RouteCell.isBarePair(cell) && (steps || !cell.isNumber()))))
                && RouteCell.couldBeMachines(cellsOf(candidates).stream()
                        .map(row -> row.stream()
                                .flatMap(cell -> RouteCell.visitsIn(cell).stream())
                                .map(RouteCell.Visit::machine)
                                .toList())
                        .toList());
    }

    /** With the machines named in cells, no other column is a machine. */
    void settleOperations() {
        List<Integer> machines = columns.with(Heading.MACHINE);
        if (machines.size() == 1
                && columns.with(Heading.TIME).size() > 1
                && columns.with(Heading.TIME).stream().noneMatch(columns::isGiven))
            columns.with(Heading.TIME).stream()
                    .skip(1)
                    .forEach(column -> columns.ask(
                            column,
                            "there is already a column "
                                    + columns.heading(columns.with(Heading.TIME).get(0))
                                            .quoted(),
                            Role.TIME,
                            Role.SETUP,
                            Role.IGNORE));
        if (machines.size() > 1 && columns.with(Heading.TIME).size() < 2) {
            int best = machines.stream()
                    .max(Comparator.comparing(columns::isGiven)
                            .thenComparing(column -> !Wording.isStep(columns.heading(column)))
                            .thenComparing(column -> !Wording.says("centre", columns.heading(column)))
                            .thenComparing(columns::holdsWords))
                    .orElseThrow();
            machines.stream().filter(column -> column != best).forEach(columns::reopen);
        }
        if (machines.size() == 1 && columns.with(Heading.TIME).stream().anyMatch(columns::isGiven))
            columns.with(Heading.TIME).forEach(columns::reopen);
        findStep();
        columns.open().stream()
                .filter(column -> columns.heading(column).is(Heading.START)
                        && !columns.filled(column).isEmpty())
                .forEach(column -> columns.set(column, Heading.START));
        for (int column : columns.open()) {
            Cell heading = columns.heading(column);
            if (Wording.says(Heading.UNITS, heading) && Wording.mentions("machine-word", heading.text()))
                columns.set(column, Heading.UNITS);
            else if (Oddities.holdsDates(columns, column) && !columns.has(Heading.DUE) && !columns.has(Heading.START))
                columns.ask(column, heading.quoted() + " holds dates", Role.DUE, Role.RELEASE, Role.IGNORE);
        }
        List<Integer> numbers = columns.open().stream()
                .filter(columns::holdsNumbers)
                .filter(column -> !Wording.says("serial", columns.heading(column)))
                .toList();
        boolean lacksTimes = !columns.has(Heading.ROUTE)
                && !columns.has(Heading.START)
                && columns.with(Heading.TIME).size()
                        < columns.with(Heading.MACHINE).size();
        if (lacksTimes && numbers.isEmpty())
            columns.with(Heading.TOTAL)
                    .forEach(column -> columns.ask(
                            column,
                            "no column has the times, unless "
                                    + columns.heading(column).quoted() + " does",
                            Role.TIME,
                            Role.IGNORE));
        else if (lacksTimes
                && numbers.size() + columns.with(Heading.TIME).size()
                        == columns.with(Heading.MACHINE).size())
            numbers.forEach(column -> columns.set(column, Heading.TIME));
        else if (lacksTimes)
            numbers.forEach(column -> columns.ask(
                    column,
                    columns.heading(column).quoted() + " could hold the times",
                    Role.TIME,
                    Role.STEP,
                    Role.DUE,
                    Role.IGNORE));
        else if (!columns.has(Heading.STEP) && machines.size() == 1)
            numbers.stream()
                    .filter(this::reordersRoutes)
                    .forEach(column -> columns.ask(
                            column,
                            columns.heading(column).quoted()
                                    + " could number the steps, in another order than that of the rows",
                            Role.STEP,
                            Role.IGNORE));
        if (!columns.has(Heading.DUE))
            columns.open().stream()
                    .filter(this::outlastsEachJob)
                    .forEach(column -> columns.ask(
                            column,
                            columns.heading(column).quoted() + " has one large number for each job",
                            Role.DUE,
                            Role.QUANTITY,
                            Role.IGNORE));
        Grid.joined(columns.open(), columns.with(Heading.UNCLEAR)).forEach(column -> columns.set(column, Heading.NOTE));
    }

    /** Whether the column counts the rows of each job, but not from top to bottom. */
    private boolean reordersRoutes(int column) {
        if (!columns.has(Heading.JOB)
                || !columns.grid.column(column).stream()
                        .allMatch(cell -> cell.text().matches("\\d{1,6}"))) return false;
        int job = columns.with(Heading.JOB).get(0);
        Map<String, List<Cell>> byJob = columns.grid.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(job).text(), Collectors.mapping(row -> row.get(column), Collectors.toList())));
        List<List<Cell>> longer =
                byJob.values().stream().filter(steps -> steps.size() > 1).toList();
        ToIntFunction<Cell> number = cell -> Integer.parseInt(cell.text());
        // Planners count their steps in tens.
        int stride =
                columns.grid.column(column).stream().mapToInt(number).allMatch(step -> step % TENS == 0) ? TENS : 1;
        Function<Stream<Cell>, Boolean> counts =
                steps -> Series.counts(steps.map(cell -> cell.saying(String.valueOf(number.applyAsInt(cell) / stride)))
                        .toList());
        return !longer.stream().allMatch(steps -> counts.apply(steps.stream()))
                && longer.stream()
                        .allMatch(steps -> counts.apply(steps.stream().sorted(Comparator.comparingInt(number))));
    }

    void findStep() {
        if (columns.has(Heading.STEP)) return;
        columns.open().stream()
                .filter(column -> Wording.isStep(columns.heading(column)))
                .filter(column ->
                        !Heading.bare(columns.heading(column).text()).startsWith("order") || variesWithinAJob(column))
                .max(Comparator.comparing(columns::holdsNumbers).thenComparing(this::variesWithinAJob))
                .ifPresent(column -> columns.set(column, Heading.STEP));
    }

    private boolean variesWithinAJob(int column) {
        return columns.with(Heading.JOB).stream()
                .anyMatch(job -> columns.grid.rows().stream()
                                .map(row -> List.of(
                                        row.get(job).text(), row.get(column).text()))
                                .distinct()
                                .count()
                        > columns.grid.column(job).stream()
                                .map(Cell::text)
                                .distinct()
                                .count());
    }

    /** As due dates do, under a heading that we do not know. */
    private boolean outlastsEachJob(int column) {
        if (!columns.has(Heading.JOB)
                || !columns.has(Heading.TIME)
                || columns.has(Heading.START)
                || !columns.holdsNumbers(column)
                || Wording.mentions("id", columns.heading(column).text())) return false;
        int time = columns.with(Heading.TIME).get(0);
        return columns.jobsRepeat()
                && !variesWithinAJob(column)
                && columns.grid.rows().stream()
                        .allMatch(row -> Oddities.valueOf(row.get(column)) > Oddities.valueOf(row.get(time)));
    }
}
