package io.swarmshop.problem.flexible;

import io.swarmshop.model.Operation;
import io.swarmshop.timing.internal.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The operations placed so far, in order on each machine, with the search for a gap that holds one more. */
final class MachineQueues {
    private static final int NONE = Resources.NONE;

    private record Filler(int job, long time) {}

    final long[] starts;
    final long[] ends;
    final int[] machineOf;

    private final Resources shop;
    private final boolean fillsGaps;
    private final long[] times;
    private final int[] lastOfJob;
    private final int[] previous;
    private final int[] last;

    /** By operation: when its job is free for it, and the working time between it and the one before. */
    private final long[] arrivals;

    private final long[] rooms;

    /** By machine, in the order of time: the operations before which some other might still fit. */
    private final int[][] gaps;

    private final int[] gapCount;

    /** By machine: the gap in which the last {@link #findStart} there found room. The one after the last is the open end. */
    private final int[] foundIn;

    /** By machine: of each family that can come there, its shortest operation. */
    private final Filler[][] fillers;

    MachineQueues(Resources shop, IntUnaryOperator familyOfJob, boolean fillsGaps) {
        this.shop = shop;
        this.fillsGaps = fillsGaps;
        starts = new long[shop.size()];
        ends = new long[shop.size()];
        times = new long[shop.size()];
        arrivals = new long[shop.size()];
        rooms = new long[shop.size()];
        machineOf = new int[shop.size()];
        previous = new int[shop.size()];
        lastOfJob = IntStream.range(0, shop.size()).filter(shop::isLastOfJob).toArray();
        last = new int[shop.count()];
        foundIn = new int[shop.count()];
        gapCount = new int[shop.count()];
        List<List<Filler>> visitors = Stream.<List<Filler>>generate(ArrayList::new)
                .limit(shop.count())
                .toList();
        for (int operation = 0; operation < shop.size(); operation++) {
            for (int option = 0; option < shop.options[operation].length; option++)
                visitors.get(shop.options[operation][option])
                        .add(new Filler(shop.jobOf[operation], shop.times[operation][option]));
        }
        gaps = visitors.stream().map(some -> new int[some.size()]).toArray(int[][]::new);
        fillers = visitors.stream()
                .map(some -> shortestOfEachFamily(some, familyOfJob))
                .toArray(Filler[][]::new);
    }

    void clear() {
        Arrays.fill(gapCount, 0);
        Arrays.fill(last, NONE);
    }

    long finishOf(int job) {
        return ends[lastOfJob[job]];
    }

    /** When its job is free for it. All that it waits for must have been placed. */
    long readyFor(int operation) {
        if (!shop.isFirstOfJob(operation)) return ends[operation - 1];
        long ready = shop.releases[shop.jobOf[operation]];
        for (int earlier : shop.precedence.before(shop.jobOf[operation])) ready = Math.max(ready, finishOf(earlier));
        return ready;
    }

    /** The earliest start with an option that moves nothing already there. */
    long findStart(int operation, int option, long ready) {
        int machine = shop.options[operation][option];
        long time = shop.times[operation][option];
        int gap = firstGapEndingAfter(machine, ready, time);
        for (; gap < gapCount[machine]; gap++) {
            int after = gaps[machine][gap];
            if (rooms[after] < time) continue;
            long start = startAfter(previous[after], operation, machine, ready, time);
            if (!leavesRoom(operation, start, time, after)) continue;
            foundIn[machine] = gap;
            return start;
        }
        foundIn[machine] = gap;
        return startAfter(last[machine], operation, machine, ready, time);
    }

    /** Puts the operation where {@link #findStart} found room. */
    void place(int operation, int option, long start, long ready) {
        int machine = shop.options[operation][option];
        times[operation] = shop.times[operation][option];
        starts[operation] = start;
        ends[operation] = shop.workingTime(machine).end(start, times[operation]);
        machineOf[operation] = machine;
        arrivals[operation] = ready;
        int gap = foundIn[machine];
        int[] list = gaps[machine];
        if (gap == gapCount[machine]) {
            previous[operation] = last[machine];
            last[machine] = operation;
        } else {
            int after = list[gap];
            previous[operation] = previous[after];
            previous[after] = operation;
            if (!measureRoomBefore(after)) System.arraycopy(list, gap + 1, list, gap, --gapCount[machine] - gap);
        }
        if (!fillsGaps || !measureRoomBefore(operation)) return;
        System.arraycopy(list, gap, list, gap + 1, gapCount[machine]++ - gap);
        list[gap] = operation;
    }

    /** Puts the operation last on its machine, at a given start. */
    void pin(int operation, int option, long start) {
        foundIn[shop.options[operation][option]] = gapCount[shop.options[operation][option]];
        place(operation, option, start, 0);
    }

    /** Returns whether a pinned operation can start when it does, now that all that it waits for is placed. */
    boolean confirm(int operation) {
        arrivals[operation] = readyFor(operation);
        return keepsStart(operation, previous[operation], endOf(previous[operation]));
    }

    /** Those on a machine, in their order. */
    int[] queueOf(int machine) {
        int[] backwards = IntStream.iterate(last[machine], each -> each != NONE, each -> previous[each])
                .toArray();
        return IntStream.range(0, backwards.length)
                .map(place -> backwards[backwards.length - 1 - place])
                .toArray();
    }

    Operation operation(int number) {
        return shop.operation(number, machineOf[number], previous[number], starts[number], ends[number]);
    }

    long idleTime() {
        long idle = 0;
        for (int machine = 0; machine < last.length; machine++)
            idle += shop.workingTime(machine).workUntil(endOf(last[machine]));
        for (int operation = 0; operation < starts.length; operation++)
            idle -= times[operation] + shop.setup(machineOf[operation], previous[operation], shop.jobOf[operation]);
        return idle;
    }

    private static Filler[] shortestOfEachFamily(List<Filler> visitors, IntUnaryOperator familyOfJob) {
        Set<Integer> seen = new HashSet<>();
        return visitors.stream()
                .sorted(Comparator.comparingLong(Filler::time))
                .filter(each -> seen.add(familyOfJob.applyAsInt(each.job())))
                .toArray(Filler[]::new);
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

    /** Returns whether anything might fit there. */
    private boolean measureRoomBefore(int after) {
        int machine = machineOf[after];
        rooms[after] = shop.workingTime(machine).workBetween(endOf(previous[after]), starts[after]);
        if (starts[after] < shop.shop.workshop().now()) return false;
        for (Filler each : fillers[machine]) {
            if (each.time() > rooms[after]) break;
            if (shop.setup(machine, previous[after], each.job())
                            + each.time()
                            + shop.setup(machine, lastOfJob[each.job()], shop.jobOf[after])
                    <= rooms[after]) return true;
        }
        return false;
    }

    private long startAfter(int before, int operation, int machine, long ready, long time) {
        return shop.earliestStart(
                machine, endOf(before), ready, shop.setup(machine, before, shop.jobOf[operation]), time);
    }

    private long endOf(int operation) {
        return operation == NONE ? 0 : ends[operation];
    }

    /** Two operations of length zero at one time keep the order in which they were placed. */
    private boolean leavesRoom(int operation, long start, long time, int after) {
        return start + time <= starts[after]
                && start < ends[after]
                && keepsStart(
                        after, operation, shop.workingTime(machineOf[after]).end(start, time));
    }

    private boolean keepsStart(int operation, int before, long free) {
        int machine = machineOf[operation];
        return shop.canStartAt(
                starts[operation],
                machine,
                free,
                arrivals[operation],
                shop.setup(machine, before, shop.jobOf[operation]),
                times[operation]);
    }
}
