package io.swarmshop.app.session;

import io.swarmshop.app.document.OnChart;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.internal.RuleOutcome;
import javafx.beans.value.ObservableValue;

/** Run, Step and Reset. A rule builds its schedule at once, so for a rule they go through its working. */
public record Transport(Session session, Walkthrough walk) {
    public ObservableValue<Boolean> playingProperty() {
        return session.planProperty()
                .flatMap(plan -> RuleOutcome.isRule(plan)
                        ? walk.playingProperty()
                        : session.playback().playingProperty());
    }

    public void togglePlay() {
        if (isRule()) onWorking(walk::togglePlay);
        else session.playback().togglePlay();
    }

    public void stepForward() {
        if (isRule()) onWorking(walk::step);
        else session.playback().stepForward();
    }

    public void stepBack() {
        if (isRule()) onWorking(() -> walk.turnTo(walk.page() - 1));
        else session.playback().stepBack();
    }

    public void reset() {
        if (isRule() && !OwnAlgorithms.isDormant(session.plan().method())) onWorking(() -> walk.begin("", false));
        else session.reset();
    }

    private boolean isRule() {
        return RuleOutcome.isRule(session.plan());
    }

    private void onWorking(Runnable move) {
        if (session.dormantCode().askIfDormant(session.plan().method())) return;
        session.show(OnChart.Own.RUN);
        move.run();
        walk.noteLook();
    }
}
