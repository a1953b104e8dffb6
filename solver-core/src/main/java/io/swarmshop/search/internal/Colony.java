package io.swarmshop.search.internal;

import io.swarmshop.explain.internal.TrailUpdate;
import java.util.Optional;

/** An algorithm that lays trails. */
public interface Colony {
    /** Empty unless the notebook was open in the last step, and that step changed the trails. */
    Optional<TrailUpdate> updateAlong(int[] order);
}
