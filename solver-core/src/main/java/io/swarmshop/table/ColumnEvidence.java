package io.swarmshop.table;

import io.swarmshop.table.internal.Role;
import java.util.List;
import java.util.Optional;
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
    private final RouteEvidence routes;

    ColumnEvidence(Columns columns, GivenRoles given) {
        this.columns = columns;
        this.given = given;
        routes = new RouteEvidence(columns);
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
            routes.settleOperations();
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
        routes.findPairs();
        if (!wordsAreLevels && !columns.has(Heading.MACHINE)) routes.findRoutes();
        if (columns.has(Heading.MACHINE) || columns.has(Heading.ROUTE)) routes.settleOperations();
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

    /** A column for each machine, or one that is the time. */
    private void settleTimes(boolean wordsAreLevels) {
        if (columns.jobsRepeat()) routes.findStep();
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
        if (!columns.has(Heading.DUE) && !open.isEmpty()) remarkOnDueDates(open.get(open.size() - 1));
    }

    /** Its heading may be a due date in a language that we do not know, but plain tables with a slow last machine must still read. */
    private void remarkOnDueDates(int last) {
        List<Integer> times = columns.with(Heading.TIME);
        List<Integer> others = times.stream().filter(column -> column < last).toList();
        Cell heading = columns.heading(last);
        if (others.size() > 1
                && times.contains(last)
                && others.size() == times.size() - 1
                && heading.isWord()
                && !heading.isQuoted()
                && heading.text().length() > 1
                && !Wording.isKnown(heading.text())
                && !Wording.stemOf(heading).equals(Wording.stemOf(columns.heading(others.get(0))))
                && columns.holdsNumbers(last)
                && outweighs(last, others))
            columns.remark(
                    heading.quoted()
                            + " is read as a machine that takes longer than all the others together; if it holds due dates, give it the role due");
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
