package io.swarmshop.table.internal.build;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Dates;
import io.swarmshop.table.internal.sheets.Durations;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Vocabulary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns times, dates and priorities into plain numbers. A time becomes quantity x time a piece + setup, in the smallest unit that the table has. */
final class Amounts {
    private static final Pattern LONG_DECIMAL = Pattern.compile(".*([.,]\\d{4,}|\\d[eE]-\\d+)");
    private static final int LEVELS = 4;

    private static final long HOUR = 3_600;

    final Optional<Clock> clock;
    private final Grid grid;
    private final Consumer<String> notes;
    private final Set<Long> units = new TreeSet<>();
    private final long unit;
    private Optional<Cell> firstRounded = Optional.empty();

    Amounts(Grid grid, Optional<LocalDateTime> begins, Consumer<String> notes) {
        this.grid = grid;
        this.notes = notes;
        for (Heading meaning : List.of(Heading.TIME, Heading.SETUP, Heading.RELEASE, Heading.DUE))
            for (int column : grid.all(meaning))
                for (List<Cell> row : grid.rows())
                    if (row.get(column).measure().hasUnit())
                        units.add(row.get(column).measure().seconds());
        long smallest = units.stream().findFirst().orElse(1L);
        Clock.Unit nearest = Stream.of(Clock.Unit.values())
                .filter(each -> each.seconds() <= smallest)
                .reduce((shorter, longer) -> longer)
                .orElseThrow();
        clock = begins.map(start -> new Clock(start, nearest));
        unit = clock.isPresent() ? nearest.seconds() : smallest;
    }

    /** Without the columns of setups, which went into the times. */
    Grid plain() {
        int[] times = grid.all(Heading.TIME);
        int[] setups = IntStream.of(grid.all(Heading.SETUP))
                .filter(column -> grid.header().get(column).meaning().isPresent())
                .toArray();
        if (setups.length > 1 && times.length > 1 && setups.length != times.length)
            throw grid.header()
                    .get(setups[1])
                    .fault("there are " + setups.length + " columns of setups, but " + times.length + " of times");
        List<Cell> quantities = quantities();
        int changedColumns = 0;
        Grid plain = grid;
        List<Boolean> countsNoWork = grid.column(0).stream()
                .map(cell -> cell.is(Heading.UNITS) || cell.is(Heading.TOTAL))
                .toList();
        for (int index = 0; index < times.length; index++) {
            int[] own = setups.length == times.length ? new int[] {setups[index]} : setups;
            List<Cell> column = new ArrayList<>();
            for (List<Cell> row : grid.rows())
                column.add(
                        countsNoWork.get(column.size())
                                ? row.get(times[index])
                                : time(
                                        row.get(times[index]),
                                        Arrays.stream(own).mapToObj(row::get).toList(),
                                        quantities.get(column.size())));
            int place = times[index];
            if (IntStream.range(0, column.size()).allMatch(row -> column.get(row)
                    .text()
                    .equals(grid.rows().get(row).get(place).text()))) continue;
            plain = plain.withColumn(place, column);
            changedColumns++;
        }
        boolean changed = changedColumns > 0;
        plain = converted(
                converted(plain, Heading.RELEASE, cell -> moment(cell, false)),
                Heading.DUE,
                cell -> moment(cell, true));
        plain = ranked(converted(converted(plain, Heading.WEIGHT, this::weight), Heading.PRIORITY, this::weight));
        if (units.size() > 1)
            notes.accept("all times are converted to " + Measure.NONE.in(unit).id()
                    + (units.stream().anyMatch(seconds -> seconds > HOUR) ? "; a day has 24 hours" : ""));
        if (setups.length > 0) notes.accept("the setups are added to the times");
        firstRounded.ifPresent(cell -> notes.accept("times are rounded to three decimals, as in " + cell.place()));
        return (changed ? withoutTotals(plain) : plain)
                .without(heading -> heading.meaning()
                        .filter(Set.of(Heading.SETUP, Heading.LINK)::contains)
                        .isPresent())
                .renamed(heading -> heading.is(Heading.PRIORITY) || heading.is(Heading.RANK)
                        ? heading.meaning(Heading.WEIGHT)
                        : changed && heading.is(Heading.TIME)
                                ? heading.saying(Measure.removedFrom(heading.text()))
                                        .meaning(Heading.TIME)
                                : heading);
    }

    /** By row. A job's quantity may stand in its first row alone. */
    private List<Cell> quantities() {
        int column = grid.find(Heading.QUANTITY);
        if (column < 0)
            return Collections.nCopies(grid.rows().size(), grid.corner().saying("1"));
        List<Cell> jobs = RouteTable.continued(grid.column(grid.require(Heading.JOB)), true, note -> {});
        Map<String, Cell> byJob = new HashMap<>();
        List<Cell> quantities = new ArrayList<>();
        for (Cell cell : grid.column(column)) {
            Cell first = byJob.computeIfAbsent(jobs.get(quantities.size()).text(), any -> cell);
            Cell own = cell.isNothing() ? first : cell;
            // Pieces are whole, so 1.200 is 1200 where the point is not the decimal mark.
            quantities.add(
                    own.text().matches("[1-9]\\d{0,2}[.,]\\d{3}")
                                    && own.text().indexOf(own.table().decimalMark()) < 0
                            ? own.saying(own.text().replaceAll("[.,]", ""))
                            : own);
        }
        return quantities;
    }

    private Cell time(Cell cell, List<Cell> setups, Cell quantity) {
        Measure measure = cell.measure();
        List<Cell> added = setups.stream().filter(setup -> !setup.isNothing()).toList();
        if (cell.isNothing() || (added.isEmpty() && !measure.needsQuantity()))
            return cell.isNothing() ? cell : length(cell);
        BigDecimal total = measure.basis() == Measure.Basis.RATE ? atRate(cell, quantity) : inUnit(cell);
        if (measure.basis() == Measure.Basis.PIECE)
            total = total.multiply(positive(quantity))
                    .divide(BigDecimal.valueOf(measure.pieces()), MathContext.DECIMAL64);
        for (Cell setup : added) total = total.add(inUnit(setup));
        return rounded(cell, total);
    }

    private BigDecimal atRate(Cell rate, Cell quantity) {
        if (positive(rate).signum() == 0) throw rate.fault("a rate of 0 never ends");
        return positive(quantity)
                .multiply(BigDecimal.valueOf(rate.measure().seconds()))
                .divide(positive(rate).multiply(BigDecimal.valueOf(unit)), MathContext.DECIMAL64);
    }

    /** A cell that needs no change stays as it is, and any fault in it is found later. */
    private Cell length(Cell cell) {
        boolean converts = cell.measure().hasUnit() && (cell.measure().seconds() != unit || cell.isDuration());
        boolean isLong = cell.text().length() > Ticks.DECIMALS
                && LONG_DECIMAL.matcher(cell.text()).matches()
                && cell.isNumber();
        return converts || isLong ? rounded(cell, inUnit(cell)) : cell;
    }

    private BigDecimal inUnit(Cell cell) {
        if (!cell.measure().hasUnit()) return positive(cell);
        BigDecimal seconds = cell.isDuration()
                ? Durations.secondsIn(cell)
                : positive(cell).multiply(BigDecimal.valueOf(cell.measure().seconds()));
        return seconds.divide(BigDecimal.valueOf(unit), MathContext.DECIMAL128);
    }

    private static BigDecimal positive(Cell cell) {
        BigDecimal number = cell.decimal();
        if (number.signum() < 0) throw cell.fault(cell.text() + " is negative");
        return number;
    }

    private Cell rounded(Cell cell, BigDecimal exact) {
        BigDecimal number = exact.setScale(Ticks.DECIMALS, RoundingMode.HALF_UP);
        if (number.compareTo(exact) != 0 && firstRounded.isEmpty()) firstRounded = Optional.of(cell);
        return cell.holding(number);
    }

    /** A due date with no time of day is that day's end. A release in the past is no limit. */
    private Cell moment(Cell cell, boolean isDue) {
        return clock.flatMap(own -> Dates.in(cell)
                        .map(date -> isDue ? own.ticksAt(date.end()) : Math.max(0, own.ticksAt(date.start()))))
                .map(ticks -> cell.holding(Ticks.toDecimal(ticks)))
                .orElseGet(() -> cell.isNumber() ? length(cell) : cell);
    }

    private Cell weight(Cell cell) {
        return IntStream.rangeClosed(1, LEVELS)
                .filter(level -> cell.isWord() && Vocabulary.says("level-" + level, Vocabulary.bare(cell.text())))
                .mapToObj(level -> cell.holding(BigDecimal.valueOf(level)))
                .findFirst()
                .orElseGet(() -> length(cell.measured(Measure.NONE)));
    }

    /** Of ranks 1 to 3, rank 1 weighs 3. */
    private static Grid ranked(Grid grid) {
        if (!grid.has(Heading.RANK)) return grid;
        int last = grid.column(grid.find(Heading.RANK)).stream()
                .filter(cell -> !cell.isNothing())
                .mapToInt(cell -> cell.count(0))
                .max()
                .orElse(0);
        return converted(grid, Heading.RANK, cell -> cell.holding(BigDecimal.valueOf(last + 1L - cell.count(0))));
    }

    private static Grid converted(Grid grid, Heading meaning, UnaryOperator<Cell> conversion) {
        int column = grid.find(meaning);
        return column < 0
                ? grid
                : grid.withColumn(
                        column,
                        grid.column(column).stream()
                                .map(cell -> cell.isNothing() ? cell : conversion.apply(cell))
                                .toList());
    }

    /** Totals of converted times can no longer be checked. */
    private Grid withoutTotals(Grid plain) {
        plain.column(0).stream()
                .filter(cell -> cell.is(Heading.TOTAL))
                .forEach(cell -> notes.accept(cell.quoted() + " is left out (" + cell.place() + ")"));
        return new Grid(
                        plain.header(),
                        plain.rows().stream()
                                .filter(row -> !row.get(0).is(Heading.TOTAL))
                                .toList())
                .renamed(heading -> heading.is(Heading.TOTAL) ? heading.meaning(Heading.NOTE) : heading);
    }
}
