package io.swarmshop.io.internal;

import io.swarmshop.io.Workspace;
import io.swarmshop.model.Instance;
import io.swarmshop.run.internal.Outcome;
import java.util.Optional;

/** All that a workspace file holds. One from 0.1.0 has no outcome. */
public record SavedWork(Workspace workspace, Optional<Outcome> outcome) {
    public Instance instance() {
        return workspace.plan().instance();
    }
}
