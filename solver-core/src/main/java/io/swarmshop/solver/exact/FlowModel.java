package io.swarmshop.solver.exact;

import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.stream.IntStream;

/** A flow shop with unlimited buffers: for every two jobs, one choice says which goes first on all machines. */
final class FlowModel extends ShopModel {
    private final Intervals intervals;
    private final List<Integer> jobs;

    FlowModel(Shop shop, Objective objective, Schedule hint) {
        super(shop, objective, hint, (long) shop.jobCount() * shop.jobCount() * shop.machineCount());
        jobs = IntStream.range(0, shop.jobCount()).boxed().toList();
        intervals = new Intervals(this);
        intervals.keepOneOrder(jobs);
        minimise(intervals::finishes, intervals::lastFinishes);
    }

    @Override
    List<Operation> sequence(Values values) {
        return inOrder(jobs.stream().sorted(intervals.order(values)));
    }
}
