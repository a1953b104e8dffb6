package io.swarmshop.model;

import io.swarmshop.common.Ranks;
import java.util.List;
import java.util.function.ToLongFunction;

/** The part that decoders share when a gene is a job: partial orders, and rules of thumb for NEH and the ants. */
public abstract class JobOrderDecoder implements Decoder, AntGuide, InsertionOrder, Dispatcher {
    private final List<Job> jobs;
    private final int[] insertionOrder;
    private final int[] dispatchRank;

    protected JobOrderDecoder(Shop shop, List<Objective> objectives) {
        jobs = shop.jobs();
        insertionOrder = Priorities.insertionOrder(shop, objectives.get(0));
        dispatchRank = Ranks.of(Priorities.dispatchOrder(shop, objectives.get(0)));
    }

    @Override
    public final int size() {
        return dispatchRank.length;
    }

    @Override
    public final boolean acceptsPartialOrders() {
        return true;
    }

    @Override
    public final int[] insertionOrder() {
        return insertionOrder.clone();
    }

    @Override
    public boolean trailsOnSuccessors() {
        return false;
    }

    /** From 1 for the job that a dispatching rule would take first, down towards one half for its last. */
    @Override
    public double desirability(int row, int job) {
        return size() / (double) (size() + dispatchRank[job]);
    }

    @Override
    public final int[] dispatch(ToLongFunction<Task> index) {
        return Ranks.ascending(size(), gene -> {
            Job job = jobs.get(gene);
            return (double)
                    index.applyAsLong(new Task(gene, 0, job.totalTime(), job.totalTime(), job.release(), job.due()));
        });
    }
}
