package io.swarmshop.model;

import io.swarmshop.common.Ranks;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The textbook's rules of thumb for which job should go early, one for each objective. */
final class Priorities {
    private Priorities() {}

    /** A fair order of the jobs, found without trying any. */
    static int[] dispatchOrder(Shop shop, Objective objective) {
        return ascending(
                shop,
                switch (objective) {
                    case FLOW_TIME -> job -> (double) (job.release() + job.totalTime());
                    case WEIGHTED_COMPLETION ->
                        job -> (double) (job.release() + job.totalTime()) / (double) job.weight();
                    case TARDINESS, WEIGHTED_TARDINESS, MAX_LATENESS, TARDY_JOBS, WEIGHTED_TARDY_JOBS ->
                        job -> (double) job.due();
                    default -> job -> (double) job.release() - slope(job);
                });
    }

    /** By operation: its place in a fair order. The most urgent go first, unless the objective has a rule for jobs. */
    static int[] operationRanks(Shop shop, Objective objective, int[] jobOf, long[] urgency) {
        int[] jobRanks = Ranks.of(dispatchOrder(shop, objective));
        boolean byUrgencyAlone = objective == Objective.MAKESPAN || objective == Objective.IDLE_TIME;
        return Ranks.of(IntStream.range(0, jobOf.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(operation -> byUrgencyAlone ? 0 : jobRanks[jobOf[operation]])
                        .thenComparingLong(operation -> -urgency[operation]))
                .mapToInt(Integer::intValue)
                .toArray());
    }

    /** NEH takes the longest job first. That suits the makespan, but sums over jobs do better by their own rule. */
    static int[] insertionOrder(Shop shop, Objective objective) {
        boolean longestFirst = objective == Objective.MAKESPAN || objective == Objective.IDLE_TIME;
        return longestFirst ? ascending(shop, job -> (double) -job.totalTime()) : dispatchOrder(shop, objective);
    }

    /** Palmer's (1965) index, scaled to a time: high for a job whose operations grow longer along the line. */
    private static double slope(Job job) {
        int machines = job.route().size();
        double slope = 0;
        for (int step = 0; step < machines; step++) slope += (2.0 * step + 1 - machines) * (double) job.time(step);
        return slope / machines;
    }

    private static int[] ascending(Shop shop, ToDoubleFunction<Job> measure) {
        return Ranks.ascending(
                shop.jobCount(), job -> measure.applyAsDouble(shop.jobs().get(job)));
    }
}
