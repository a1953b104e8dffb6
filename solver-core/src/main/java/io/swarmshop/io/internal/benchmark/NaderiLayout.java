package io.swarmshop.io.internal.benchmark;

import io.swarmshop.io.Hints;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Naderi's files have no labels: perhaps a row of due dates or of machines at each stage, a row of times for each job, and perhaps a matrix of setups for each machine. */
final class NaderiLayout {
    /** More machines at a stage than this are rather the times of a job too many. */
    private static final int MOST_UNITS = 10;

    private NaderiLayout() {}

    /** Only if there is more than the times, and every row has its width. */
    static boolean fits(ShopHeader header, List<Line> rows) {
        int jobs = header.jobs();
        long extra = rows.size() - (long) jobs;
        long setups = (long) jobs * header.machines();
        int first = extra == 1 || extra == setups + 1 ? 1 : 0;
        if (!header.style().isBare() || jobs < 2 || (first == 0 && extra != setups)) return false;
        return (first == 0
                        || countsMachines(header, rows.get(0))
                        || (rows.get(0).width() == jobs && (jobs != header.machines() || outlastsTheJobs(rows, jobs))))
                && IntStream.range(first, rows.size())
                        .allMatch(row -> rows.get(row).width() == (row < first + jobs ? header.machines() : jobs));
    }

    static PossibleShop read(ShopHeader header, NumberBlock block, Consumer<String> notes) {
        int size = header.jobs();
        Optional<Line> first = block.rest().size() % size == 0
                ? Optional.empty()
                : Optional.of(block.take(1, block.peek("a row").width()).get(0));
        Optional<Line> units = first.filter(row -> countsMachines(header, row));
        List<Job> plain = ShopTable.jobsOfTimes(ShopTable.ticks(block.take(size, header.machines())), Hints.Rows.JOBS);
        List<Job> jobs = first.filter(any -> units.isEmpty())
                .map(Line::ticks)
                .map(dues -> IntStream.range(0, size)
                        .mapToObj(job -> plain.get(job).withDue(dues[job]))
                        .toList())
                .orElse(plain);
        first.ifPresent(row -> notes.accept("line " + row.number() + " is read as "
                + (units.isPresent() ? "the number of machines at each stage" : "the due dates")));
        boolean hasSetups = !block.rest().isEmpty();
        if (hasSetups)
            notes.accept("the lines from " + block.peek("the setups").number()
                    + " on are read as each machine's setups, from the row to the column");
        SizeLimits.requireSetups(hasSetups ? (long) size * size * header.machines() : 0);
        List<Setups> setups = Stream.generate(() ->
                        hasSetups ? new Setups(ShopTable.ticks(block.take(size, size)), new long[0]) : Setups.NONE)
                .limit(header.machines())
                .toList();
        if (units.isEmpty())
            return hasSetups
                    ? PossibleShop.cell(jobs, setups)
                    : PossibleShop.of(Problem.FLOW_SHOP, Hints.Rows.JOBS, header.machines(), jobs);
        List<Integer> counts = units.get().words().map(Integer::valueOf).toList();
        return new PossibleShop(
                Problem.FLEXIBLE_LINE,
                Hints.Rows.JOBS,
                name -> new FlexibleLine(name, Names.numbered("S", header.machines()), counts, jobs, setups));
    }

    private static boolean countsMachines(ShopHeader header, Line row) {
        return row.width() == header.machines()
                && row.words()
                        .allMatch(word -> word.matches("[1-9]\\d?")
                                && Integer.parseInt(word) <= Math.min(MOST_UNITS, header.jobs()));
    }

    /** In a square file, due dates differ from a row of times only in their size. */
    private static boolean outlastsTheJobs(List<Line> rows, int jobs) {
        return jobs * Arrays.stream(rows.get(0).ticks()).sum()
                > rows.subList(1, jobs + 1).stream()
                                .flatMapToLong(row -> Arrays.stream(row.ticks()))
                                .sum()
                        * Math.max(2, jobs / 2);
    }
}
