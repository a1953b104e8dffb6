package io.swarmshop.rules.internal;

import io.swarmshop.common.Ranks;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Johnson's (1954) order for two machines, which may stand for the first and the last few of a longer line. */
public final class JohnsonOrder {
    private JohnsonOrder() {}

    /** From each job's time on the first machine and on the second. */
    public static int[] of(long[] head, long[] tail) {
        IntStream early = Arrays.stream(Ranks.ascending(head.length, job -> (double) head[job]))
                .filter(job -> head[job] < tail[job]);
        IntStream late = Arrays.stream(Ranks.ascending(head.length, job -> (double) -tail[job]))
                .filter(job -> head[job] >= tail[job]);
        return IntStream.concat(early, late).toArray();
    }

    /** The order with so many machines merged at each end. Times are by job and machine. */
    public static int[] merging(int machines, long[][] times) {
        return of(
                Arrays.stream(times)
                        .mapToLong(job -> Arrays.stream(job, 0, machines).sum())
                        .toArray(),
                Arrays.stream(times)
                        .mapToLong(job -> Arrays.stream(job, job.length - machines, job.length)
                                .sum())
                        .toArray());
    }
}
