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
    private final int machinesPerWord;
    private final boolean makespanOnly;
    /** By word and job, in grains. */
    private final int[][] packedTimes;

    private final int[] releases;
    /** By machine and lane: when it is free. Row 0 is ahead of the first machine, and holds the release dates. */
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
        long longest = Arrays.stream(times).flatMapToLong(Arrays::stream).max().orElseThrow() / grain;
        bits = Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(longest));
        machinesPerWord = Integer.SIZE / bits;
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
        free = new int[shop.machineCount() + 1][LANES];
        makespanOnly = objectives.equals(List.of(Objective.MAKESPAN));
        finishes = new long[makespanOnly ? 0 : LANES][times.length];
    }

    /** Empty if the shop's finishes might not fit in an int. */
    static Optional<LaneScorer> of(FlowShop shop, List<Objective> objectives) {
        long grain = shop.grain();
        long horizon = shop.jobs().stream().mapToLong(Job::release).max().orElseThrow()
                + shop.jobs().stream().mapToLong(Job::totalTime).sum();
        return horizon / grain < LARGEST_HORIZON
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

    private void appendJobs(int lanes) {
        if (releases.length > 0) fetch(releases, jobs, free[0], lanes);
        int machine = 0;
        for (int[] packed : packedTimes) {
            fetch(packed, jobs, words, lanes);
            for (int slot = 0; slot < machinesPerWord && machine + 1 < free.length; slot++, machine++)
                advance(free[machine], free[machine + 1], words, slot * bits, (1 << bits) - 1, lanes);
        }
    }

    private static void fetch(int[] byJob, int[] jobs, int[] into, int lanes) {
        for (int lane = 0; lane < lanes; lane++) into[lane] = byJob[jobs[lane]];
    }

    /** free = max(ready, free) + time. The maximum is spelt with a sign mask, as Java 17 does not vectorise Math.max here. */
    private static void advance(int[] ready, int[] free, int[] words, int shift, int mask, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            int lead = ready[lane] - free[lane];
            free[lane] = ready[lane] - (lead & (lead >> 31)) + ((words[lane] >>> shift) & mask);
        }
    }

    private long idleTime(int lane) {
        long lastFinishes = 0;
        for (int machine = 1; machine < free.length; machine++) lastFinishes += free[machine][lane];
        return lastFinishes * grain - totalWork;
    }
}
