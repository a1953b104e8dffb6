package io.swarmshop.io.internal;

import io.swarmshop.edit.internal.Pin;
import io.swarmshop.io.Workspace;
import io.swarmshop.model.Instance;
import io.swarmshop.run.internal.Outcome;
import java.util.List;
import java.util.Optional;

/** All that a workspace of format 2 holds. One from 0.1.0 has no outcome. */
public record SavedWork(Workspace workspace, Optional<Outcome> outcome, List<Pin> pins) {
    public SavedWork(Workspace workspace, Optional<Outcome> outcome) {
        this(workspace, outcome, List.of());
    }

    public SavedWork with(List<Pin> pinned) {
        return new SavedWork(workspace, outcome, pinned);
    }

    public Instance instance() {
        return workspace.plan().instance();
    }
}
