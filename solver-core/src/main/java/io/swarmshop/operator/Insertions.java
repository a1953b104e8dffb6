package io.swarmshop.operator;

import io.swarmshop.search.Evaluator;
import java.util.function.ObjIntConsumer;

/** NEH's way to build an order (Nawaz, Enscore and Ham 1983). */
public final class Insertions {
    private Insertions() {}

    /**
     * Inserts gene after gene where the objective with this index suffers least. Meanwhile the front of the array is the
     * schedule so far, and the rest waits its turn.
     */
    public static int[] build(int[] turns, int objective, Evaluator evaluator) {
        return build(turns, objective, evaluator, (order, placed) -> {});
    }

    /** {@code beforeEach} is told the order, and how many of its genes are placed. */
    public static int[] build(int[] turns, int objective, Evaluator evaluator, ObjIntConsumer<int[]> beforeEach) {
        int[] order = turns;
        for (int placed = 1; placed < order.length; placed++) {
            beforeEach.accept(order, placed);
            int place = evaluator
                    .bestInsertion(order, placed, order[placed], objective)
                    .place();
            order = Mutation.SHIFT.mutate(order, placed, place);
        }
        return order;
    }
}
