package io.swarmshop.model;

/** A decoder that accepts partial orders says here how to build a schedule up by insertion. */
public interface InsertionOrder {
    /** A new array of all genes, those that should choose their places first at the front. */
    int[] insertionOrder();
}
