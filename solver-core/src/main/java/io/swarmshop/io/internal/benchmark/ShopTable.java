package io.swarmshop.io.internal.benchmark;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.Hints.Rows;
import io.swarmshop.io.internal.benchmark.ShopHeader.Style;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.format.PairRows;
import io.swarmshop.io.internal.format.Routes;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the numbers under a header may stand for, the likeliest first.
 *
 * @param decided whether the layout speaks for the first candidate, so that the others are taken only on request
 */
record ShopTable(ShopHeader header, List<PossibleShop> candidates, boolean decided) {
    private static final Pattern TIMES_CAPTION = Pattern.compile("(?i).*(times|duration).*");
    private static final Pattern MACHINES_CAPTION =
            Pattern.compile("(?i)(machines|machine[ _](order|sequence|matrix)s?|routes?|routings?)\\s*:?");

    /** Tells the layouts apart by the shape of their rows. */
    static ShopTable read(ShopHeader header, Lines lines, Consumer<String> notes) {
        boolean saysMachines =
                lines.nextIs(line -> MACHINES_CAPTION.matcher(line.text()).matches());
        skipCaption(lines, saysMachines ? MACHINES_CAPTION : TIMES_CAPTION);
        NumberBlock block = new NumberBlock(lines);
        block.peek("the times");
        ShopTable table;
        if (saysMachines || startsWithMachines(header, block.rest(), lines))
            table = machinesAndTimes(header, block, lines);
        else if (header.style() == Style.TWO_SEEDS
                || lines.nextIs(line -> MACHINES_CAPTION.matcher(line.text()).matches()))
            table = timesAndMachines(header, block, lines);
        else if (isUneven(header, block.rest(), lines)) table = pairs(header, block.takeAll(), lines);
        else if (isPairs(header, block.rest()))
            table = pairs(header, block.take(header.jobs(), 2 * header.machines()), lines);
        else if (NaderiLayout.fits(header, block.rest())
                && !isHybrid(header, block.rest())
                && !goesOnWithMachines(header, block.rest()))
            table = new ShopTable(header, List.of(NaderiLayout.read(header, block, notes)), true);
        else if (isHybrid(header, block.rest())) table = hybrid(header, block);
        else if (goesOnWithMachines(header, block.rest())) table = timesAndMachines(header, block, lines);
        else table = matrix(header, block);
        block.requireEnd();
        return table;
    }

    private static void skipCaption(Lines lines, Pattern caption) {
        if (lines.nextIs(
                line -> !line.startsWithNumber() && caption.matcher(line.text()).matches())) lines.next("a caption");
    }

    /** With twice as many jobs as machines, a row of pairs is as wide as a machine's row. */
    private static boolean isPairs(ShopHeader header, List<Line> rows) {
        int width = 2 * header.machines();
        if (rows.get(0).width() != width) return false;
        return width != header.jobs()
                || rows.size() == header.jobs()
                || (header.machines() > 1
                        && rows.stream().filter(row -> row.width() == width).allMatch(row -> isTour(row.ticks(), 2)));
    }

    /** Routes of other lengths. A full table whose last line was cut short, or that has one damaged row, is none. */
    private static boolean isUneven(ShopHeader header, List<Line> rows, Lines lines) {
        Set<Integer> widths = rows.stream().map(Line::width).collect(Collectors.toSet());
        if (!header.style().isBare()
                || rows.size() != header.jobs()
                || widths.stream().anyMatch(width -> width % 2 != 0)) return false;
        if (Stream.of(header.machines(), 2 * header.machines(), header.jobs())
                .anyMatch(plain -> widths.equals(Set.of(plain)))) return false;
        boolean onlyLastIsShort =
                rows.subList(0, rows.size() - 1).stream().allMatch(row -> row.width() == 2 * header.machines());
        if (onlyLastIsShort && !lines.hasNext() && lines.endsAbruptly()) return false;
        return rows.stream().map(Line::ticks).allMatch(row -> IntStream.range(0, row.length / 2)
                .allMatch(pair -> row[2 * pair] % Ticks.PER_UNIT == 0 && row[2 * pair] <= Ticks.of(header.machines())));
    }

    /** Every row of the first table names each machine once, and a second follows of which that is not true. */
    private static boolean startsWithMachines(ShopHeader header, List<Line> rows, Lines lines) {
        Predicate<Line> isRoute =
                row -> row.width() == header.machines() && row.isAllNumbers() && isTour(row.ticks(), 1);
        if (header.machines() < 2
                || rows.size() < header.jobs()
                || !rows.subList(0, header.jobs()).stream().allMatch(isRoute)) return false;
        if (rows.size() == header.jobs())
            return lines.nextIs(line -> TIMES_CAPTION.matcher(line.text()).matches());
        return rows.size() == 2 * header.jobs() && !rows.stream().allMatch(isRoute);
    }

    /** In a square file, only one row too many and a first row that could count machines give the stages away. */
    private static boolean isHybrid(ShopHeader header, List<Line> rows) {
        if (!header.style().isBare() || rows.size() < 2) return false;
        if (rows.get(0).width() != header.machines() || rows.get(1).width() != header.jobs()) return false;
        return header.jobs() != header.machines()
                || (rows.size() == header.machines() + 1
                        && Arrays.stream(rows.get(0).ticks()).allMatch(units -> units <= Ticks.of(header.jobs())));
    }

    private static boolean goesOnWithMachines(ShopHeader header, List<Line> rows) {
        return rows.size() > header.jobs()
                && rows.get(0).width() == header.machines()
                && isTour(rows.get(header.jobs()).ticks(), 1);
    }

    /** Whether the numbers, taken at this stride, name each machine once, from 0 or from 1. */
    private static boolean isTour(long[] row, int stride) {
        long[] sorted = IntStream.range(0, row.length / stride)
                .mapToLong(step -> row[step * stride])
                .sorted()
                .toArray();
        return (sorted[0] == 0 || sorted[0] == Ticks.of(1))
                && IntStream.range(0, sorted.length).allMatch(step -> sorted[step] == sorted[0] + Ticks.of(step));
    }

    private static ShopTable matrix(ShopHeader header, NumberBlock block) {
        Line first = block.peek("the times");
        Style style = header.style();
        List<Rows> fitting = Stream.of(style.usualRows, Rows.JOBS, Rows.MACHINES)
                .distinct()
                .filter(rows -> first.width() == (rows == Rows.JOBS ? header.machines() : header.jobs()))
                .toList();
        if (fitting.isEmpty())
            throw first.fault("a row of " + Names.count(first.width(), "number") + " does not fit "
                    + Names.count(header.jobs(), "job") + " on " + Names.count(header.machines(), "machine"));
        long[][] table =
                ticks(block.take(fitting.get(0) == Rows.JOBS ? header.jobs() : header.machines(), first.width()));
        // Some files give the machines first, so a bare header can also be read the other way round.
        List<Rows> possible = style.isBare() && fitting.contains(Rows.JOBS)
                ? Stream.concat(fitting.stream(), Stream.of(Rows.values()))
                        .distinct()
                        .toList()
                : fitting;
        Function<List<Rows>, Stream<PossibleShop>> readAs =
                kinds -> Stream.of(style.usualProblem, style.otherProblem).flatMap(problem -> kinds.stream()
                        .map(rows -> PossibleShop.of(
                                problem,
                                rows,
                                rows == Rows.JOBS ? table[0].length : table.length,
                                jobsOfTimes(table, rows))));
        List<PossibleShop> candidates = Stream.concat(
                        readAs.apply(fitting), readAs.apply(possible.subList(fitting.size(), possible.size())))
                .toList();
        return new ShopTable(header, candidates, !style.isBare());
    }

    private static ShopTable hybrid(ShopHeader header, NumberBlock block) {
        Line counts = block.take(1, header.machines()).get(0);
        List<Integer> units = IntStream.range(0, header.machines())
                .mapToObj(stage ->
                        (int) Math.min(Integer.MAX_VALUE, counts.count(stage, "machines at stage " + (stage + 1))))
                .toList();
        long[][] times = ticks(block.take(header.machines(), header.jobs()));
        // Naderi's rows are jobs, so a square table could be either.
        List<Rows> kinds =
                header.jobs() == header.machines() ? List.of(Rows.MACHINES, Rows.JOBS) : List.of(Rows.MACHINES);
        return new ShopTable(
                header,
                kinds.stream()
                        .map(rows -> new PossibleShop(
                                Problem.FLEXIBLE_LINE,
                                rows,
                                name -> FlexibleLine.hybrid(
                                        name, Names.numbered("S", header.machines()), units, jobsOfTimes(times, rows))))
                        .toList(),
                false);
    }

    private static ShopTable pairs(ShopHeader header, List<Line> rows, Lines lines) {
        List<Job> jobs = new PairRows(rows, 0, header.machines()).jobs();
        return RuizAppendix.read(header, jobs, lines)
                .shop(header)
                .map(shop -> new ShopTable(header, List.of(shop), true))
                .orElseGet(() -> routed(header, jobs, true));
    }

    private static ShopTable machinesAndTimes(ShopHeader header, NumberBlock first, Lines lines) {
        List<Line> rows = first.take(header.jobs(), header.machines());
        NumberBlock second = secondTable(first, lines, TIMES_CAPTION, "the table of times");
        long[][] times = ticks(second.take(header.jobs(), header.machines()));
        second.requireEnd();
        return new ShopTable(
                header,
                routed(header, new PairRows(rows, ticks(rows), times, header.machines()).jobs(), false)
                        .candidates(),
                true);
    }

    private static NumberBlock secondTable(NumberBlock first, Lines lines, Pattern caption, String what) {
        if (first.rest().isEmpty()) skipCaption(lines, caption);
        NumberBlock second = first.rest().isEmpty() ? new NumberBlock(lines) : first;
        second.peek(what);
        return second;
    }

    private static ShopTable timesAndMachines(ShopHeader header, NumberBlock first, Lines lines) {
        long[][] times = ticks(first.take(header.jobs(), header.machines()));
        NumberBlock second = secondTable(first, lines, MACHINES_CAPTION, "the table of machines");
        List<Line> rows = second.take(header.jobs(), header.machines());
        for (Line row : rows) {
            if (!isTour(row.ticks(), 1))
                throw row.fault("the job should visit each of the " + header.machines() + " machines once");
        }
        // Some copies of Taillard's open shops end with their best makespan.
        if (second.rest().size() == 1 && second.rest().get(0).width() == 1) second.take(1, 1);
        second.requireEnd();
        return routed(header, new PairRows(rows, ticks(rows), times, header.machines()).jobs(), false);
    }

    /** Taillard's two tables serve job shops and open shops alike. Pairs stand for routes. */
    private static ShopTable routed(ShopHeader header, List<Job> jobs, boolean inPairs) {
        List<Problem> problems = new ArrayList<>(List.of(Problem.JOB_SHOP));
        if (jobs.stream()
                .allMatch(job -> job.route().size() == header.machines()
                        && job.route().stream()
                                        .map(Job.Step::machine)
                                        .distinct()
                                        .count()
                                == header.machines())) problems.add(Problem.OPEN_SHOP);
        if (inPairs && Routes.visitAllInTurn(jobs, header.machines())) problems.add(0, Problem.FLOW_SHOP);
        return new ShopTable(
                header,
                problems.stream()
                        .map(problem -> PossibleShop.of(problem, Rows.JOBS, header.machines(), jobs))
                        .toList(),
                inPairs);
    }

    static List<Job> jobsOfTimes(long[][] table, Rows rows) {
        return IntStream.range(0, rows == Rows.JOBS ? table.length : table[0].length)
                .mapToObj(job -> Job.withTimes(
                        "J" + (job + 1),
                        rows == Rows.JOBS
                                ? table[job]
                                : Arrays.stream(table)
                                        .mapToLong(row -> row[job])
                                        .toArray()))
                .toList();
    }

    static long[][] ticks(List<Line> rows) {
        return rows.stream().map(Line::ticks).toArray(long[][]::new);
    }
}
