package io.swarmshop.io.internal.format;

import io.swarmshop.common.Ticks;
import io.swarmshop.io.internal.file.Line;
import io.swarmshop.model.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Jobs from lines of pairs "machine time", which may differ in length. Machines count from 0 if any is 0, and else from 1. */
public final class PairRows {
    private final List<Job> jobs = new ArrayList<>();

    /** {@code first} is the index of each line's first machine. */
    public PairRows(List<Line> rows, int first, int machines) {
        this(rows, everyOther(rows, first), everyOther(rows, first + 1), machines);
    }

    /** For machines and times that stand apart. The rows are those of the machines. */
    public PairRows(List<Line> rows, long[][] visited, long[][] times, int machines) {
        int lowest = Arrays.stream(visited).flatMapToLong(Arrays::stream).anyMatch(machine -> machine == 0) ? 0 : 1;
        for (int job = 0; job < rows.size(); job++) {
            List<Job.Step> route = new ArrayList<>();
            for (int step = 0; step < visited[job].length; step++) {
                long machine = visited[job][step] / Ticks.PER_UNIT - lowest;
                if (visited[job][step] % Ticks.PER_UNIT != 0 || machine >= machines)
                    throw rows.get(job)
                            .fault("there is no machine " + Ticks.format(visited[job][step]) + "; they count from "
                                    + lowest + " to " + (lowest + machines - 1));
                route.add(new Job.Step((int) machine, times[job][step]));
            }
            jobs.add(Job.of("J" + (job + 1), route));
        }
    }

    public List<Job> jobs() {
        return jobs;
    }

    public int machinesUsed() {
        return 1
                + jobs.stream()
                        .flatMap(job -> job.route().stream())
                        .mapToInt(Job.Step::machine)
                        .max()
                        .orElse(0);
    }

    private static long[][] everyOther(List<Line> rows, int first) {
        return rows.stream()
                .map(Line::ticks)
                .map(row -> IntStream.iterate(first, index -> index < row.length, index -> index + 2)
                        .mapToLong(index -> row[index])
                        .toArray())
                .toArray(long[][]::new);
    }
}
