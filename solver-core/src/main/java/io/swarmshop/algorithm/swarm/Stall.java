package io.swarmshop.algorithm.swarm;

import io.swarmshop.search.Solution;

/** Counts the steps for which a swarm's best has not improved. */
final class Stall {
    private long bestValue = Long.MAX_VALUE;
    private int steps;

    /** Notes the best after one more step, and returns the count. */
    int after(Solution best) {
        steps = best.value() < bestValue ? 0 : steps + 1;
        bestValue = best.value();
        return steps;
    }

    void reset() {
        steps = 0;
    }
}
