package io.swarmshop.app.window;

import atlantafx.base.theme.Styles;
import io.swarmshop.app.controls.Action;
import io.swarmshop.app.controls.Glossary;
import io.swarmshop.app.controls.Nodes;
import io.swarmshop.app.controls.Tips;
import io.swarmshop.app.controls.Words;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.app.session.StatusLine;
import io.swarmshop.app.shell.Presentation;
import io.swarmshop.lesson.Lesson;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.RuleOutcome;
import java.util.Optional;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;

/** The best value with its gap, and how far the run has come. */
final class StatusBar extends HBox {

    StatusBar(Session session, Selection selection, Presentation presentation) {
        getStyleClass().addAll("strip", "status-bar");
        ObservableValue<Optional<Frame>> frames = session.frameProperty();
        ObservableValue<Boolean> playing = session.playback().playingProperty();
        ObservableValue<StatusLine> line = Bindings.createObjectBinding(
                () -> session.frame()
                        .map(frame -> new StatusLine(
                                frame,
                                session.heldProperty().getValue(),
                                playing.getValue(),
                                // A rule's result waits for the last step of its working.
                                selection.sketchProperty().get().isPresent()
                                        ? new Secrets(Set.of(Lesson.Hidden.SOLVER))
                                        : session.secretsProperty().get()))
                        .orElse(null),
                frames,
                selection.sketchProperty(),
                session.heldProperty(),
                playing,
                session.secretsProperty());
        Label value = Nodes.label(line.map(StatusLine::value).orElse("Scoring the first population"), "heading");
        value.setId("status-value");
        Glossary.explaining(value);
        ObservableValue<Boolean> seeking = session.playback().seekingProperty();
        Label state = Nodes.label(Bindings.createStringBinding(
                () -> seeking.getValue()
                        ? "Replaying to step " + Words.grouped(session.step())
                        : Optional.ofNullable(line.getValue())
                                .map(StatusLine::state)
                                .orElse(""),
                line,
                seeking));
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
        why.textProperty().bind(line.map(StatusLine::why).orElse(""));
        Tips.give(why, why.textProperty());
        // A rule has no course to rewind or to count.
        ObservableValue<Boolean> searches = session.planProperty().map(plan -> !RuleOutcome.isRule(plan));
        TimelineBar timeline = new TimelineBar(session);
        getChildren()
                .addAll(
                        Nodes.shownWhen(searches, Nodes.row(Nodes.label("Rewind", "muted"), timeline)),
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
                        Nodes.shownWhen(searches.flatMap(does -> seeking.map(now -> does && !now)), effort));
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

    private static String effort(Snapshot snapshot) {
        String counts = "Step " + Words.grouped(snapshot.step()) + "  ·  " + Words.grouped(snapshot.evaluations())
                + (snapshot.evaluations() == 1 ? " evaluation" : " evaluations");
        return snapshot.step() == 0
                ? counts
                : counts + "  ·  " + Words.roughly((double) snapshot.evaluations() / snapshot.seconds()) + " a second";
    }
}
