package io.swarmshop.table.internal.roles;

import io.swarmshop.table.Table;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Tables;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** A sheet beside the one with the times: orders, machines, shifts or holidays. Its first wide row is its header. */
final class SideSheet {
    private static final Set<Heading> OF_A_JOB = EnumSet.of(
            Heading.RELEASE,
            Heading.DUE,
            Heading.WEIGHT,
            Heading.PRIORITY,
            Heading.RANK,
            Heading.QUANTITY,
            Heading.AFTER,
            Heading.FAMILY);
    private static final int TITLES = 10;

    final Table table;
    final Columns columns;

    private SideSheet(Table table, Grid grid, GivenRoles given) {
        this.table = table;
        columns = new Columns(grid, false, given, false);
        for (int column : columns.open())
            ColumnEvidence.meaningOf(columns, column).ifPresent(meaning -> columns.set(column, meaning));
        findShifts();
        if (Wording.mentions("holiday", table.name())
                || grid.header().stream().anyMatch(cell -> Wording.says("holiday", cell)))
            columns.open().stream()
                    .filter(column -> Oddities.holdsDates(columns, column))
                    .forEach(column -> columns.set(column, Heading.HOLIDAY));
    }

    /** Empty if it has no rows below a header. */
    static Optional<SideSheet> of(Table table, GivenRoles given, Consumer<String> notes) {
        List<List<Cell>> rows = Tables.filledRows(table).stream()
                .filter(row -> !given.ignores(row.get(0), true))
                .toList();
        long widest =
                rows.stream().limit(TITLES).mapToLong(Margins::filled).max().orElse(0);
        List<List<Cell>> body = rows.subList(0, Margins.withoutFoot(rows)).stream()
                .dropWhile(row -> given.at(row.get(0), true).isEmpty() && 2 * Margins.filled(row) <= widest)
                .toList();
        if (body.size() < 2) return Optional.empty();
        List<List<Cell>> own = Leftovers.without(body, given, notes);
        List<Cell> header = own.get(0).stream().filter(cell -> !cell.isEmpty()).toList();
        List<List<Cell>> cells = own.stream()
                .skip(1)
                .filter(row -> !row.get(0).is(Heading.TOTAL))
                .map(row ->
                        header.stream().map(heading -> cellUnder(heading, row)).toList())
                .filter(row -> Margins.filled(row) > 0)
                .toList();
        return cells.isEmpty() ? Optional.empty() : Optional.of(new SideSheet(table, new Grid(header, cells), given));
    }

    boolean isCalendar() {
        return columns.has(Heading.HOLIDAY) || columns.has(Heading.FROM) || columns.has(Heading.TO);
    }

    /** Whether it has a row for each operation. */
    boolean holdsOperations() {
        return !isCalendar()
                && columns.has(Heading.TIME)
                && columns.has(Heading.JOB)
                && (columns.has(Heading.MACHINE)
                        || columns.open().stream().anyMatch(column -> Wording.isStep(columns.heading(column))))
                && (columns.jobsRepeat() || !describesMachines());
    }

    boolean holdsTimes() {
        return !isCalendar() && (columns.has(Heading.TIME) || unknownNumbers() > 0);
    }

    long unknownNumbers() {
        return columns.open().stream()
                .filter(column -> column > 0 && columns.holdsNumbers(column) && !Oddities.holdsDates(columns, column))
                .map(columns::heading)
                .filter(heading -> !Wording.says(Heading.UNITS, heading)
                        && !Wording.says(Heading.CAPACITY, heading)
                        && !Wording.says("serial", heading))
                .count();
    }

    boolean describesJobs() {
        return OF_A_JOB.stream().anyMatch(columns::has) && !describesMachines();
    }

    boolean describesMachines() {
        return Wording.isOf("machine-word", table.name())
                || (columns.has(Heading.MACHINE) && !columns.has(Heading.JOB));
    }

    Survey survey() {
        return columns.survey(columns.grid.corner().row(), Map.of());
    }

    /** Once the key is known: it may give a product its orders, and an id its name. */
    void settleAsJobs(int key, boolean keyNamesJobs) {
        boolean isOrderKey =
                Wording.isOf("order", columns.heading(key).text()) && !Wording.says("serial", columns.heading(key));
        boolean isProductKey = Wording.isOf("product", columns.heading(key).text());
        boolean listsOrders = Wording.isOf("order", table.name());
        Comparator<Integer> fitness = Comparator.comparing(columns::isGiven);
        Optional<Integer> name = columns.with(Heading.JOB).stream()
                .filter(column -> column != key)
                .filter(column -> columns.isGiven(column)
                        || (keyNamesJobs
                                && !(isOrderKey && !columns.holdsNumbers(key))
                                && (!columns.repeats(column) || isProductKey)
                                && (Wording.isOf(
                                                "order", columns.heading(column).text())
                                        || (listsOrders
                                                && !Wording.isOf(
                                                        "product",
                                                        columns.heading(column).text())))))
                .max(fitness.thenComparing(column ->
                                Wording.isOf("order", columns.heading(column).text()))
                        .thenComparing(column -> !Wording.isOf(
                                "sales-order", columns.heading(column).text()))
                        .thenComparing(columns::holdsWords))
                .filter(column -> columns.isGiven(column)
                        || columns.repeats(key)
                        || !Wording.says("serial", columns.heading(column))
                        || isProductKey)
                // Rows with a product and a quantity are orders, whatever their first column is called.
                .or(() -> Optional.of(0)
                        .filter(first -> isProductKey
                                && key > 0
                                && columns.has(Heading.QUANTITY)
                                && columns.open().contains(first)));
        name.ifPresent(column -> columns.set(column, Heading.JOB));
        for (int column : columns.open())
            if (column != key && Oddities.holdsDates(columns, column) && !columns.has(Heading.DUE))
                columns.ask(
                        column, columns.heading(column).quoted() + " holds dates", Role.DUE, Role.RELEASE, Role.IGNORE);
        leaveOut(column -> column != key
                && !name.equals(Optional.of(column))
                && columns.meaning(column)
                        .filter(meaning -> OF_A_JOB.contains(meaning) || meaning == Heading.SETUP)
                        .isEmpty());
    }

    /** Whether it says anything about them that matters: their names, or how many there are. */
    boolean settleAsMachines(int key) {
        boolean keyIsCode = columns.holdsNumbers(key) || Wording.says("serial", columns.heading(key));
        Predicate<Integer> isCentre =
                column -> Wording.isOf("centre", columns.heading(column).text());
        Optional<Integer> name = columns
                .where(column -> column != key
                        && (columns.holdsWords(column) || !Wording.says(Heading.UNITS, columns.heading(column))))
                .stream()
                .filter(column -> columns.isGiven(column)
                        ? columns.with(Heading.MACHINE).contains(column)
                        : (columns.repeats(key) || !columns.repeats(column))
                                && columns.filled(column).size()
                                        == columns.grid.rows().size()
                                && (columns.with(Heading.MACHINE).contains(column)
                                        ? keyIsCode || !isCentre.test(column)
                                        : Wording.says("id", columns.heading(column)) && columns.holdsWords(column)))
                .max(Comparator.<Integer, Boolean>comparing(columns::isGiven)
                        .thenComparing(column -> !isCentre.test(column))
                        .thenComparing(columns::holdsWords));
        name.ifPresent(column -> columns.set(column, Heading.MACHINE));
        for (int column : columns.where(other -> other != key && !name.equals(Optional.of(other)))) {
            Cell heading = columns.heading(column);
            if (columns.holdsNumbers(column)
                    && (Wording.says(Heading.UNITS, heading) || Wording.means(heading, Heading.QUANTITY)))
                columns.set(column, Heading.UNITS);
            else if (!columns.isGiven(column)
                    && name.isEmpty()
                    && Wording.says(Heading.CAPACITY, heading)
                    && !Measure.of(heading.text()).hasUnit())
                columns.ask(column, heading.quoted() + " could count machines", Role.UNITS, Role.IGNORE);
            else if (!columns.with(Heading.SETUP).contains(column)) {
                columns.set(column, isCentre.test(column) ? Heading.CENTRE : Heading.LINK);
                noteNumbers(column);
            }
        }
        return name.isPresent() || columns.has(Heading.UNITS) || columns.has(Heading.SETUP) || columns.hasDoubts();
    }

    private void leaveOut(IntPredicate unused) {
        columns.where(unused).stream()
                .filter(column -> !columns.isInDoubt(column))
                .forEach(column -> columns.set(column, Heading.NOTE));
    }

    private void findShifts() {
        Function<Heading, Optional<Integer>> hours = word -> columns.open().stream()
                .filter(column -> Wording.says(word, columns.heading(column)) && columns.holdsNumbers(column))
                .findFirst();
        Optional<Integer> from = hours.apply(Heading.FROM);
        Optional<Integer> to = hours.apply(Heading.TO);
        List<Integer> days = columns.where(
                column -> Wording.says(Heading.DAYS, columns.heading(column)) && !columns.holdsNumbers(column));
        if (from.isPresent()
                && to.isPresent()
                && (!days.isEmpty() || columns.filled(from.get()).get(0).isDuration())
                && columns.with(Heading.JOB).stream().allMatch(column -> Wording.says("id", columns.heading(column)))) {
            columns.set(from.get(), Heading.FROM);
            columns.set(to.get(), Heading.TO);
            days.stream().findFirst().ifPresent(column -> columns.set(column, Heading.DAYS));
        }
        if (!columns.has(Heading.FROM)) return;
        if (!columns.has(Heading.DAYS)) columns.remark("the shifts name no days, so they hold from Monday to Friday");
        leaveOut(column -> columns.meaning(column)
                .filter(Set.of(Heading.FROM, Heading.TO, Heading.DAYS, Heading.MACHINE)::contains)
                .isEmpty());
        columns.with(Heading.NOTE).forEach(this::noteNumbers);
    }

    private static Cell cellUnder(Cell heading, List<Cell> row) {
        int index = heading.column() - row.get(0).column();
        return (index < row.size() ? row.get(index) : row.get(0).beyond(index)).under(heading);
    }

    private void noteNumbers(int column) {
        if (columns.holdsNumbers(column)
                && !columns.isGiven(column)
                && !Wording.mentions("id", columns.heading(column).text()))
            columns.remark(
                    table.name() + ": the column " + columns.heading(column).quoted() + " is left out");
    }
}
