package io.swarmshop.app.session;

import io.swarmshop.run.Plan;
import java.util.Optional;

/** Remembers the last run that the user watched, to compare the present one with. */
public final class RunHistory {
    private Optional<EarlierRun> earlier = Optional.empty();

    /** Whether the user has played or stepped this run, which a replay to a lesson's opening step is not. */
    private boolean watched;

    /** Empty unless it had the same instance and objectives. */
    public Optional<EarlierRun> before(Frame shown) {
        return earlier.filter(run -> run.comparesWith(shown.plan()));
    }

    public void forget() {
        earlier = Optional.empty();
        watched = false;
    }

    void watch() {
        watched = true;
    }

    /** The present run gives way to a new one. */
    void leave(Plan plan, Timeline timeline) {
        if (watched && timeline.lastStep() > 0)
            earlier = timeline.furthest()
                    .map(last -> new EarlierRun(plan, last.snapshot().history()));
        watched = false;
    }
}
