package io.swarmshop.problem.flexible;

import io.swarmshop.model.Breaks;
import io.swarmshop.model.Job;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operations placed so far, in order on each machine, with the search for a gap that holds one more. */
final class MachineQueues {
    private static final int NONE = -1;

    private record Filler(int job, long time) {}

    final long[] starts;
    final long[] ends;
    final int[] machineOf;

    private final FlexibleJobShop shop;
    private final int[] jobOf;
    private final boolean fillsGaps;
    private final boolean hasSetups;
    private final Breaks[] breaks;
    private final int[] previous;

    private final int[] last;

    /** By machine, in the order of time: the operations before which some other might still fit. */
    private final int[][] gaps;

    private final int[] gapCount;

    /** By machine: the gap in which the last {@link #findStart} there found room. The one after the last is the open end. */
    private final int[] foundIn;

    /** By machine: of each family that can come there, its shortest operation. */
    private final Filler[][] fillers;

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

        last = new int[breaks.length];
        foundIn = new int[breaks.length];
        gapCount = new int[breaks.length];
        List<List<Filler>> visitors = Stream.<List<Filler>>generate(ArrayList::new)
                .limit(breaks.length)
                .toList();
        for (int job = 0; job < shop.jobCount(); job++) {
            for (List<Job.Step> step : shop.flexibleJobs().get(job).steps()) {
                for (Job.Step option : step) visitors.get(option.machine()).add(new Filler(job, option.time()));
            }
        }
        gaps = visitors.stream().map(some -> new int[some.size()]).toArray(int[][]::new);
        fillers = visitors.stream().map(this::shortestOfEachFamily).toArray(Filler[][]::new);
    }

    private Filler[] shortestOfEachFamily(List<Filler> visitors) {
        Set<Integer> seen = new HashSet<>();
        return visitors.stream()
                .sorted(Comparator.comparingLong(Filler::time))
                .filter(each -> seen.add(hasSetups ? shop.family(each.job()) : 0))
                .toArray(Filler[]::new);
    }

    void clear() {
        Arrays.fill(gapCount, 0);
        Arrays.fill(last, NONE);
    }

    /** The earliest start on a machine that moves nothing already there. */
    long findStart(int job, int machine, long ready, long time) {
        int gap = firstGapEndingAfter(machine, ready, time);
        for (; gap < gapCount[machine]; gap++) {
            int after = gaps[machine][gap];
            if (starts[after] - endOf(previous[after]) < time) continue;
            long start = startAfter(previous[after], job, machine, ready, time);
            if (!leavesRoom(job, start, time, after)) continue;
            foundIn[machine] = gap;
            return start;
        }
        foundIn[machine] = gap;
        return startAfter(last[machine], job, machine, ready, time);
    }

    /** Puts the operation where {@link #findStart} found room. */
    void place(int operation, int machine, long start, long time) {
        starts[operation] = start;
        ends[operation] = start + time;
        machineOf[operation] = machine;
        int gap = foundIn[machine];
        int[] list = gaps[machine];
        if (gap == gapCount[machine]) {
            previous[operation] = last[machine];
            last[machine] = operation;
        } else {
            int after = list[gap];
            previous[operation] = previous[after];
            previous[after] = operation;
            if (!mayFitBefore(after)) System.arraycopy(list, gap + 1, list, gap, --gapCount[machine] - gap);
        }
        if (!fillsGaps || !mayFitBefore(operation)) return;
        System.arraycopy(list, gap, list, gap + 1, gapCount[machine]++ - gap);
        list[gap] = operation;
    }

    private int firstGapEndingAfter(int machine, long ready, long time) {
        int low = 0;
        for (int high = gapCount[machine]; low < high; ) {
            int middle = (low + high) >>> 1;
            int after = gaps[machine][middle];
            if (starts[after] >= ready + time && ends[after] > ready) high = middle;
            else low = middle + 1;
        }
        return low;
    }

    private boolean mayFitBefore(int after) {
        int machine = machineOf[after];
        long room = starts[after] - endOf(previous[after]);
        for (Filler each : fillers[machine]) {
            if (each.time() > room) break;
            if (!hasSetups
                    || setup(machine, previous[after], each.job())
                                    + each.time()
                                    + shop.setup(machine, each.job(), jobOf[after])
                            <= room) return true;
        }
        return false;
    }

    private long startAfter(int before, int job, int machine, long ready, long time) {
        long setup = setup(machine, before, job);
        return breaks[machine].earliestStart(Math.max(ready, endOf(before) + setup), setup, time);
    }

    private long endOf(int operation) {
        return operation == NONE ? 0 : ends[operation];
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
