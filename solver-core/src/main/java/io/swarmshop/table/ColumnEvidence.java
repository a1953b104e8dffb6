package io.swarmshop.table;

import io.swarmshop.table.internal.Role;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each column the meaning that the evidence is for, or a question. */
final class ColumnEvidence {
    private static final List<Heading> CERTAIN = List.of(
            Heading.MACHINE,
            Heading.RELEASE,
            Heading.DUE,
            Heading.WEIGHT,
            Heading.FAMILY,
            Heading.TOTAL,
            Heading.NOTE,
            Heading.UNCLEAR);

    private final Columns columns;
    private final GivenRoles given;

    ColumnEvidence(Columns columns, GivenRoles given) {
        this.columns = columns;
        this.given = given;
    }

    /** For our own workbooks, in which any heading that is not reserved is a machine. */
    void takeLiterally() {
        if (!columns.has(Heading.JOB)) columns.set(0, Heading.JOB);
        for (int column : columns.open())
            CERTAIN.stream()
                    .filter(columns.heading(column)::is)
                    .findFirst()
                    .ifPresent(word -> columns.set(column, word));
        if (columns.has(Heading.MACHINE)) {
            for (int column : columns.open())
                Wording.meaningOf(columns.heading(column).text())
                        .filter(Heading.TIME::equals)
                        .ifPresent(word -> columns.set(column, word));
            settleOperations();
        } else {
            columns.with(Heading.UNCLEAR).forEach(columns::reopen);
            columns.open().stream()
                    .filter(column ->
                            !Heading.isReserved(columns.heading(column).text()))
                    .forEach(column -> columns.set(column, Heading.TIME));
        }
    }

    /**
     * @param named whether the first column may hold names
     * @param wordsAreLevels whether words may stand where times do, as in a setup coordination
     */
    void weigh(boolean named, boolean wordsAreLevels) {
        readHeadings();
        NameColumn.choose(columns, named);
        findPairs();
        if (!wordsAreLevels && !columns.has(Heading.MACHINE)) findRoutes();
        if (columns.has(Heading.MACHINE) || columns.has(Heading.ROUTE)) settleOperations();
        else settleTimes(wordsAreLevels);
    }

    private void readHeadings() {
        boolean symbols = Wording.usesSymbols(columns.grid.header());
        boolean numberedMachines = columns.grid.header().stream()
                        .filter(cell -> Wording.isMachineLabel(cell)
                                && !Wording.stemOf(cell).equals(Spellings.folded(cell.text())))
                        .count()
                > 1;
        for (int column : columns.open()) {
            Cell heading = columns.heading(column);
            Wording.meaningOf(heading.text())
                    .or(() -> Wording.symbolOf(heading)
                            .filter(word -> symbols || (numberedMachines && word != Heading.TIME)))
                    .ifPresent(word -> columns.set(column, word));
        }
        // A corner may caption the whole table, as "Time" or "Machine" above the jobs' names does.
        boolean caption = Stream.of(Heading.TIME, Heading.MACHINE)
                        .anyMatch(word -> columns.with(word).contains(0))
                && !columns.has(Heading.JOB)
                && (columns.with(Heading.TIME).contains(0)
                        ? columns.holdsWords(0) || Series.counts(columns.filled(0))
                        : !columns.has(Heading.TIME));
        if (caption && !columns.isGiven(0)) columns.set(0, Heading.JOB);
        if (!columns.has(Heading.TIME) && columns.with(Heading.MACHINE).size() > 1)
            columns.with(Heading.MACHINE).forEach(columns::reopen);
    }

    /** As many columns of machines as of times: Machine 1, Time 1, Machine 2, ..., or two blocks side by side. */
    private void findPairs() {
        List<Integer> candidates = Stream.of(columns.open(), columns.with(Heading.TIME), columns.with(Heading.MACHINE))
                .flatMap(List::stream)
                .sorted()
                .toList();
        if (candidates.size() < 4 || candidates.size() % 2 != 0) return;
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
        // Without telling words, the headings must come in two series, and just one half must hold what looks like
        // routes.
        boolean twoSeries = Stream.of(machines, times)
                .allMatch(half -> half.stream()
                                .map(column -> Wording.stemOf(columns.heading(column)))
                                .distinct()
                                .count()
                        == 1);
        boolean oneSeries = Stream.concat(machines.stream(), times.stream())
                                .map(columns::heading)
                                .map(Cell::text)
                                .distinct()
                                .count()
                        == 2L * times.size()
                && Wording.stemOf(columns.heading(machines.get(0)))
                        .equals(Wording.stemOf(columns.heading(times.get(0))));
        return twoSeries
                && !oneSeries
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
    private void findRoutes() {
        List<Integer> candidates = Stream.of(columns.open(), columns.with(Heading.TIME), columns.with(Heading.STEP))
                .flatMap(List::stream)
                .toList();
        List<Integer> routes = candidates.stream()
                .filter(column -> RouteCell.fill(columns.grid.column(column)))
                .toList();
        if (!routes.isEmpty()
                && candidates.stream()
                        .filter(column -> !routes.contains(column))
                        .noneMatch(columns::holdsNumbers)) {
            candidates.stream()
                    .filter(column -> routes.contains(column)
                            || !columns.holdsWords(column)
                            || Wording.stemOf(columns.heading(column))
                                    .equals(Wording.stemOf(columns.heading(routes.get(0)))))
                    .forEach(columns::holdsRoutes);
            return;
        }
        if (!jobsRepeat()) {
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

    private boolean jobsRepeat() {
        return columns.with(Heading.JOB).stream()
                .anyMatch(column -> columns.repeats(column)
                        || columns.filled(column).size() < columns.grid.rows().size());
    }

    /** With the machines named in cells, no other column is a machine. */
    private void settleOperations() {
        List<Integer> machines = columns.with(Heading.MACHINE);
        if (machines.size() > 1 && columns.with(Heading.TIME).size() < 2) {
            int best = machines.stream()
                    .max(Comparator.comparing(columns::isGiven)
                            .thenComparing(column -> !Wording.isStep(columns.heading(column)))
                            .thenComparing(columns::holdsWords))
                    .orElseThrow();
            machines.stream().filter(column -> column != best).forEach(columns::reopen);
        }
        if (machines.size() == 1 && columns.with(Heading.TIME).stream().anyMatch(columns::isGiven))
            columns.with(Heading.TIME).forEach(columns::reopen);
        findStep();
        columns.open().stream()
                .filter(column -> columns.heading(column).is(Heading.START))
                .forEach(column -> columns.set(column, Heading.START));
        List<Integer> numbers =
                columns.open().stream().filter(columns::holdsNumbers).toList();
        boolean lacksTimes = !columns.has(Heading.ROUTE)
                && !columns.has(Heading.START)
                && columns.with(Heading.TIME).size()
                        < columns.with(Heading.MACHINE).size();
        if (lacksTimes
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
        columns.open().forEach(column -> columns.set(column, Heading.NOTE));
    }

    private void findStep() {
        if (columns.has(Heading.STEP)) return;
        columns.open().stream()
                .filter(column -> Wording.isStep(columns.heading(column)))
                .filter(column -> columns.heading(column).is(Heading.STEP) || variesWithinAJob(column))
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

    /** A column for each machine, or one that is the time. */
    private void settleTimes(boolean wordsAreLevels) {
        if (jobsRepeat()) findStep();
        List<Integer> times = columns.with(Heading.TIME);
        Optional<Cell> theTime = times.stream()
                .filter(column -> times.size() == 1 && saysItIsTheTime(column))
                .map(columns::heading)
                .findFirst();
        for (int column : Stream.concat(
                        columns.with(Heading.UNCLEAR).stream(),
                        columns.open().stream()
                                .filter(other -> columns.heading(other).is(Heading.UNITS)))
                .toList())
            columns.ask(
                    column,
                    columns.heading(column).quoted() + " has no meaning here",
                    Role.WEIGHT,
                    Role.TIME,
                    Role.IGNORE);
        List<Integer> open = columns.open();
        List<Integer> labelled = open.stream()
                .filter(column -> Wording.isMachineLabel(columns.heading(column)))
                .toList();
        for (int column : open) {
            String heading = columns.heading(column).quoted();
            boolean words = !wordsAreLevels
                    && columns.holdsWords(column)
                    && columns.filled(column).size() > 1;
            if (theTime.isPresent() && (words || columns.filled(column).isEmpty())) columns.set(column, Heading.NOTE);
            else if (theTime.isPresent())
                columns.ask(
                        column,
                        "the times are in " + theTime.get().quoted() + ", so it is unclear what " + heading + " holds",
                        Role.DUE,
                        Role.RELEASE,
                        Role.WEIGHT,
                        Role.TIME,
                        Role.IGNORE);
            else if (words)
                columns.ask(
                        column, heading + " holds words, not times", Role.IGNORE, Role.FAMILY, Role.MACHINE, Role.NAME);
            else if (labelled.size() > 1 && !labelled.contains(column) && outweighs(column, labelled))
                columns.ask(
                        column,
                        heading + " is unlike the machines in its heading and in the size of its numbers",
                        Role.DUE,
                        Role.TIME,
                        Role.IGNORE);
            else columns.set(column, Heading.TIME);
        }
    }

    /** The user says so too, by naming a heading that would have passed for a machine anyway. */
    private boolean saysItIsTheTime(int column) {
        Cell heading = columns.heading(column);
        if (!columns.isGiven(column) || Wording.means(heading, Heading.TIME)) return true;
        return given.byHeading(heading).isPresent()
                && Wording.meaningOf(heading.text()).isEmpty()
                && !heading.is(Heading.UNITS)
                && columns.open().stream().map(columns::heading).noneMatch(Wording::isMachineLabel);
    }

    /** Whether a column adds up to more than all the others, as due dates and totals do. */
    private boolean outweighs(int column, List<Integer> others) {
        return sumOf(column) >= others.stream().mapToDouble(this::sumOf).sum();
    }

    private double sumOf(int column) {
        return columns.filled(column).stream()
                .filter(Cell::isNumber)
                .mapToDouble(
                        cell -> Double.parseDouble(Numerals.plain(cell.text()).replace(',', '.')))
                .sum();
    }
}
