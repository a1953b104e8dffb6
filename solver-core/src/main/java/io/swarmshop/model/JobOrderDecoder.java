package io.swarmshop.model;

import java.util.List;

/** The part that decoders share when a gene is a job: partial orders, and rules of thumb for NEH and the ants. */
public abstract class JobOrderDecoder implements Decoder, AntGuide, InsertionOrder {
    private final int[] insertionOrder;
    private final int[] dispatchRank;

    protected JobOrderDecoder(Shop shop, List<Objective> objectives) {
        insertionOrder = Priorities.insertionOrder(shop, objectives.get(0));
        dispatchRank = Priorities.ranks(Priorities.dispatchOrder(shop, objectives.get(0)));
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
}
