package io.swarmshop.problem.flowshop;

import io.swarmshop.model.FlowTimes;
import io.swarmshop.model.JobOrderDecoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.moves.internal.Heuristic;
import io.swarmshop.moves.internal.JobOrderMoves;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.moves.internal.ProblemMoves;
import java.util.List;

/** A gene is a job, and a finished job blocks its machine while the buffer after it is full, or may not wait at all. */
final class BufferedDecoder extends JobOrderDecoder implements FlowTimes, ProblemMoves {
    private final FlowShop shop;
    private final long[][] times;
    private final FlowTimer timer;

    BufferedDecoder(FlowShop shop, List<Objective> objectives) {
        super(shop, objectives);
        this.shop = shop;
        times = shop.times();
        timer = new FlowTimer(shop, objectives);
    }

    @Override
    public void evaluate(int[] order, int length, long[] values) {
        timer.evaluate(order, length, values);
    }

    @Override
    public Schedule schedule(int[] order) {
        return timer.schedule(order);
    }

    @Override
    public long[][] times() {
        return times;
    }

    @Override
    public List<Heuristic> heuristics() {
        return JobOrderMoves.heuristics(shop, this, Mutator::blindly);
    }
}
