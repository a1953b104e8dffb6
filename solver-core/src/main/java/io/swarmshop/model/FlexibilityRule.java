package io.swarmshop.model;

/** A decoder of batches that save a setup when they follow one with the same level. */
public interface FlexibilityRule {
    /** The order of least flexibility and setup. It is long work, so the checkpoint is run for every batch. */
    int[] lfsOrder(Runnable checkpoint);
}
