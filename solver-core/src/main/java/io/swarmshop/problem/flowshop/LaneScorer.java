package io.swarmshop.problem.flowshop;

import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.ShopScorer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Runs the flow shop recurrence for many orders side by side, one in each lane of an array, in a loop that the JIT turns
 * into vector instructions. Fetching each lane's time cannot be vectorised, so several machines' times share one int.
 */
final class LaneScorer {
    static final int LANES = 128;
    /** Leaves room for the difference of two finishes. */
    private static final long LARGEST_HORIZON = 1L << 30;

    private final ShopScorer scorer;
    private final long grain;
    private final long totalWork;
    private final int bits;
    private final int machines;
    private final int machinesPerWord;
    private final boolean makespanOnly;
    /** By word and job, in grains. */
    private final int[][] packedTimes;

    private final int[] releases;
    /** By machine and lane: when it is free. Row 0 is ahead of the first machine, and holds the release dates. An odd number of machines gets one more, which takes no time. */
    private final int[][] free;

    private final int[] jobs = new int[LANES];
    private final int[] words = new int[LANES];
    private final int[][] orders = new int[LANES][];
    private final long[][] finishes;

    private LaneScorer(FlowShop shop, List<Objective> objectives, long grain) {
        this.grain = grain;
        long[][] times = shop.times();
        scorer = new ShopScorer(shop, objectives);
        totalWork = shop.jobs().stream().mapToLong(Job::totalTime).sum();
        bits = bitsFor(shop, grain);
        machinesPerWord = Integer.SIZE / bits / 2 * 2;
        machines = shop.machineCount();
        packedTimes = new int[(shop.machineCount() - 1) / machinesPerWord + 1][times.length];
        for (int job = 0; job < times.length; job++) {
            for (int machine = 0; machine < shop.machineCount(); machine++)
                packedTimes[machine / machinesPerWord][job] |=
                        (int) (times[job][machine] / grain) << (machine % machinesPerWord * bits);
        }
        boolean released = shop.jobs().stream().anyMatch(job -> job.release() > 0);
        releases = released
                ? shop.jobs().stream()
                        .mapToInt(job -> (int) (job.release() / grain))
                        .toArray()
                : new int[0];
        free = new int[machines + machines % 2 + 1][LANES];
        makespanOnly = objectives.equals(List.of(Objective.MAKESPAN));
        finishes = new long[makespanOnly ? 0 : LANES][times.length];
    }

    /** Empty if a finish, or two times, might not fit in an int. */
    static Optional<LaneScorer> of(FlowShop shop, List<Objective> objectives) {
        long grain = shop.grain();
        long horizon = shop.jobs().stream().mapToLong(Job::release).max().orElseThrow()
                + shop.jobs().stream().mapToLong(Job::totalTime).sum();
        return horizon / grain < LARGEST_HORIZON && bitsFor(shop, grain) <= Integer.SIZE / 2
                ? Optional.of(new LaneScorer(shop, objectives, grain))
                : Optional.empty();
    }

    /** Scores the whole orders from {@code from} up to {@code to}, at most {@link #LANES} of them. */
    void score(int[][] all, int from, int to, long[][] values) {
        int lanes = to - from;
        System.arraycopy(all, from, orders, 0, lanes);
        for (int[] machine : free) Arrays.fill(machine, 0);
        int[] last = free[free.length - 1];
        for (int place = 0; place < orders[0].length; place++) {
            for (int lane = 0; lane < lanes; lane++) jobs[lane] = orders[lane][place];
            appendJobs(lanes);
            for (int lane = 0; lane < lanes && !makespanOnly; lane++) finishes[lane][jobs[lane]] = last[lane] * grain;
        }
        for (int lane = 0; lane < lanes; lane++) {
            if (makespanOnly) values[from + lane][0] = last[lane] * grain;
            else scorer.score(orders[lane], orders[lane].length, finishes[lane], idleTime(lane), values[from + lane]);
        }
    }

    private static int bitsFor(FlowShop shop, long grain) {
        long longest = shop.jobs().stream()
                        .flatMap(job -> job.route().stream())
                        .mapToLong(Job.Step::time)
                        .max()
                        .orElseThrow()
                / grain;
        return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(longest));
    }

    private void appendJobs(int lanes) {
        if (releases.length > 0) fetch(releases, jobs, free[0], lanes);
        int machine = 0;
        for (int[] packed : packedTimes) {
            fetch(packed, jobs, words, lanes);
            for (int slot = 0; slot < machinesPerWord && machine + 1 < free.length; slot += 2, machine += 2)
                advance(free[machine], free[machine + 1], free[machine + 2], slot * bits, lanes);
        }
    }

    private static void fetch(int[] byJob, int[] jobs, int[] into, int lanes) {
        for (int lane = 0; lane < lanes; lane++) into[lane] = byJob[jobs[lane]];
    }

    /**
     * free = max(ready, free) + time, on two machines at once so that the loop starts half as often. The maximum is spelt
     * with a sign mask, as Java 17 does not vectorise Math.max here.
     */
    private void advance(int[] ready, int[] first, int[] second, int shift, int lanes) {
        int[] times = words;
        int mask = (1 << bits) - 1;
        int secondShift = shift + bits;
        for (int lane = 0; lane < lanes; lane++) {
            int word = times[lane];
            int lead = ready[lane] - first[lane];
            int leaves = ready[lane] - (lead & (lead >> 31)) + ((word >>> shift) & mask);
            first[lane] = leaves;
            int nextLead = leaves - second[lane];
            second[lane] = leaves - (nextLead & (nextLead >> 31)) + ((word >>> secondShift) & mask);
        }
    }

    private long idleTime(int lane) {
        long lastFinishes = 0;
        for (int machine = 1; machine <= machines; machine++) lastFinishes += free[machine][lane];
        return lastFinishes * grain - totalWork;
    }
}
