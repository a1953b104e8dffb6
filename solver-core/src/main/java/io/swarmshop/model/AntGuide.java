package io.swarmshop.model;

/** A decoder's advice to ants. Without it, trails lie on places and every gene looks equally good. */
public interface AntGuide {
    /** Whether it matters more which gene a gene follows, as it does with setups, than at which place it stands. */
    boolean trailsOnSuccessors();

    /**
     * How good the gene looks to a greedy eye, above 0 and at most 1.
     *
     * @param row the place to fill; or, for trails on successors, the gene before it, which for the first place is the
     *     number of genes
     */
    double desirability(int row, int gene);
}
