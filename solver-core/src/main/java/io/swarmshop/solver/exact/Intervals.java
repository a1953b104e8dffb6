package io.swarmshop.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.swarmshop.common.Ranks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The operations of a shop of single machines, kept apart on each machine and within each job. CP-SAT lets no interval
 * of length zero fall inside another, which is just how such an operation takes its turn.
 */
final class Intervals {
    /** By job and step. */
    final IntVar[][] starts;

    private final ShopModel owner;
    private final boolean open;
    private final List<List<IntervalVar>> byMachine;

    Intervals(ShopModel owner) {
        this.owner = owner;
        Shop shop = owner.shop;
        open = shop.problem() == Problem.OPEN_SHOP;
        byMachine = Stream.<List<IntervalVar>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
        starts = new IntVar[shop.jobCount()][];
        for (int job = 0; job < starts.length; job++)
            addJob(job, shop.jobs().get(job).route());
        byMachine.forEach(owner.model::addNoOverlap);
    }

    LinearExpr end(int job, int step) {
        return Formulation.plus(starts[job][step], owner.time(job, step));
    }

    /** By job. */
    List<LinearArgument> finishes() {
        return IntStream.range(0, starts.length)
                .<LinearArgument>mapToObj(job -> open
                        ? owner.after(IntStream.range(0, starts[job].length)
                                .mapToObj(step -> end(job, step))
                                .toList())
                        : end(job, starts[job].length - 1))
                .toList();
    }

    /** Summed over the machines. */
    LinearExprBuilder lastFinishes() {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (List<IntervalVar> queue : byMachine)
            sum.add(owner.after(queue.stream().map(IntervalVar::getEndExpr).toList()));
        return sum;
    }

    /** Makes all machines take every two of these jobs in one order. */
    void keepOneOrder(List<Integer> jobs) {
        int[] hintedPlace =
                Ranks.of(owner.hint.jobsByStart().stream().mapToInt(job -> job).toArray());
        for (int a : jobs) {
            for (int b : jobs) {
                if (a >= b) continue;
                BoolVar aFirst = owner.choice(hintedPlace[a] < hintedPlace[b]);
                for (int step = 0; step < starts[a].length; step++) {
                    owner.model.addLessOrEqual(end(a, step), starts[b][step]).onlyEnforceIf(aFirst);
                    owner.model.addLessOrEqual(end(b, step), starts[a][step]).onlyEnforceIf(aFirst.not());
                }
            }
        }
    }

    /** The order of jobs that keep one. Two can tie on a machine only by length zero, and then another decides. */
    Comparator<Integer> order(Values values) {
        long[][] times = new long[starts.length][];
        Arrays.setAll(times, job -> IntStream.range(0, starts[job].length)
                .mapToLong(step -> values.of(starts[job][step]) + values.of(end(job, step)))
                .toArray());
        return (a, b) -> Arrays.compare(times[a], times[b]);
    }

    private void addJob(int job, List<Job.Step> route) {
        starts[job] = new IntVar[route.size()];
        List<IntervalVar> own = new ArrayList<>();
        for (int step = 0; step < route.size(); step++) {
            starts[job][step] = owner.newStart(job, step);
            own.add(owner.model.newFixedSizeIntervalVar(starts[job][step], owner.time(job, step), ""));
            byMachine.get(route.get(step).machine()).add(own.get(step));
            if (step > 0 && owner.shop.isNoWait()) owner.model.addEquality(end(job, step - 1), starts[job][step]);
            else if (step > 0 && !open) owner.model.addLessOrEqual(end(job, step - 1), starts[job][step]);
        }
        if (open) owner.model.addNoOverlap(own);
    }
}
