package io.swarmshop.tree.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** One machine, for total or weighted tardiness: from the back, where the finish of the last job is known (Baker and Trietsch, chapter 3). */
final class TardinessBranching extends OrderBranching {
    private final Objective objective;
    private final boolean strong;
    private final long total;

    TardinessBranching(Shop shop, Objective objective, boolean strong) {
        super(shop);
        this.objective = objective;
        this.strong = strong;
        total = shop.jobs().stream().mapToLong(Job::totalTime).sum();
    }

    @Override
    public String rule() {
        return "The order is built from the back: each branch puts one more job in front of those already placed.";
    }

    @Override
    public String inWords(int[] path) {
        return path.length == 0
                ? super.inWords(path)
                : (path.length < depth() ? "…, " : "") + Working.listed(shop, backwards(path));
    }

    @Override
    List<Integer> orderOf(int[] path) {
        return IntStream.concat(Arrays.stream(jobsLeft(path)), backwards(path))
                .boxed()
                .toList();
    }

    @Override
    public long bound(int[] path, Working working) {
        List<List<String>> rows = new ArrayList<>();
        long bound = 0;
        long end = total;
        for (int job : path) {
            bound += cost(job(job).name(), end, job(job), weightOf(job), rows, working);
            end -= job(job).totalTime();
        }
        int[] left = strong ? jobsLeft(path) : new int[0];
        long[] times = Arrays.stream(left)
                .mapToLong(job -> job(job).totalTime())
                .sorted()
                .toArray();
        List<Job> byDue = Arrays.stream(left)
                .mapToObj(this::job)
                .sorted(Comparator.comparingLong(Job::due))
                .toList();
        long lightest = Arrays.stream(left).mapToLong(this::weightOf).min().orElse(0);
        for (int place = left.length - 1; place >= 0; place--) {
            bound += cost("place " + (place + 1), end, byDue.get(place), lightest, rows, working);
            end -= times[place];
        }
        long sum = bound;
        working.add(() -> new Working.Step(
                "The jobs at the back have their finishes. "
                        + (left.length == 0
                                ? ""
                                : "At best, the open places finish as the shortest jobs first would, and meet the due dates in rising order"
                                        + (objective == Objective.WEIGHTED_TARDINESS
                                                ? ", with the least weight. "
                                                : ". "))
                        + "The sum is the bound: " + objective.format(sum) + ".",
                List.of("Job", "finish", "d", objective.title().toLowerCase(Locale.ROOT)),
                rows,
                Set.of()));
        return bound;
    }

    private long cost(String name, long end, Job due, long weight, List<List<String>> rows, Working working) {
        long cost = weight * Math.max(0, end - due.due());
        if (working.isWanted())
            rows.add(0, List.of(name, Ticks.format(end), FinishBound.dueOf(due), objective.format(cost)));
        return cost;
    }

    private long weightOf(int job) {
        return objective == Objective.WEIGHTED_TARDINESS ? job(job).weight() : 1;
    }

    private static IntStream backwards(int[] path) {
        return IntStream.range(0, path.length).map(place -> path[path.length - 1 - place]);
    }
}
