package io.swarmshop.model;

/** A decoder's shortcut for trying one gene at every place in an order. */
public interface FastInsertion {
    /**
     * Writes the first objective's value for each place, from 0 to {@code length}, at which the gene could join the
     * first {@code length} genes of the order.
     */
    void scoreInsertions(int[] order, int length, int gene, long[] valueByPlace);
}
