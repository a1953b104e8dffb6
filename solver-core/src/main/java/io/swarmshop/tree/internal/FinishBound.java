package io.swarmshop.tree.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.model.ShopScorer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** A bound for any objective: its value if every job finished as early as it still could. */
final class FinishBound {
    private final Shop shop;
    private final Objective objective;
    private final ShopScorer scorer;
    private final int[] jobs;

    FinishBound(Shop shop, Objective objective) {
        this.shop = shop;
        this.objective = objective;
        scorer = new ShopScorer(shop, List.of(objective));
        jobs = IntStream.range(0, shop.jobCount()).toArray();
    }

    /** The bound on idle time is 0, since it does not follow from the jobs. */
    long of(long[] finishes, String assumption, Working working) {
        long[] value = new long[1];
        scorer.score(jobs, jobs.length, finishes, 0, value);
        working.add(() -> new Working.Step(
                assumption + " So the " + objective.title().toLowerCase(Locale.ROOT) + " is at least "
                        + objective.format(value[0]) + ".",
                objective.needsDueDates() ? List.of("Job", "earliest finish", "d") : List.of("Job", "earliest finish"),
                Arrays.stream(jobs)
                        .mapToObj(job -> List.of(
                                        shop.jobNames().get(job),
                                        Ticks.format(finishes[job]),
                                        dueOf(shop.jobs().get(job)))
                                .subList(0, objective.needsDueDates() ? 3 : 2))
                        .toList(),
                Set.of()));
        return value[0];
    }

    static String dueOf(Job job) {
        return job.hasDueDate() ? Ticks.format(job.due()) : "none";
    }
}
