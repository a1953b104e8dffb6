package io.swarmshop.problem.flexible;

import io.swarmshop.model.Breaks;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The operations placed so far, in order on each machine, with the search for a gap that holds one more. */
final class MachineQueues {
    private static final int NONE = -1;

    final long[] starts;
    final long[] ends;
    final int[] machineOf;

    private final FlexibleJobShop shop;
    private final int[] jobOf;
    private final boolean fillsGaps;
    private final boolean hasSetups;
    private final Breaks[] breaks;
    private final int[] previous;
    private final int[] next;
    private final int[] first;
    private final int[] last;

    /** By machine: the operation after which the last {@link #findStart} there found room. */
    private final int[] foundAfter;

    MachineQueues(FlexibleJobShop shop, int[] jobOf, boolean fillsGaps) {
        this.shop = shop;
        this.jobOf = jobOf;
        this.fillsGaps = fillsGaps;
        hasSetups = shop.longestSetup() > 0;
        breaks = IntStream.range(0, shop.machineCount()).mapToObj(shop::breaks).toArray(Breaks[]::new);
        starts = new long[jobOf.length];
        ends = new long[jobOf.length];
        machineOf = new int[jobOf.length];
        previous = new int[jobOf.length];
        next = new int[jobOf.length];
        first = new int[breaks.length];
        last = new int[breaks.length];
        foundAfter = new int[breaks.length];
    }

    void clear() {
        Arrays.fill(first, NONE);
        Arrays.fill(last, NONE);
    }

    /** The earliest start on a machine that moves nothing already there. */
    long findStart(int job, int machine, long ready, long time) {
        int before = last[machine];
        while (fillsGaps && before != NONE && starts[before] >= ready + time && ends[before] > ready)
            before = previous[before];
        while (true) {
            long setup = setup(machine, before, job);
            long start = breaks[machine].earliestStart(
                    Math.max(ready, (before == NONE ? 0 : ends[before]) + setup), setup, time);
            int after = before == NONE ? first[machine] : next[before];
            if (after == NONE || leavesRoom(job, start, time, after)) {
                foundAfter[machine] = before;
                return start;
            }
            before = after;
        }
    }

    /** Puts the operation where {@link #findStart} found room. */
    void place(int operation, int machine, long start, long time) {
        int before = foundAfter[machine];
        int after = before == NONE ? first[machine] : next[before];
        previous[operation] = before;
        next[operation] = after;
        if (before == NONE) first[machine] = operation;
        else next[before] = operation;
        if (after == NONE) last[machine] = operation;
        else previous[after] = operation;
        starts[operation] = start;
        ends[operation] = start + time;
        machineOf[operation] = machine;
    }

    long setupBefore(int operation) {
        return setup(machineOf[operation], previous[operation], jobOf[operation]);
    }

    long idleTime() {
        long idle = 0;
        for (int machine = 0; machine < last.length; machine++) {
            if (last[machine] != NONE) idle += ends[last[machine]] - breaks[machine].timeBefore(ends[last[machine]]);
        }
        for (int operation = 0; operation < starts.length; operation++)
            idle -= ends[operation] - starts[operation] + setupBefore(operation);
        return idle;
    }

    /** Two operations of length zero at one time keep the order in which they were placed. */
    private boolean leavesRoom(int job, long start, long time, int after) {
        int machine = machineOf[after];
        long setup = hasSetups ? shop.setup(machine, job, jobOf[after]) : 0;
        return start + time + setup <= starts[after]
                && start < ends[after]
                && breaks[machine].earliestStart(starts[after], setup, ends[after] - starts[after]) == starts[after];
    }

    private long setup(int machine, int before, int job) {
        return hasSetups ? shop.setup(machine, before == NONE ? -1 : jobOf[before], job) : 0;
    }
}
