package io.swarmshop.model;

import java.util.List;

/** A decoder whose schedules can also be written as a dock for each truck: a number from 0, or -1 for none. */
public interface DockNumbers {
    int docks();

    int[] docksOf(int[] order);

    /**
     * An order that gives each truck its dock if it can, and otherwise the first that is free.
     *
     * @param turns all trucks; where two want one dock at one time, the earlier gets it
     */
    int[] orderOf(int[] dockByTruck, int[] turns);

    /** The orders of the two greedy heuristics. */
    List<int[]> greedyOrders();
}
