package io.swarmshop.search;

import java.util.ArrayList;
import java.util.List;

/** Orders gathered to be scored together. A run can pause or end at each one, so a huge population delays neither. */
public final class Batch {
    private final Evaluator evaluator;
    private final List<int[]> orders = new ArrayList<>();

    Batch(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** The caller must not change the order afterwards. */
    public void add(int[] order) {
        if (!orders.isEmpty()) evaluator.checkpoint();
        orders.add(order);
        evaluator.notebook().turnPage();
    }

    /** The solutions in the order of adding, in a list that the caller may change. */
    public List<Solution> score() {
        List<Solution> solutions = evaluator.scoreAll(orders);
        evaluator.notebook().scored(solutions);
        return solutions;
    }
}
