package io.swarmshop.app.lessons;

import io.swarmshop.app.session.Playback;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.session.Walkthrough;
import io.swarmshop.app.shell.Panes;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.run.Limits;
import io.swarmshop.run.internal.RuleOutcome;

/** Takes a clicker through the open run: a rule's steps, Explain's stages, or the run itself. */
public final class RunClicker implements Clicker {
    private final Presentation presentation;
    private final Session session;
    private final Walkthrough walk;

    public RunClicker(Session session, Presentation presentation) {
        this.presentation = presentation;
        this.session = session;
        walk = session.walkthrough();
    }

    /** After a run's end comes the next seed, and after a working's end its start. */
    @Override
    public void next() {
        if (showsWalk() && !walk.isReady()) walk.whenReady(this::next);
        else if (showsWalk() && walk.forward()) return;
        else if (RuleOutcome.isRule(session.plan())) walk.turnTo(0);
        else if (session.playback().hasEnded()) session.setSeed(session.plan().seed() + 1);
        else if (showsWalk()) stepAndExplain();
        else if (showsTree() && !isPlaying()) session.playback().stepForward();
        else playOrHurry();
    }

    @Override
    public void back() {
        if ((showsWalk() && walk.back()) || RuleOutcome.isRule(session.plan())) return;
        if (isPlaying()) session.playback().pause();
        else if (showsWalk() || showsTree()) session.playback().stepBack();
        else if (session.step() > 0) session.playback().seek(0);
    }

    boolean showsWalk() {
        return presentation.shownProperty().get().contains(Panes.EXPLAIN)
                && !session.secretsProperty().get().hidesRunValues();
    }

    private boolean showsTree() {
        return presentation.shownProperty().get().contains(Panes.TREE);
    }

    boolean isPlaying() {
        return session.playback().playingProperty().getValue();
    }

    /** A second press takes the run to its end at once. One that has no end to hurry to is paused. */
    void playOrHurry() {
        Playback playback = session.playback();
        if (!isPlaying() || session.plan().limits().equals(Limits.NONE)) playback.togglePlay();
        else playback.hurry();
    }

    /** Its story opens on the first stage, for the clicker to go through. */
    void stepAndExplain() {
        session.playback().stepForward();
        walk.expectNextStep();
    }
}
