package io.swarmshop.tree.internal;

import io.swarmshop.common.Ranks;
import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One machine with release dates, for the largest lateness: from the front, with preemptive EDD as the bound (Pinedo, section 3.2). */
final class LatenessBranching extends OrderBranching {
    private final boolean strong;
    private final FinishBound finishes;

    LatenessBranching(Shop shop, boolean strong) {
        super(shop);
        this.strong = strong;
        finishes = new FinishBound(shop, Objective.MAX_LATENESS);
    }

    @Override
    public String rule() {
        return "Each branch puts one more job behind those already placed. A job gets no branch if another could be finished before its release.";
    }

    @Override
    public int[] movesAfter(int[] path) {
        long now = place(path, new long[depth()]);
        int[] left = jobsLeft(path);
        IntToLongFunction start = job -> Math.max(now, job(job).release());
        return Arrays.stream(left)
                .filter(job -> Arrays.stream(left)
                        .noneMatch(other -> start.applyAsLong(other) < job(job).release()
                                && start.applyAsLong(other) + job(other).totalTime() <= job(job).release()))
                .toArray();
    }

    @Override
    public long bound(int[] path, Working working) {
        long[] ends = new long[depth()];
        long now = place(path, ends);
        int[] left = jobsLeft(path);
        long[] heads = Arrays.stream(left)
                .mapToLong(job -> Math.max(now, job(job).release()))
                .toArray();
        long[] times =
                Arrays.stream(left).mapToLong(job -> job(job).totalTime()).toArray();
        long[] relaxed = strong
                ? Preemptive.ends(
                        heads,
                        times,
                        Arrays.stream(left).mapToLong(job -> job(job).due()).toArray())
                : IntStream.range(0, left.length)
                        .mapToLong(index -> heads[index] + times[index])
                        .toArray();
        for (int index = 0; index < left.length; index++) ends[left[index]] = relaxed[index];
        long bound = finishes.of(ends, "", new Working());
        working.add(() -> step(ends, now, left.length, bound));
        return bound;
    }

    private long place(int[] path, long[] ends) {
        long now = 0;
        for (int job : path) {
            now = Math.max(now, job(job).release()) + job(job).totalTime();
            ends[job] = now;
        }
        return now;
    }

    private Working.Step step(long[] ends, long now, int left, long bound) {
        int[] byEnd = Ranks.ascending(ends.length, job -> (double) ends[job]);
        String how = left == 0
                ? ""
                : strong
                        ? "From t = " + Ticks.format(now)
                                + " the other jobs go by due date, and one that is due sooner may interrupt. "
                        : "Each other job is timed as if it came next. ";
        return new Working.Step(
                how + "The largest lateness is the bound: " + Ticks.format(bound) + ".",
                List.of("Job", "r", "p", "finish", "d", "lateness"),
                Arrays.stream(byEnd)
                        .mapToObj(job -> List.of(
                                job(job).name(),
                                Ticks.format(job(job).release()),
                                Ticks.format(job(job).totalTime()),
                                Ticks.format(ends[job]),
                                FinishBound.dueOf(job(job)),
                                job(job).hasDueDate() ? Ticks.format(ends[job] - job(job).due()) : "none"))
                        .toList(),
                IntStream.range(0, byEnd.length)
                        .filter(row -> ends[byEnd[row]] - job(byEnd[row]).due() == bound)
                        .boxed()
                        .collect(Collectors.toSet()));
    }
}
