package io.swarmshop.tree.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Families;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Builds a flow shop's order from the front. For the makespan its bound is that of Ignall and Schrage (1965). Setups and buffers only delay, so it leaves them out. */
final class FlowBranching extends OrderBranching {
    private final Objective objective;
    private final boolean strong;
    private final long[][] times;
    private final FinishBound finishes;

    FlowBranching(Shop shop, Objective objective, boolean strong) {
        super(shop);
        this.objective = objective;
        this.strong = strong;
        times = shop.times();
        finishes = new FinishBound(shop, objective);
    }

    @Override
    public String rule() {
        return "Each branch puts one more job behind those already placed.";
    }

    /** A cell finishes a family before it begins another. */
    @Override
    public int[] movesAfter(int[] path) {
        int[] left = jobsLeft(path);
        if (path.length == 0 || !(shop instanceof Families cell)) return left;
        int[] kin = Arrays.stream(left)
                .filter(job -> cell.family(job) == cell.family(path[path.length - 1]))
                .toArray();
        return kin.length > 0 ? kin : left;
    }

    @Override
    List<Integer> orderOf(int[] path) {
        int[] order = Arrays.copyOf(path, depth());
        for (int place = path.length; place < order.length; place++)
            order[place] = movesAfter(Arrays.copyOf(order, place))[0];
        return Arrays.stream(order).boxed().toList();
    }

    @Override
    public long bound(int[] path, Working working) {
        long[] free = new long[shop.machineCount()];
        long[] ends = new long[times.length];
        for (int job : path) ends[job] = append(job, free);
        int[] left = jobsLeft(path);
        if (objective == Objective.MAKESPAN) return byMachines(free, left, working);
        for (int job : left) ends[job] = append(job, strong ? free.clone() : new long[free.length]);
        return finishes.of(
                ends,
                strong
                        ? "Each job that is left is timed as if it came next."
                        : "Each job that is left is timed as if it had the shop to itself.",
                working);
    }

    private long append(int job, long[] free) {
        long end = job(job).release();
        for (int machine = 0; machine < free.length; machine++) {
            end = Math.max(end, free[machine]) + times[job][machine];
            free[machine] = end;
        }
        return end;
    }

    private long byMachines(long[] free, int[] left, Working working) {
        int machines = free.length;
        long[] work = new long[machines];
        long[] tails = new long[machines];
        Arrays.fill(tails, left.length == 0 ? 0 : Long.MAX_VALUE);
        for (int job : left) {
            long tail = 0;
            for (int machine = machines - 1; machine >= 0; machine--) {
                work[machine] += times[job][machine];
                tails[machine] = Math.min(tails[machine], tail);
                tail += times[job][machine];
            }
        }
        int first = strong ? 0 : machines - 1;
        IntToLongFunction sum = machine -> free[machine] + work[machine] + tails[machine];
        int busiest = first;
        for (int machine = first; machine < machines; machine++)
            if (sum.applyAsLong(machine) > sum.applyAsLong(busiest)) busiest = machine;
        int marked = busiest;
        working.add(() -> new Working.Step(
                (strong
                                ? "Each machine must do the work that is left, and its last job must then pass the later machines. The largest sum is the bound: "
                                : "The last machine must still do the work that is left. The bound is ")
                        + Ticks.format(sum.applyAsLong(marked)) + ".",
                List.of("Machine", "free at", "+ work left", "+ least tail", "= end"),
                IntStream.range(first, machines)
                        .mapToObj(machine -> List.of(
                                shop.machineNames().get(machine),
                                Ticks.format(free[machine]),
                                Ticks.format(work[machine]),
                                Ticks.format(tails[machine]),
                                Ticks.format(sum.applyAsLong(machine))))
                        .toList(),
                marked - first));
        return sum.applyAsLong(busiest);
    }
}
