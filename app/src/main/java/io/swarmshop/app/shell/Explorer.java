package io.swarmshop.app.shell;

import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.Origin;
import io.swarmshop.app.session.Session;
import io.swarmshop.run.Plan;
import javafx.beans.property.ObjectProperty;

/** Takes a run from a race or an experiment into Explore. */
public final class Explorer {
    private final Session session;
    private final Opening opening;
    private final ObjectProperty<Mode.Name> mode;

    public Explorer(Session session, Opening opening, ObjectProperty<Mode.Name> mode) {
        this.session = session;
        this.opening = opening;
        this.mode = mode;
    }

    /** Runs the plan again up to the step, and shows it there. */
    public void replay(Plan plan, long step) {
        mode.set(Mode.Name.EXPLORE);
        if (plan.instance().equals(session.plan().instance())) session.apply(Edit.replay(plan, step));
        else opening.open(() -> session.documentFor(plan.instance()).replaying(plan, step), Origin::play);
    }
}
