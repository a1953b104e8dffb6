package io.swarmshop.app.window;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Glossary;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Handiwork;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.check.Checker;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Snapshot;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** The best value with its gap, and how far the run has come. */
final class StatusBar extends HBox {

    StatusBar(Session session, Handiwork handiwork, Presentation presentation) {
        getStyleClass().addAll("strip", "status-bar");
        ObservableValue<Optional<Frame>> frames = session.frameProperty();
        Label value = Nodes.label(
                handiwork.scheduleProperty().flatMap(mine -> handiwork
                        .shownProperty()
                        .flatMap(shown -> frames.map(frame -> frame.map(now -> shown
                                                && mine.isPresent()
                                                && now.plan()
                                                        .instance()
                                                        .equals(session.plan().instance())
                                        ? valueOfMine(now, mine.get())
                                        : value(now))
                                .orElse("Scoring the first population")))),
                "heading");
        value.setId("status-value");
        Glossary.explaining(value);
        Label state = Nodes.label(Bindings.createStringBinding(
                () -> session.frame()
                        .map(frame -> state(
                                frame.snapshot(),
                                session.playback().playingProperty().getValue()))
                        .filter(any -> !session.playback().seekingProperty().getValue())
                        .orElse(
                                session.playback().seekingProperty().getValue()
                                        ? "Replaying to step " + Words.grouped(session.step())
                                        : ""),
                frames,
                session.playback().playingProperty(),
                session.playback().seekingProperty()));
        state.setId("status-state");
        Label effort = Nodes.label(
                presentation
                        .onProperty()
                        .flatMap(brief -> frames.map(frame -> frame.map(Frame::snapshot)
                                .map(now -> brief ? "Step " + Words.grouped(now.step()) : effort(now))
                                .orElse(""))),
                "muted");
        effort.setId("status-effort");
        Label why = Nodes.styled(new Label(), "muted");
        why.setId("status-why");
        why.textProperty()
                .bind(frames.map(frame -> frame.flatMap(Frame::whyOptimal).orElse("")));
        Tips.give(why, why.textProperty());
        TimelineBar timeline = new TimelineBar(session);
        getChildren()
                .addAll(
                        Nodes.row(Nodes.label("Rewind", "muted"), timeline),
                        value,
                        // In a projector's large type the reason has no room.
                        Nodes.shownWhen(
                                why.textProperty()
                                        .isNotEmpty()
                                        .and(presentation.onProperty().not()),
                                why),
                        Nodes.shownWhen(
                                why.textProperty()
                                        .isEmpty()
                                        .and(presentation.onProperty().not()),
                                state),
                        replayProgress(session),
                        Nodes.spacer(),
                        Nodes.shownWhen(session.playback().seekingProperty().map(seeking -> !seeking), effort));
    }

    private static Node replayProgress(Session session) {
        ProgressBar bar = Nodes.styled(new ProgressBar(), Styles.SMALL);
        bar.setId("replay-progress");
        bar.setAccessibleText("Progress of the replay");
        bar.progressProperty().bind(session.playback().shareReplayedProperty());
        Button cancel = Nodes.styled(
                new Action("cancel-replay", "Cancel", session.playback()::cancelSeeking).button(),
                Styles.SMALL,
                Styles.FLAT,
                "status-button");
        return Nodes.shownWhen(session.playback().seekingProperty(), Nodes.row(bar, cancel));
    }

    private static String value(Frame frame) {
        if (frame.plan().hasFront()) return "Front of " + frame.front().inWords();
        long best = frame.snapshot().best().value();
        String gap = frame.yardstick().compare(best);
        // Work on flexible lines reports the gap to the bound under a name of its own.
        String loss = frame.plan().instance().problem() != Problem.FLEXIBLE_LINE
                ? ""
                : frame.yardstick()
                        .loss(best)
                        .map(percent -> " (%Loss " + percent + ")")
                        .orElse("");
        return frame.describe(best) + (gap.isEmpty() ? "" : ", " + gap) + loss;
    }

    /** The bar speaks of the schedule that is in the chart. */
    private static String valueOfMine(Frame frame, Schedule mine) {
        long value = Objects.requireNonNull(
                Checker.measure(frame.plan().instance(), mine).get(frame.objective()));
        String gap = frame.yardstick().compare(value);
        return "My schedule: " + frame.describe(value).toLowerCase(Locale.ROOT) + (gap.isEmpty() ? "" : ", " + gap);
    }

    private static String state(Snapshot snapshot, boolean playing) {
        Ending ending = snapshot.ending();
        if (ending != null) return "Finished: " + ending.inWords();
        return playing ? "Running" : snapshot.step() == 0 ? "Ready: press Run" : "Paused";
    }

    private static String effort(Snapshot snapshot) {
        String counts = "Step " + Words.grouped(snapshot.step()) + "  ·  " + Words.grouped(snapshot.evaluations())
                + (snapshot.evaluations() == 1 ? " evaluation" : " evaluations");
        return snapshot.step() == 0
                ? counts
                : counts + "  ·  " + Words.roughly((double) snapshot.evaluations() / snapshot.seconds()) + " a second";
    }
}
