package io.swarmshop.search.internal;

/** An algorithm whose members fly among keys. The arrays are its own, so they must be copied. */
public interface KeyedSwarm {
    double[] keys(int particle);

    double[] bestKeys(int particle);

    /** The particle whose personal best is the global best. */
    int leader();
}
