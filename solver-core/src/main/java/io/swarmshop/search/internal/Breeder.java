package io.swarmshop.search.internal;

import io.swarmshop.explain.internal.Pick;
import java.util.List;

/** A GA that tells whom its last step selected, if the notebook was open. Members count as in the population before that step. */
public interface Breeder {
    /** For each child its first parent, and its second if there was a crossover. */
    List<List<Pick>> picks();

    /** Each member's share of the wheel; none for a tournament. */
    List<Double> shares();
}
