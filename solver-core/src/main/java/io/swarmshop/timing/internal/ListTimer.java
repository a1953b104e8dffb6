package io.swarmshop.timing.internal;

import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.ShopScorer;
import io.swarmshop.model.internal.WorkingTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;

/**
 * The plain timer: it takes a shop's operations in the order of a list, each on the resource chosen for it and as early as
 * it can. One that has no room before a fixed step goes after it. A rule can also place them one by one.
 */
public final class ListTimer {
    private static final int NONE = Resources.NONE;

    /** The operations, each after all that it waits for. A job that may not wait has its own in a row. */
    public final int[] list;

    /** By operation: the index of its option. */
    public final int[] choices;

    public final long[] starts;
    public final long[] ends;

    /** By operation: the one before it on its resource, and in its job or the last to end of the jobs that it waits for. */
    public final int[] onResource;

    public final int[] inJob;
    public final int[] lastOnResource;
    public final int[] lastInJob;

    /** By job: when it is free. */
    public final long[] finishes;

    private final Resources shop;
    private final long[] free;
    private final boolean isNoWait;

    /** By resource: how many of its fixed steps have been passed. */
    private final int[] passed;

    /** By fixed step: when its job is free for it. */
    private final long[] arrivals;

    /** With limited buffers, each resource's operations so far. */
    private final int[][] queues;

    private final int[] queueLengths;
    private final int buffer;

    /** The operation that the last {@link #earliestStart} would follow. */
    private int wouldFollow;

    private long busyTime;
    private int failed;

    public ListTimer(Resources shop) {
        this.shop = shop;
        int size = shop.size();
        list = new int[size];
        choices = new int[size];
        starts = new long[size];
        ends = new long[size];
        onResource = new int[size];
        inJob = new int[size];
        lastOnResource = new int[shop.count()];
        free = new long[shop.count()];
        passed = new int[shop.count()];
        lastInJob = new int[shop.jobs.length];
        finishes = new long[shop.jobs.length];
        arrivals = new long[shop.shop.workshop().fixed().isEmpty() ? 0 : size];
        isNoWait = shop.shop.isNoWait();
        buffer = shop.shop.buffer().orElse(NONE);
        queues = new int[buffer == NONE ? 0 : shop.count()][shop.jobs.length];
        queueLengths = new int[queues.length];
    }

    public void copy(ListTimer other) {
        System.arraycopy(other.list, 0, list, 0, list.length);
        System.arraycopy(other.choices, 0, choices, 0, list.length);
    }

    public void load(Schedule schedule) {
        load(schedule.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start)
                        .thenComparingLong(Operation::end)
                        .thenComparingInt(each -> shop.precedence.depth(each.job()))
                        .thenComparingInt(Operation::step))
                .toList());
    }

    /** Takes their order and their resources, and ignores their times. */
    public void load(List<Operation> sequence) {
        int place = 0;
        for (Operation each : sequence) {
            list[place++] = shop.numberOf(each);
            choices[shop.numberOf(each)] = shop.optionOf(each);
        }
    }

    public int resourceOf(int operation) {
        return shop.options[operation][choices[operation]];
    }

    /** Returns whether the list can be kept; see {@link #failure}. */
    public boolean time() {
        return time(operation -> 0, list.length);
    }

    /** Times the first so many operations, none before the time that is given for it. */
    public boolean time(IntToLongFunction notBefore, int count) {
        clear();
        for (int place = 0; place < count && failed == NONE; place++) {
            int operation = list[place];
            if (shop.isFixed(operation)) {
                passUpTo(operation);
                keep(operation);
            } else {
                place(operation, choices[operation], notBefore.applyAsLong(operation));
            }
        }
        return failed == NONE && finish();
    }

    /** The operation that fits no shift of its machine, or that is fixed and cannot be reached in time. */
    public int failure() {
        return failed;
    }

    public void clear() {
        Arrays.fill(lastOnResource, NONE);
        Arrays.fill(lastInJob, NONE);
        Arrays.fill(free, 0);
        Arrays.fill(passed, 0);
        Arrays.fill(queueLengths, 0);
        System.arraycopy(shop.releases, 0, finishes, 0, finishes.length);
        busyTime = 0;
        failed = NONE;
    }

    /** When the job can take its next step. Those that it waits for must have been placed. */
    public long jobFree(int job) {
        if (lastInJob[job] != NONE) return finishes[job];
        int awaited = lastAwaited(job);
        return awaited == NONE ? finishes[job] : Math.max(finishes[job], ends[awaited]);
    }

    /** No free step can start there sooner. */
    public long resourceFree(int resource) {
        return shop.workingTimes[resource].start(Math.max(shop.now, free[resource]), 0, 0, 0);
    }

    /** When a free step would start if it were placed now. Without its setup, that is when work on it could begin. */
    public long earliestStart(int operation, int option, long notBefore, boolean withSetup) {
        int job = shop.jobOf[operation];
        int resource = shop.options[operation][option];
        long time = shop.times[operation][option];
        long ready = Math.max(jobFree(job), roomInBuffer(resource));
        int[] fixed = shop.fixedOn[resource];
        long from = free[resource];
        wouldFollow = lastOnResource[resource];
        for (int next = passed[resource]; ; next++) {
            long setup = withSetup ? shop.setup(resource, wouldFollow, job) : 0;
            long start = shop.earliestStart(resource, from, ready, setup, time);
            if (start < notBefore) start = shop.workingTimes[resource].start(0, notBefore, setup, time);
            if (next == fixed.length
                    || leavesRoom(operation, resource, shop.workingTimes[resource].end(start, time), fixed[next]))
                return start;
            wouldFollow = fixed[next];
            from = fixedEnd(wouldFollow);
        }
    }

    /** Places a free step next. */
    public void place(int operation, int option, long notBefore) {
        long start = earliestStart(operation, option, notBefore, true);
        if (start >= WorkingTime.NEVER) failed = operation;
        choices[operation] = option;
        if (wouldFollow != lastOnResource[resourceOf(operation)]) passUpTo(wouldFollow);
        occupy(operation, start);
        advanceJob(operation);
        if (isNoWait) closeUp(operation);
    }

    /** Takes a job past its fixed step. Free steps can still go before that on its resource. */
    public void keep(int operation) {
        arrivals[operation] = jobFree(shop.jobOf[operation]);
        ends[operation] = fixedEnd(operation);
        advanceJob(operation);
    }

    /** Ends the placing, and returns whether every step could be kept. */
    public boolean finish() {
        for (int resource = 0; resource < free.length; resource++) {
            for (int fixed : shop.fixedOn[resource]) {
                passUpTo(fixed);
                int before = onResource[fixed];
                if (failed == NONE
                        && !shop.canStartAt(
                                starts[fixed],
                                resource,
                                before == NONE ? 0 : ends[before],
                                arrivals[fixed],
                                shop.setup(resource, before, shop.jobOf[fixed]),
                                shop.times[fixed][0])) failed = fixed;
            }
        }
        return failed == NONE;
    }

    public void score(ShopScorer scorer, long[] values) {
        long idleTime = -busyTime;
        for (int resource = 0; resource < free.length; resource++)
            idleTime += shop.workingTimes[resource].workUntil(free[resource]);
        scorer.score(shop.jobs, shop.jobs.length, finishes, idleTime, values);
    }

    /** Keeps the schedule, and makes near places in the list mean near times. The list is seldom far from that. */
    public void sortByStart() {
        for (int next = 1; next < list.length; next++) {
            int operation = list[next];
            int place = next;
            for (; place > 0 && starts[list[place - 1]] > starts[operation]; place--) list[place] = list[place - 1];
            list[place] = operation;
        }
    }

    /** As it was last timed. */
    public Operation operation(int number) {
        return shop.operation(number, resourceOf(number), onResource[number], starts[number], ends[number]);
    }

    /** As it was last timed. */
    public Schedule schedule() {
        Stream<Operation> operations = Arrays.stream(list).mapToObj(this::operation);
        return new Schedule((arrivals.length == 0
                        ? operations
                        : operations.sorted(
                                Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end)))
                .toList());
    }

    private void occupy(int operation, long start) {
        int resource = resourceOf(operation);
        long time = shop.times[operation][choices[operation]];
        busyTime += time + shop.setup(resource, lastOnResource[resource], shop.jobOf[operation]);
        starts[operation] = start;
        ends[operation] = shop.workingTimes[resource].end(start, time);
        free[resource] = ends[operation];
        onResource[operation] = lastOnResource[resource];
        lastOnResource[resource] = operation;
        if (buffer != NONE) queues[resource][queueLengths[resource]++] = operation;
    }

    private void advanceJob(int operation) {
        int job = shop.jobOf[operation];
        inJob[operation] = lastInJob[job] == NONE ? lastAwaited(job) : lastInJob[job];
        lastInJob[job] = operation;
        finishes[job] = ends[operation];
    }

    private int lastAwaited(int job) {
        int last = NONE;
        for (int earlier : shop.precedence.before(job)) {
            if (last == NONE || finishes[earlier] > ends[last]) last = lastInJob[earlier];
        }
        return last;
    }

    /** Lets the resource run its fixed steps up to this one, unless it already has. */
    private void passUpTo(int fixed) {
        int resource = shop.options[fixed][0];
        int[] all = shop.fixedOn[resource];
        int last = passed[resource];
        while (last < all.length && all[last] != fixed && shop.fixedStarts[all[last]] <= shop.fixedStarts[fixed])
            last++;
        if (last == all.length || all[last] != fixed) return;
        for (; passed[resource] <= last; passed[resource]++)
            occupy(all[passed[resource]], shop.fixedStarts[all[passed[resource]]]);
    }

    private long fixedEnd(int fixed) {
        return shop.workingTimes[shop.options[fixed][0]].end(shop.fixedStarts[fixed], shop.times[fixed][0]);
    }

    private boolean leavesRoom(int operation, int resource, long end, int fixed) {
        return end <= shop.fixedStarts[fixed]
                && shop.canStartAt(
                        shop.fixedStarts[fixed],
                        resource,
                        end,
                        0,
                        shop.setup(resource, operation, shop.jobOf[fixed]),
                        shop.times[fixed][0]);
    }

    /** The job before leaves the machine once the job a whole buffer ahead of it has started on the next one. */
    private long roomInBuffer(int resource) {
        if (buffer == NONE || resource + 1 == queues.length || queueLengths[resource] <= buffer) return 0;
        return starts[queues[resource + 1][queueLengths[resource] - 1 - buffer]];
    }

    /** Puts off the job's earlier steps until they lead straight to this one. */
    private void closeUp(int operation) {
        for (int later = operation, each = inJob[later];
                each != NONE && ends[each] < starts[later];
                later = each, each = inJob[each]) {
            starts[each] += starts[later] - ends[each];
            ends[each] = starts[later];
            free[resourceOf(each)] = ends[each];
        }
    }
}
