package io.swarmshop.operator;

import io.swarmshop.search.Evaluator;

/** NEH's way to build an order (Nawaz, Enscore and Ham 1983). */
public final class Insertions {
    private Insertions() {}

    /**
     * Inserts gene after gene where the objective with this index suffers least. Meanwhile the front of the array is the
     * schedule so far, and the rest waits its turn.
     */
    public static int[] build(int[] turns, int objective, Evaluator evaluator) {
        int[] order = turns;
        for (int placed = 1; placed < order.length; placed++) {
            int place = evaluator
                    .bestInsertion(order, placed, order[placed], objective)
                    .place();
            order = Mutation.SHIFT.mutate(order, placed, place);
        }
        return order;
    }
}
