package io.swarmshop.solver.exact;

import com.google.ortools.sat.IntVar;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Job and open shops: an interval for each operation, and no two at once on a machine or of a job. */
final class DisjunctiveModel extends ShopModel {
    /** What an interval costs the solver, against a plain constraint. */
    private static final long PARTS_PER_OPERATION = 20;

    private final IntVar[][] starts;

    DisjunctiveModel(Shop shop, Objective objective, Schedule hint) {
        super(shop, objective, hint, PARTS_PER_OPERATION * hint.operations().size());
        Intervals intervals = new Intervals(this);
        starts = intervals.starts;
        minimise(intervals::finishes, intervals::lastFinishes);
    }

    /** The sort is stable, so operations of length zero that tie stay in the order of their routes. */
    @Override
    List<Operation> sequence(Values values) {
        List<Operation> operations = new ArrayList<>();
        for (int job = 0; job < starts.length; job++) {
            for (int step = 0; step < starts[job].length; step++)
                operations.add(operation(job, step, values.of(starts[job][step])));
        }
        operations.sort(Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end));
        return operations;
    }
}
