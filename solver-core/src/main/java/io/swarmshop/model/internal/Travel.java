package io.swarmshop.model.internal;

/** A decoder whose value is the sum of what it costs to go from each gene to the next. */
public interface Travel {
    long between(int from, int to);

    /** Whether the order returns to its first gene, and every leg costs the same both ways. */
    boolean isSymmetricTour();
}
