package io.swarmshop.model;

/** A decoder whose last genes are separators, which cut the order into lanes, such as one for each machine. */
public interface Lanes {
    /** One more than there are separators. */
    int lanes();
}
