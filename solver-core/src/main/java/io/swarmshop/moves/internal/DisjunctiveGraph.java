package io.swarmshop.moves.internal;

import io.swarmshop.common.internal.Permutations;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * The disjunctive graph of a job shop or an open shop. Each operation lies on two chains, its machine's and its job's.
 * What has a direction is kept for both, so that one piece of code serves moves forward and backward.
 */
public final class DisjunctiveGraph {
    public static final Set<Feature> SUPPORTED = Set.of(Feature.RELEASES);

    static final int MACHINE = 0;
    static final int JOB = 1;
    static final int BACK = 0;
    static final int AHEAD = 1;

    /** The number of operations, which also stands for none. */
    final int none;

    final long grain;
    final int[] time;
    /** By direction, chain and operation: its neighbour. */
    final int[][][] link;
    /** By direction and operation: the longest path from it to that end of the schedule, with its own time. */
    final int[][] reach;
    /** By direction and operation: the least distance to that end, which a release date sets. */
    final int[][] margin;

    /** By operation and option: the machines that can do it, and its time on each. */
    final int[][] optionMachines;

    final int[][] optionTimes;

    /** By chain and operation: its machine, and its job. */
    final int[][] owner;

    final int machines;
    private final int[] firstOfJob;
    /** The operations, each after all that it waits for. */
    final int[] order;

    private final int[] rank;
    private final boolean[] dragged;
    private final int[] buffer;
    private int makespan;

    public DisjunctiveGraph(Shop shop) {
        grain = shop.grain();
        machines = shop.machineCount();
        time = Arrays.stream(IntegerTimes.times(shop))
                .flatMapToInt(Arrays::stream)
                .toArray();
        none = time.length;
        link = new int[2][2][none + 1];
        reach = new int[2][none + 1];
        margin = new int[2][none];
        owner = new int[2][none];
        firstOfJob = new int[shop.jobCount()];
        order = new int[none];
        rank = new int[none];
        dragged = new boolean[none + 1];
        buffer = new int[none];
        optionMachines = new int[none][];
        optionTimes = new int[none][];
        int operation = 0;
        for (int job = 0; job < shop.jobCount(); job++) {
            firstOfJob[job] = operation;
            for (Job.Step step : shop.jobs().get(job).route()) {
                owner[MACHINE][operation] = step.machine();
                owner[JOB][operation] = job;
                List<Job.Step> options = shop.options(job, operation - firstOfJob[job]);
                optionMachines[operation] =
                        options.stream().mapToInt(Job.Step::machine).toArray();
                optionTimes[operation] = options.stream()
                        .mapToInt(option -> (int) (option.time() / grain))
                        .toArray();
                margin[BACK][operation++] = (int) (shop.jobs().get(job).release() / grain);
            }
        }
    }

    /** By operation: the one before it on its machine. */
    public int[] machinePredecessors() {
        return Arrays.copyOf(link[BACK][MACHINE], none);
    }

    public int makespan() {
        return makespan;
    }

    /** Chains the operations in this order, which must keep any routes. */
    public void load(int[] operations) {
        System.arraycopy(operations, 0, order, 0, none);
        for (int chain = MACHINE; chain <= JOB; chain++) {
            int[] last = new int[Math.max(machines, firstOfJob.length)];
            Arrays.fill(last, none);
            for (int operation : order) {
                join(AHEAD, chain, last[owner[chain][operation]], operation);
                link[AHEAD][chain][operation] = none;
                last[owner[chain][operation]] = operation;
            }
        }
        for (int place = 0; place < none; place++) rank[order[place]] = place;
        retime(0, none - 1);
    }

    /** A new array that {@link #load} turns into the present chains. */
    public int[] order() {
        return order.clone();
    }

    public void load(Schedule schedule) {
        for (Operation each : schedule.operations()) assign(firstOfJob[each.job()] + each.step(), each.machine());
        load(orderOf(schedule));
    }

    /** By operation. */
    public int[] machines() {
        return owner[MACHINE].clone();
    }

    /** Takes effect with the next {@link #load}. */
    public void assign(int operation, int machine) {
        owner[MACHINE][operation] = machine;
        time[operation] = optionTimes[operation][Permutations.placeOf(machine, optionMachines[operation])];
    }

    public boolean hasChoices() {
        return Arrays.stream(optionMachines).anyMatch(options -> options.length > 1);
    }

    /** Takes an operation to another machine, between two neighbours there, unless that would close a cycle. */
    boolean reassign(int moved, int machine, int before, int after) {
        int formerBefore = link[BACK][MACHINE][moved];
        int formerAfter = link[AHEAD][MACHINE][moved];
        join(AHEAD, MACHINE, formerBefore, formerAfter);
        int first = rank[moved];
        int last = rank[moved];

        boolean ahead = before != none && rank[before] > rank[moved];
        if (ahead || (after != none && rank[after] < rank[moved])) {
            int target = ahead ? before : after;
            first = Math.min(first, rank[target]);
            last = Math.max(last, rank[target]);
            if (!pass(ahead ? AHEAD : BACK, MACHINE, moved, target)) {
                join(AHEAD, MACHINE, formerBefore, moved);
                join(AHEAD, MACHINE, moved, formerAfter);
                return false;
            }
        }
        join(AHEAD, MACHINE, before, moved);
        join(AHEAD, MACHINE, moved, after);
        assign(moved, machine);
        retime(first, last);
        return true;
    }

    private int[] orderOf(Schedule schedule) {
        return schedule.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start)
                        .thenComparingLong(Operation::end)
                        .thenComparingInt(Operation::step))
                .mapToInt(operation -> firstOfJob[operation.job()] + operation.step())
                .toArray();
    }

    Incumbent current() {
        int[] operations = order();
        int[] ends = reach[BACK].clone();
        int[] machineOf = machines();
        int[] times = time.clone();
        return Incumbent.of(
                makespan * grain,
                () -> new Schedule(Arrays.stream(operations)
                        .mapToObj(each -> Operation.plain(
                                owner[JOB][each],
                                each - firstOfJob[owner[JOB][each]],
                                machineOf[each],
                                (ends[each] - times[each]) * grain,
                                ends[each] * grain))
                        .toList()));
    }

    /** Moves an operation along a chain to just beyond the target, unless that would close a cycle. */
    boolean move(int direction, int chain, int moved, int target) {
        int first = Math.min(rank[moved], rank[target]);
        int last = Math.max(rank[moved], rank[target]);
        if (!pass(direction, chain, moved, target)) return false;
        join(direction, chain, link[1 - direction][chain][moved], link[direction][chain][moved]);
        join(direction, chain, moved, link[direction][chain][target]);
        join(direction, chain, target, moved);
        retime(first, last);
        return true;
    }

    /** Changes the order alone, so that the operation comes just beyond the target. */
    private boolean pass(int direction, int chain, int moved, int target) {
        int from = rank[moved];
        int to = rank[target];
        int stride = direction == AHEAD ? 1 : -1;
        int[] along = link[1 - direction][chain];
        int[] across = link[1 - direction][1 - chain];
        // Whatever hangs on the moved operation by its other chain must go beyond the target with it.
        int count = 0;
        buffer[count++] = moved;
        dragged[moved] = true;
        for (int place = from + stride; place != to + stride; place += stride) {
            int each = order[place];
            if (dragged[across[each]] || (dragged[along[each]] && along[each] != moved)) {
                dragged[each] = true;
                buffer[count++] = each;
            }
        }
        boolean possible = !dragged[target];
        if (possible) {
            int free = from;
            for (int place = from; place != to + stride; place += stride) {
                if (dragged[order[place]]) continue;
                put(order[place], free);
                free += stride;
            }
            for (int i = 0; i < count; i++) put(buffer[i], free + i * stride);
        }
        for (int i = 0; i < count; i++) dragged[buffer[i]] = false;
        return possible;
    }

    private void put(int operation, int place) {
        order[place] = operation;
        rank[operation] = place;
    }

    private void join(int direction, int chain, int one, int next) {
        link[direction][chain][one] = next;
        link[1 - direction][chain][next] = one;
    }

    /** Nothing before the first place has a new head, and nothing after the last a new tail. */
    private void retime(int first, int last) {
        int[] ends = reach[BACK];
        int[] release = margin[BACK];
        int[] onMachine = link[BACK][MACHINE];
        int[] inJob = link[BACK][JOB];
        for (int place = first; place < none; place++) {
            int each = order[place];
            ends[each] = Math.max(Math.max(release[each], ends[inJob[each]]), ends[onMachine[each]]) + time[each];
        }
        int[] tails = reach[AHEAD];
        onMachine = link[AHEAD][MACHINE];
        inJob = link[AHEAD][JOB];
        for (int place = last; place >= 0; place--) {
            int each = order[place];
            tails[each] = Math.max(tails[inJob[each]], tails[onMachine[each]]) + time[each];
        }
        int latest = 0;
        for (int end : ends) latest = Math.max(latest, end);
        makespan = latest;
    }
}
