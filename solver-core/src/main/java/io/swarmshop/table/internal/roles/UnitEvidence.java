package io.swarmshop.table.internal.roles;

import io.swarmshop.common.InputException;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Dates;
import io.swarmshop.table.internal.sheets.Durations;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Vocabulary;
import io.swarmshop.table.internal.sheets.Wording;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each column of times and dates its unit, or a question. It looks at all linked sheets together. */
final class UnitEvidence {
    private record Column(Columns of, int index) {
        Measure measure() {
            return of.measure(index);
        }

        void measure(Measure more) {
            of.measure(index, more);
        }

        String heading() {
            return of.heading(index).quoted();
        }

        List<Cell> cells() {
            return of.filled(index);
        }
    }

    private static final List<Map.Entry<String, String>> UNITS = List.of(
            Map.entry("Minutes", "min"), Map.entry("Hours", "h"), Map.entry("Seconds", "s"), Map.entry("Days", "days"));
    /** The numbers by which Excel counts the days of 2020 to 2049. */
    private static final int FIRST_SERIAL = 43_831;

    private static final int LAST_SERIAL = 54_788;
    private static final int YEAR = 366;

    private final List<Columns> sheets;
    private final TableChoices choices;
    private final List<Column> lengths;
    private final List<Column> dates = new ArrayList<>();

    /** @param sheets the main one first */
    UnitEvidence(List<Columns> sheets, TableChoices choices) {
        this.sheets = sheets;
        this.choices = choices;
        lengths = all(Heading.TIME, Heading.ROUTE, Heading.SETUP);
    }

    /** @param byProduct whether the routes are those of products, whose times can only be for one piece */
    void weigh(boolean hasCalendar, boolean byProduct) {
        List<Column> moments = all(Heading.DUE, Heading.RELEASE);
        for (Column column : Grid.joined(lengths, moments)) {
            Cell heading = column.of.heading(column.index);
            column.measure(heading.measure().or(Measure.of(heading.text())));
        }
        findUnitsByRow(sheets.get(0));
        for (List<Column> rivals : List.of(
                all(Heading.DUE),
                all(Heading.RELEASE),
                all(Heading.QUANTITY),
                all(Heading.WEIGHT, Heading.PRIORITY, Heading.RANK))) chooseOne(rivals);
        moments = all(Heading.DUE, Heading.RELEASE);
        moments.forEach(this::findDates);
        settleUnits(
                moments.stream().filter(column -> !dates.contains(column)).toList(), hasCalendar || !dates.isEmpty());
        settleQuantity(byProduct);
        questionUnknownNumbers(byProduct);
        for (Column column : all(Heading.PRIORITY))
            if (Vocabulary.mentions("first-is-highest", Vocabulary.plainLetters(column.heading())))
                column.of.set(column.index, Heading.RANK);
            else if (column.of.holdsNumbers(column.index))
                column.of.remark(
                        column.heading()
                                + " is read as a weight, so a larger number counts more; if 1 comes first, give it the role rank");
    }

    /** Time 0, if the table needs one. */
    Optional<LocalDateTime> begins(boolean hasCalendar) {
        if (dates.isEmpty() && !hasCalendar) return Optional.empty();
        if (choices.begins().isPresent()) return choices.begins();
        LocalDate first = dates.stream()
                .flatMap(column ->
                        column.cells().stream().flatMap(cell -> Dates.in(cell.measured(column.measure())).stream()))
                .map(date -> date.start().toLocalDate())
                .min(Comparator.naturalOrder())
                .orElseGet(() -> LocalDate.now(ZoneId.systemDefault()));
        LocalDate monday = first.with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
        throw Doubt.refusal(
                "the table has " + (dates.isEmpty() ? "a calendar" : "dates")
                        + ", and does not say when the plan begins",
                Stream.of(monday, monday.minusWeeks(1))
                        .map(day -> Doubt.Answer.of(
                                "It begins on Monday, " + day, TableChoices.beginning(day.atStartOfDay())))
                        .toList());
    }

    boolean foundDates() {
        return !dates.isEmpty();
    }

    private List<Column> all(Heading... meanings) {
        return sheets.stream()
                .flatMap(sheet -> Stream.of(meanings)
                        .flatMap(meaning -> sheet.with(meaning).stream())
                        .map(column -> new Column(sheet, column)))
                .toList();
    }

    /** One that the user chose outweighs the others, and so does one that is filled in. */
    private static void chooseOne(List<Column> rivals) {
        if (rivals.size() < 2) return;
        Comparator<Column> fitness = Comparator.comparing(column -> column.of.isGiven(column.index));
        Column best = Collections.max(
                rivals, fitness.thenComparing(column -> !column.cells().isEmpty()));
        for (Column other : rivals) {
            if (other.equals(best)) continue;
            if (other.cells().isEmpty()
                    || (best.of.isGiven(best.index) && !other.of.isGiven(other.index))
                    || other.of.ignoresRest()) other.of.set(other.index, Heading.NOTE);
            else
                other.of.doubt(
                        other.index,
                        "there is already a column " + best.heading(),
                        Stream.of(other, best)
                                .map(column -> Doubt.Answer.role(
                                        "Leave out " + column.heading(), column.of.keyOf(column.index), Role.IGNORE))
                                .toList());
        }
    }

    private void findDates(Column column) {
        List<Cell> cells = column.cells();
        Measure.Form form = column.measure().form();
        if (form == Measure.Form.NUMBER || cells.isEmpty()) return;
        DoubleSummaryStatistics numbers = cells.stream()
                .filter(Cell::isNumber)
                .mapToDouble(Oddities::valueOf)
                .summaryStatistics();
        boolean hasDates = cells.stream().anyMatch(Dates::isDate);
        if (form == Measure.Form.UNSAID
                && numbers.getCount() > 0
                && numbers.getMin() >= FIRST_SERIAL
                && numbers.getMax() <= LAST_SERIAL
                && numbers.getMax() - numbers.getMin() <= YEAR
                && !column.measure().hasUnit()) {
            if (hasDates || choices.begins().isPresent()) {
                column.measure(Measure.NONE.written(Measure.Form.SERIAL));
                column.of.remark("the numbers under " + column.heading() + " are read as a spreadsheet's dates");
            } else
                column.of.askUnit(
                        column.index,
                        column.heading() + " could hold dates, which a spreadsheet counts in days since 1900",
                        List.of(Map.entry("They are dates", "serial"), Map.entry("They are numbers", "number")));
        }
        if (!hasDates && column.measure().form() != Measure.Form.SERIAL) return;
        dates.add(column);
        if (column.measure().form() != Measure.Form.SERIAL)
            cells.stream().filter(cell -> !Dates.isDate(cell)).findFirst().ifPresent(cell -> {
                throw cell.fault(
                        cell.quoted()
                                + " is not a date such as 2027-03-15, 15.03.2027 or 15 Mar 2027, as the others in its column are");
            });
        Optional<Cell> open = cells.stream().filter(Dates::needsAnOrder).min(Comparator.comparing(cell -> cell.text()
                .matches("0?(\\d+)\\D0?\\1\\D.*")));
        if (open.isEmpty() || form != Measure.Form.UNSAID) return;
        Set<Measure.Form> orders = Dates.ordersOf(open.get());
        cells.forEach(cell -> orders.retainAll(Dates.ordersOf(cell)));
        if (orders.size() == 1)
            column.measure(Measure.NONE.written(orders.iterator().next()));
        else
            column.of.askUnit(
                    column.index,
                    "in " + open.get().quoted() + " the day or the month could come first",
                    List.of(Map.entry("The day comes first", "dmy"), Map.entry("The month comes first", "mdy")));
    }

    private void settleUnits(List<Column> numericMoments, boolean needsUnit) {
        choices.unit().map(Measure::byId).ifPresent(unit -> {
            if (!unit.hasUnit())
                throw new InputException("the unit of the times must be one such as min or h, not \""
                        + choices.unit().get() + "\"");
            lengths.forEach(column -> column.measure(
                    column.of.with(Heading.SETUP).contains(column.index) ? Measure.NONE.in(unit.seconds()) : unit));
            numericMoments.forEach(column -> column.measure(Measure.NONE.in(unit.seconds())));
        });
        Set<Long> named = lengths.stream()
                .map(Column::measure)
                .filter(Measure::hasUnit)
                .map(Measure::seconds)
                .collect(Collectors.toSet());
        boolean hasDurations = false;
        for (Column column : lengths) {
            Optional<Cell> duration =
                    column.cells().stream().filter(Cell::isDuration).findFirst();
            if (duration.isEmpty()) continue;
            boolean inMinutes = column.measure().form() == Measure.Form.MINUTES;
            if (!hasDurations && duration.get().text().contains(":"))
                column.of.remark(duration.get().quoted() + " is read as "
                        + (inMinutes ? "minutes and seconds" : "hours and minutes"));
            hasDurations = true;
            boolean hasSeconds = inMinutes
                    || lengths.stream()
                            .flatMap(each -> each.cells().stream())
                            .anyMatch(cell -> cell.isDuration()
                                    && Durations.secondsIn(cell).longValue() % Measure.MINUTES.seconds() != 0);
            if (column.cells().stream().allMatch(cell -> Oddities.valueOf(cell) == 0))
                column.measure(
                        named.isEmpty()
                                ? hasSeconds ? Measure.NONE.in(1) : Measure.MINUTES
                                : Measure.NONE.in(Collections.min(named)));
        }
        List<Column> unsaid = lengths.stream()
                .filter(column -> !column.measure().hasUnit() && !column.cells().isEmpty())
                .toList();
        if (named.size() > 1) {
            for (Column column : Grid.joined(unsaid, numericMoments))
                if (!column.measure().hasUnit() && !column.cells().isEmpty())
                    column.of.askUnit(
                            column.index,
                            "the other columns have different units, and " + column.heading() + " has none",
                            UNITS);
        } else if (named.size() == 1) {
            Measure unit = Measure.NONE.in(named.iterator().next());
            Grid.joined(unsaid, numericMoments).forEach(column -> column.measure(unit));
            unsaid.stream()
                    .findFirst()
                    .ifPresent(column -> column.of.remark(
                            column.heading() + " has no unit, and is read in " + unit.id() + " like the other times"));
        } else if (!unsaid.isEmpty() && (needsUnit || hasDurations)) {
            Column first = unsaid.get(0);
            first.of.doubt(
                    first.index,
                    "beside " + (needsUnit ? "dates" : "durations") + " the times need a unit",
                    UNITS.stream()
                            .map(unit -> Doubt.Answer.of(unit.getKey(), TableChoices.inUnit(unit.getValue())))
                            .toList());
        } else if (!hasDurations) {
            numericMoments.stream()
                    .filter(column -> column.measure().hasUnit())
                    .findFirst()
                    .ifPresent(column ->
                            column.of.remark("the times have no unit, and are read in that of " + column.heading()));
        }
    }

    private void settleQuantity(boolean byProduct) {
        List<Column> times = all(Heading.TIME, Heading.ROUTE);

        Optional<Column> quantity = all(Heading.QUANTITY).stream().findFirst();
        if (quantity.isPresent()
                && times.stream().allMatch(column -> column.measure().basis() == Measure.Basis.UNSAID)) {
            Column column = quantity.get();
            if (column.cells().isEmpty()) column.of.set(column.index, Heading.NOTE);
            else if (byProduct || column.of.isGiven(column.index)) {
                times.forEach(time -> time.measure(Measure.NONE.per(Measure.Basis.PIECE)));
                column.of.remark("the times are read as those of one piece, and multiplied by " + column.heading());
            } else if (column.of.ignoresRest()) column.of.set(column.index, Heading.NOTE);
            else
                column.of.doubt(
                        column.index,
                        "the times could be those of one piece, or of the whole quantity",
                        List.of(
                                Doubt.Answer.role("For one piece", column.of.keyOf(column.index), Role.QUANTITY),
                                Doubt.Answer.role(
                                        "For the whole quantity", column.of.keyOf(column.index), Role.IGNORE)));
        }
    }

    /** A column of "min" and "h" beside the times. */
    private void findUnitsByRow(Columns main) {
        main.with(Heading.NOTE).stream()
                .filter(column -> !main.isGiven(column)
                        && main.filled(column).size() == main.grid.rows().size()
                        && main.filled(column).stream().allMatch(cell -> Wording.isUnit(cell.text())))
                .findFirst()
                .ifPresent(column -> {
                    List<Integer> before = Grid.joined(main.with(Heading.TIME), main.with(Heading.SETUP)).stream()
                            .filter(each -> !main.measure(each).hasUnit())
                            .toList();
                    if (before.isEmpty()) return;
                    main.takeUnitsFrom(column, before);
                    main.remark("each row's times are read in its "
                            + main.heading(column).quoted());
                });
    }

    /** A column that is left over could be one that the times still lack. */
    private void questionUnknownNumbers(boolean byProduct) {
        boolean perPiece = all(Heading.TIME, Heading.ROUTE).stream()
                .anyMatch(column -> column.measure().needsQuantity());
        boolean lacksQuantity = all(Heading.QUANTITY).isEmpty();
        for (Column column : all(Heading.NOTE)) {
            if (!column.of.isUnknownNumbers(column.index) || sheets.get(0).has(Heading.START)) continue;
            if (Measure.of(column.of.heading(column.index).text()).hasUnit())
                column.of.ask(column.index, column.heading() + " holds times too", Role.SETUP, Role.IGNORE);
            else if (lacksQuantity && (perPiece || byProduct))
                column.of.ask(
                        column.index, column.heading() + " could hold the quantities", Role.QUANTITY, Role.IGNORE);
        }
        if (lacksQuantity && perPiece) sheets.get(0).remark("no column gives a quantity, so each job is one piece");
    }
}
