package io.swarmshop.io.internal.benchmark;

import io.swarmshop.common.InputException;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.io.internal.file.Lines;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.problem.flowshop.FlowShop;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The OR-Library's weighted tardiness on one machine: n times, n weights and n due dates for each instance, with no sizes. */
public final class TardinessText implements InstanceFormat {
    private static final Pattern SIZE_IN_NAME = Pattern.compile("(?i)(?<![a-z])wt[ _-]?([1-9]\\d{0,3})(?!\\d)");
    private static final Pattern BARE_NUMBERS = Pattern.compile("[\\d\\s\\x1A]++");
    private static final Set<Long> PUBLISHED_SIZES = Set.of(40L, 50L, 100L);
    private static final int PUBLISHED_INSTANCES = 125;
    private static final int NUMBERS_A_LINE = 20;

    @Override
    public boolean recognises(TextFile file) {
        return BARE_NUMBERS.matcher(file.text()).matches() && jobsIn(file).isPresent();
    }

    @Override
    public List<Instance> read(TextFile file) {
        int jobs = jobsIn(file).orElseThrow();
        long[] numbers =
                linesOf(file).flatMapToLong(line -> Arrays.stream(line.ticks())).toArray();
        if (numbers.length % (3 * jobs) != 0)
            throw new InputException("an instance of " + jobs + " jobs has " + 3 * jobs
                    + " numbers, but the last one has only " + numbers.length % (3 * jobs));
        int count = numbers.length / (3 * jobs);
        file.notes()
                .accept("read as the OR-Library's times, weights and due dates of " + Names.count(jobs, "job")
                        + " on one machine, made for the objective weighted-tardiness");
        return IntStream.range(0, count)
                .<Instance>mapToObj(index -> new FlowShop(
                        count == 1 ? file.name() : file.name() + "-" + (index + 1),
                        List.of("M1"),
                        jobsAt(numbers, 3 * jobs * index, jobs)))
                .toList();
    }

    /** The name says how many, provided that the first line is as long as it then must be. */
    private static OptionalInt jobsIn(TextFile file) {
        int width = linesOf(file).findFirst().map(Line::width).orElse(0);
        Matcher named = SIZE_IN_NAME.matcher(file.name());
        if (named.find()) {
            int jobs = Integer.parseInt(named.group(1));
            if (width >= Math.min(jobs, NUMBERS_A_LINE)) return OptionalInt.of(jobs);
        }
        if (width != NUMBERS_A_LINE) return OptionalInt.empty();
        long numbers = linesOf(file).mapToLong(Line::width).sum();
        long jobs = numbers / (3 * PUBLISHED_INSTANCES);
        return PUBLISHED_SIZES.contains(jobs) && numbers == jobs * 3 * PUBLISHED_INSTANCES
                ? OptionalInt.of((int) jobs)
                : OptionalInt.empty();
    }

    private static List<Job> jobsAt(long[] numbers, int first, int jobs) {
        return IntStream.range(0, jobs)
                .mapToObj(job -> Job.withTimes("J" + (job + 1), numbers[first + job])
                        .withWeight(numbers[first + jobs + job])
                        .withDue(numbers[first + 2 * jobs + job]))
                .toList();
    }

    private static Stream<Line> linesOf(TextFile file) {
        Lines lines = new Lines(file.text());
        return Stream.generate(() -> lines.hasNext() ? Optional.of(lines.next("numbers")) : Optional.<Line>empty())
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }
}
