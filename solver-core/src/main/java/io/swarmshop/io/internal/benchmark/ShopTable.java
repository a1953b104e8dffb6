package io.swarmshop.io.internal.benchmark;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.Hints.Rows;
import io.swarmshop.io.internal.benchmark.ShopHeader.Style;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the numbers under a header may stand for, the likeliest first.
 *
 * @param decided whether the layout speaks for the first candidate, so that the others are taken only on request
 */
record ShopTable(ShopHeader header, List<Candidate> candidates, boolean decided) {
    private static final Pattern TIMES_CAPTION = Pattern.compile("(?i).*times.*");
    private static final Pattern MACHINES_CAPTION = Pattern.compile("(?i)machines\\s*:?");

    /** Tells the layouts apart by the shape of their rows. */
    static ShopTable read(ShopHeader header, Lines lines) {
        skipCaption(lines, TIMES_CAPTION);
        NumberBlock block = new NumberBlock(lines);
        block.peek("the times");
        ShopTable table;
        if (header.style() == Style.TWO_SEEDS
                || lines.nextIs(line -> MACHINES_CAPTION.matcher(line.text()).matches()))
            table = timesAndMachines(header, block, lines);
        else if (isPairs(header, block.rest())) table = pairs(header, block);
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
        List<Candidate> candidates = Stream.of(style.usualProblem, style.otherProblem)
                .flatMap(problem -> fitting.stream()
                        .map(rows -> Candidate.of(problem, rows, header.machines(), jobsOfTimes(table, rows))))
                .toList();
        return new ShopTable(header, candidates, !style.isBare());
    }

    private static ShopTable hybrid(ShopHeader header, NumberBlock block) {
        Line counts = block.take(1, header.machines()).get(0);
        List<Integer> units = IntStream.range(0, header.machines())
                .mapToObj(stage ->
                        (int) Math.min(Integer.MAX_VALUE, counts.count(stage, "machines at stage " + (stage + 1))))
                .toList();
        List<Job> jobs = jobsOfTimes(ticks(block.take(header.machines(), header.jobs())), Rows.MACHINES);
        Candidate line = new Candidate(
                Problem.FLEXIBLE_LINE,
                Rows.MACHINES,
                name -> FlexibleLine.hybrid(name, Names.numbered("S", header.machines()), units, jobs));
        return new ShopTable(header, List.of(line), true);
    }

    private static ShopTable pairs(ShopHeader header, NumberBlock block) {
        List<Line> rows = block.take(header.jobs(), 2 * header.machines());
        long[][] table = ticks(rows);
        return routed(header, rows, everyOther(table, 0), everyOther(table, 1), true);
    }

    private static ShopTable timesAndMachines(ShopHeader header, NumberBlock first, Lines lines) {
        long[][] times = ticks(first.take(header.jobs(), header.machines()));
        NumberBlock second = first;
        if (first.rest().isEmpty()) {
            skipCaption(lines, MACHINES_CAPTION);
            second = new NumberBlock(lines);
        }
        second.peek("the table of machines");
        List<Line> rows = second.take(header.jobs(), header.machines());
        for (Line row : rows) {
            if (!isTour(row.ticks(), 1))
                throw row.fault("the job should visit each of the " + header.machines() + " machines once");
        }
        // Some copies of Taillard's open shops end with their best makespan.
        if (second.rest().size() == 1 && second.rest().get(0).width() == 1) second.take(1, 1);
        second.requireEnd();
        return routed(header, rows, ticks(rows), times, false);
    }

    /** Taillard's two tables serve job shops and open shops alike. Pairs stand for routes. */
    private static ShopTable routed(
            ShopHeader header, List<Line> rows, long[][] machines, long[][] times, boolean inPairs) {
        int lowest = Arrays.stream(machines).flatMapToLong(Arrays::stream).anyMatch(machine -> machine == 0) ? 0 : 1;
        List<Job> jobs = new ArrayList<>();
        for (int job = 0; job < header.jobs(); job++) {
            List<Job.Step> route = new ArrayList<>();
            for (int step = 0; step < header.machines(); step++) {
                long machine = machines[job][step] / Ticks.PER_UNIT - lowest;
                if (machines[job][step] % Ticks.PER_UNIT != 0 || machine >= header.machines())
                    throw rows.get(job)
                            .fault("there is no machine " + Ticks.format(machines[job][step]) + "; they count from "
                                    + lowest + " to " + (lowest + header.machines() - 1));
                route.add(new Job.Step((int) machine, times[job][step]));
            }
            jobs.add(Job.of("J" + (job + 1), route));
        }
        List<Problem> problems = new ArrayList<>(List.of(Problem.JOB_SHOP));
        if (Arrays.stream(machines)
                .allMatch(route ->
                        isTour(route, 1) && Arrays.stream(route).anyMatch(machine -> machine == Ticks.of(lowest))))
            problems.add(Problem.OPEN_SHOP);
        if (inPairs && jobs.stream().allMatch(ShopTable::visitsInTurn)) problems.add(0, Problem.FLOW_SHOP);
        return new ShopTable(
                header,
                problems.stream()
                        .map(problem -> Candidate.of(problem, Rows.JOBS, header.machines(), jobs))
                        .toList(),
                inPairs);
    }

    private static boolean visitsInTurn(Job job) {
        return IntStream.range(0, job.route().size())
                .allMatch(step -> job.route().get(step).machine() == step);
    }

    private static List<Job> jobsOfTimes(long[][] table, Rows rows) {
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

    private static long[][] everyOther(long[][] table, int offset) {
        return Arrays.stream(table)
                .map(row -> IntStream.range(0, row.length / 2)
                        .mapToLong(pair -> row[2 * pair + offset])
                        .toArray())
                .toArray(long[][]::new);
    }

    private static long[][] ticks(List<Line> rows) {
        return rows.stream().map(Line::ticks).toArray(long[][]::new);
    }
}
