package io.swarmshop.model;

import java.util.List;

/** A decoder that settles, for one operation after another, which of several gets a machine. */
public interface ConflictSets {
    /**
     * An operation that waits for the machine, at its earliest.
     *
     * @param place where its gene stands in the order, so lower wins
     * @param competes whether it is in the conflict set
     */
    record Rival(Operation operation, int place, boolean competes) {}

    /** Decodes the order, and returns the machine's queue as it was judged at a turn. Turns count the schedule's operations. */
    List<Rival> rivalsAt(int[] order, int turn);
}
