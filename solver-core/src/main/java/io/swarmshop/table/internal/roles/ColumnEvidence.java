package io.swarmshop.table.internal.roles;

import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Spellings;
import io.swarmshop.table.internal.sheets.Vocabulary;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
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

    private static final Pattern FIGURE = Pattern.compile("[\\d.,\\h]+[%\\p{Sc}]|\\p{Sc}[\\d.,\\h]+");
    private final Columns columns;
    private final GivenRoles given;
    private final RouteEvidence routes;

    private final boolean couldBeOurs;

    /** @param couldBeOurs whether an earlier release may have written the table, so that a column that stands out is noted and not questioned */
    ColumnEvidence(Columns columns, GivenRoles given, boolean couldBeOurs) {
        this.couldBeOurs = couldBeOurs;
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
            List<Integer> machines = columns.open().stream()
                    .filter(column ->
                            !Heading.isReserved(columns.heading(column).text()))
                    .toList();
            Oddities oddities = new Oddities(columns, machines);
            for (int column : machines) {
                columns.set(column, Heading.TIME);
                if (couldBeOurs)
                    oddities.of(column)
                            .ifPresent(oddity ->
                                    question(column, columns.heading(column).quoted() + " " + oddity.words()));
            }
            for (int column : columns.with(Heading.DUE))
                if (couldBeOurs && Oddities.holdsDates(columns, column))
                    columns.remark("the due dates are read as numbers; if they are dates, say when the plan begins");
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
        for (int column : columns.open())
            if (namesRoutes(columns.heading(column)))
                columns.grid.column(column).forEach(Unfolding::refuseDate);
        if (!wordsAreLevels && !columns.has(Heading.MACHINE)) routes.findRoutes();
        if (columns.has(Heading.MACHINE) || columns.has(Heading.ROUTE)) routes.settleOperations();
        else settleTimes(wordsAreLevels);
    }

    private void readHeadings() {
        boolean symbols = Wording.usesSymbols(columns.grid.header());
        boolean numberedMachines = columns.grid.header().stream()
                        .filter(cell -> Wording.isMachineLabel(cell)
                                && !Spellings.stemOf(cell).equals(Spellings.folded(cell.text())))
                        .count()
                > 1;
        for (int column : columns.open()) {
            Cell heading = columns.heading(column);
            meaningOf(columns, column)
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
        // "Length" is the time if nothing else is.
        if (!columns.has(Heading.TIME)
                && columns.open().stream().noneMatch(columns::holdsNumbers)
                && columns.with(Heading.FIGURE).size() == 1)
            columns.reopen(columns.with(Heading.FIGURE).get(0));
        for (int column : Grid.joined(columns.open(), columns.with(Heading.SETUP))) {
            boolean isUnwanted = given.ignoresRest() && given.gives(Role.TIME);
            if (isUnwanted
                    || (columns.filled(column).isEmpty()
                            && !columns.grid.column(column).get(0).text().equals("-")
                            && columns.open().stream().anyMatch(columns::holdsNumbers)))
                columns.set(column, Heading.NOTE);
        }
        settleSetups();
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
        Oddities oddities = new Oddities(columns, open);
        for (int column : open) {
            String heading = columns.heading(column).quoted();
            boolean words = !wordsAreLevels
                    && columns.holdsWords(column)
                    && columns.filled(column).size() > 1;
            if (theTime.isPresent() && (words || columns.filled(column).isEmpty())) columns.set(column, Heading.NOTE);
            else if (theTime.isPresent() && !Oddities.holdsDates(columns, column))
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
                        column,
                        heading + " holds words, not times",
                        Role.IGNORE,
                        Role.ABOUT,
                        Role.FAMILY,
                        Role.MACHINE,
                        Role.NAME);
            else if (Oddities.holdsDates(columns, column))
                columns.ask(column, heading + " holds dates, not times", Role.DUE, Role.RELEASE, Role.IGNORE);
            else
                oddities.of(column)
                        .ifPresentOrElse(
                                oddity -> question(
                                        column,
                                        heading + " " + oddity.words(),
                                        oddity.answers().toArray(Role[]::new)),
                                () -> columns.set(column, Heading.TIME));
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

    /** What the heading says, or a unit such as % in it or in the cells. */
    static Optional<Heading> meaningOf(Columns columns, int column) {
        Cell heading = columns.heading(column);
        if (heading.isQuoted()) return Optional.empty();
        List<Cell> cells = columns.filled(column);
        if (Measure.isNoTime(heading.text())
                || (!cells.isEmpty()
                        && cells.stream()
                                .allMatch(cell -> FIGURE.matcher(cell.text()).matches())))
            return Optional.of(Heading.FIGURE);
        if (Wording.mentions("setup", heading.text()) && !columns.holdsWords(column)) return Optional.of(Heading.SETUP);
        return Wording.meaningOf(heading.text());
    }

    /** A setup beside each time belongs to it. A lone one could be a machine. */
    private void settleSetups() {
        List<Integer> setups = columns.with(Heading.SETUP);
        long times = Grid.joined(columns.with(Heading.TIME), columns.open()).stream()
                .filter(columns::holdsNumbers)
                .count();
        if (!couldBeOurs && setups.size() == times && (times > 1 || columns.has(Heading.TIME))) return;
        for (int column : setups) {
            if (columns.isGiven(column)) continue;
            if (times > 0)
                question(
                        column,
                        columns.heading(column).quoted() + " could be a machine, or a setup before every step",
                        Role.SETUP,
                        Role.TIME,
                        Role.IGNORE);
            if (times == 0 || couldBeOurs) columns.reopen(column);
        }
    }

    private void question(int column, String words, Role... answers) {
        if (!couldBeOurs) {
            columns.ask(column, words, answers);
            return;
        }
        columns.set(column, Heading.TIME);
        columns.remark(words + "; it is read as a machine unless you give it another role");
    }

    /** "Order date" does not. */
    private static boolean namesRoutes(Cell heading) {
        return Wording.isAboutMachines(heading.text())
                && !Vocabulary.bare(heading.text()).contains("dat");
    }
}
