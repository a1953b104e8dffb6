package io.swarmshop.edit.internal;

import io.swarmshop.common.Ids;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.Breakdown;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.TimeText;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A schedule's figures as a student would tabulate them, with totals from which the objectives can be read. */
public record HandCheck(List<String> headings, List<Line> lines) {
    /** A figure is empty where it has no meaning, such as the lateness of a job with no due date. */
    public record Line(String name, List<Optional<BigDecimal>> figures, Optional<Operation> first, boolean isTotal) {}

    private enum Total {
        TOTAL,
        WEIGHTED,
        LARGEST
    }

    private record Stay(Job job, long start, long finish) {
        OptionalLong ifDue(LongUnaryOperator ofLateness) {
            return job.hasDueDate()
                    ? OptionalLong.of(ofLateness.applyAsLong(finish - job.due()))
                    : OptionalLong.empty();
        }
    }

    private record Column(String heading, Function<Stay, OptionalLong> figure, Set<Total> totals) {
        static Column of(String heading, ToLongFunction<Stay> figure, Total... totals) {
            return new Column(heading, stay -> OptionalLong.of(figure.applyAsLong(stay)), Set.of(totals));
        }
    }

    private static final List<Column> COLUMNS = List.of(
            Column.of("Release", stay -> stay.job().release()),
            Column.of("Start", Stay::start),
            Column.of("Finish", Stay::finish, Total.values()),
            Column.of("Flow", stay -> stay.finish() - stay.job().release(), Total.TOTAL),
            new Column("Due", stay -> stay.ifDue(lateness -> stay.job().due()), Set.of()),
            new Column("Lateness", stay -> stay.ifDue(lateness -> lateness), Set.of(Total.LARGEST)),
            new Column(
                    "Tardiness",
                    stay -> stay.ifDue(lateness -> Math.max(0, lateness)),
                    Set.of(Total.TOTAL, Total.WEIGHTED)),
            new Column(
                    "Tardy",
                    stay -> stay.ifDue(lateness -> lateness > 0 ? Ticks.PER_UNIT : 0),
                    Set.of(Total.TOTAL, Total.WEIGHTED)),
            Column.of("Weight", stay -> stay.job().weight()));

    public static HandCheck of(Breakdown breakdown) {
        return new HandCheck(
                breakdown.headings(),
                breakdown.lines().stream()
                        .map(line -> new Line(
                                line.name(),
                                line.figures().stream().map(Optional::of).toList(),
                                line.first(),
                                false))
                        .toList());
    }

    /** A figure under its heading: with a clock a date or a length of time, unless it is a count. Dates have no sum. */
    public static String textOf(BigDecimal figure, String heading, Line line, TimeText times) {
        if (times.clock().isEmpty() || Set.of("Tardy", "Weight").contains(heading)) return figure.toPlainString();
        boolean isMoment = Set.of("Release", "Start", "Finish", "Due").contains(heading);
        if (line.isTotal() && !line.name().equals("Largest") && isMoment) return "";
        long ticks = figure.movePointRight(Ticks.DECIMALS).longValue();
        return isMoment
                ? times.moment(ticks)
                : Set.of("Busy", "Setup", "Idle").contains(heading) ? times.work(ticks) : times.length(ticks);
    }

    /** A column that no job has a figure for is left out. */
    public static HandCheck ofJobs(Instance instance, Schedule schedule) {
        Breakdown plain = Breakdown.ofJobs(instance, schedule);
        if (!(instance instanceof Shop shop)) return of(plain);
        long[] finishes = shop.jobs().stream().mapToLong(Job::release).toArray();
        schedule.operations().forEach(each -> finishes[each.job()] = Math.max(finishes[each.job()], each.end()));
        List<Stay> stays = IntStream.range(0, finishes.length)
                .mapToObj(job -> new Stay(
                        shop.jobs().get(job),
                        plain.lines().get(job).first().map(Operation::start).orElse(finishes[job]),
                        finishes[job]))
                .toList();
        // Dates need room, so a real shop does without the columns that tell nothing new.
        Set<String> spare = shop.workshop().clock().isEmpty() || shop.hasReleaseDates() ? Set.of() : Set.of("Release");
        List<Column> columns = COLUMNS.stream()
                .filter(column -> !spare.contains(column.heading()))
                .filter(column -> stays.stream()
                        .anyMatch(stay -> column.figure().apply(stay).isPresent()))
                .toList();

        List<Line> lines = new ArrayList<>();
        for (Stay stay : stays)
            lines.add(new Line(
                    stay.job().name(),
                    columns.stream().map(column -> figure(column, stay)).toList(),
                    plain.lines().get(lines.size()).first(),
                    false));
        for (Total total : Total.values())
            lines.add(new Line(
                    total.name().charAt(0) + Ids.of(total).substring(1),
                    columns.stream().map(column -> total(total, column, stays)).toList(),
                    Optional.empty(),
                    true));
        return new HandCheck(
                Stream.concat(Stream.of("Job"), columns.stream().map(Column::heading))
                        .toList(),
                lines);
    }

    private static Optional<BigDecimal> figure(Column column, Stay stay) {
        return column.figure().apply(stay).stream().mapToObj(Ticks::toDecimal).findFirst();
    }

    private static Optional<BigDecimal> total(Total total, Column column, List<Stay> stays) {
        if (!column.totals().contains(total)) return Optional.empty();
        return stays.stream()
                .flatMap(stay -> figure(column, stay)
                        .map(value -> total == Total.WEIGHTED
                                ? value.multiply(Ticks.toDecimal(stay.job().weight()))
                                : value)
                        .stream())
                .reduce(total == Total.LARGEST ? BigDecimal::max : BigDecimal::add)
                .map(sum -> new BigDecimal(sum.stripTrailingZeros().toPlainString()));
    }
}
