package io.swarmshop.search;

import io.swarmshop.common.InputException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the orders of an algorithm that may have mistakes. */
final class OrderCheck {
    private OrderCheck() {}

    /** A copy of an order that holds each of so many genes once. */
    static int[] checkedCopy(int @Nullable [] order, int genes) {
        if (order == null) throw new InputException("the order is null");
        return checkedCopy(order, genes, true);
    }

    /** A copy of an order that repeats no gene and, if it must be {@code complete}, lacks none. */
    static int[] checkedCopy(int[] order, int genes, boolean complete) {
        BitSet seen = new BitSet(genes);
        List<String> faults = new ArrayList<>();
        for (int gene : order) {
            if (gene < 0 || gene >= genes)
                throw new InputException("the order has gene " + gene + ", but the genes go from 0 to " + (genes - 1));
            if (seen.get(gene) && faults.isEmpty()) faults.add("repeats gene " + gene);
            seen.set(gene);
        }
        if (complete && seen.cardinality() < genes) faults.add("lacks gene " + seen.nextClearBit(0));
        if (!faults.isEmpty()) throw new InputException("the order " + String.join(" and ", faults));
        return order.clone();
    }
}
