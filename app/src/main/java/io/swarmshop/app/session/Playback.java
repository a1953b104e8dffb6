package io.swarmshop.app.session;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.OnChart;
import io.swarmshop.app.document.OpenRun;
import io.swarmshop.app.document.Store;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Version;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Change;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Outcome;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.internal.Nudge;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Plays, pauses, steps and rewinds the document's open run. It follows the store, and notes there how far the run has come. */
public final class Playback {
    final ObjectProperty<Optional<Frame>> frame = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty begun = new SimpleBooleanProperty();

    private final Course course;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final IntegerProperty speed = new SimpleIntegerProperty(Speed.DEFAULT);
    private final Store store;
    private final ObservableValue<Secrets> secrets;
    private final OptimumSearch optimum;
    private final RunHistory history;
    private final DormantCode dormantCode;
    private final Notices notices;

    /** Whether a kept frame is shown in place of the run's newest. */
    private boolean lookingBack;

    private boolean ended;

    /** Background work may finish after the window has gone, and must then start no run that nothing would end. */
    private boolean closed;

    private String savedBy = Version.CURRENT;

    /** The number of the run that is being played, and the choices as they were last seen. */
    private long number;

    private Plan choices;

    /** The frame that is shown, before it is measured against proofs and veiled for a question. */
    private Optional<Frame> plain = Optional.empty();

    Playback(
            Store store,
            ObservableValue<Secrets> secrets,
            OptimumSearch optimum,
            RunHistory history,
            DormantCode dormantCode,
            Notices notices) {
        this.store = store;
        this.secrets = secrets;
        this.optimum = optimum;
        this.history = history;
        this.dormantCode = dormantCode;
        this.notices = notices;
        choices = store.document().plan();
        number = store.document().run().number();
        course = new Course(choices);
        optimum.knownProperty().subscribe((before, now) -> plain.ifPresent(this::display));
        secrets.subscribe((before, now) -> plain.ifPresent(this::display));
        speed.subscribe(any -> applySpeed());
    }

    public ObservableValue<Boolean> playingProperty() {
        return playing;
    }

    /** Whether the run is being replayed, out of sight, up to the step that was asked for. */
    public ObservableValue<Boolean> seekingProperty() {
        return course.seeking;
    }

    /** How much of that replay is done, from 0 to 1. */
    public ObservableValue<Number> shareReplayedProperty() {
        return course.shareReplayed;
    }

    /** Whether the run has a past to look back on. */
    public ObservableValue<Boolean> hasPastProperty() {
        return course.timeline
                .lastStepProperty()
                .map(last -> last.longValue() > 0 && !RuleOutcome.isRule(course.origin()));
    }

    /** Whether that past can be replayed. */
    public ObservableValue<Boolean> rewindableProperty() {
        return frame.flatMap(now -> hasPastProperty().map(has -> has && course.canReplay()));
    }

    /** One of the stops of {@link Speed}. */
    public IntegerProperty speedProperty() {
        return speed;
    }

    /** Runs or pauses. A run that has ended starts over. */
    public void togglePlay() {
        if (playing.get()) {
            pause();
            return;
        }
        if (closed || dormantCode.askIfDormant(choices.method())) return;
        if (ended) store.apply(Edit.restart("run again"));
        goOn();
        course.run().play();
        playing.set(true);
    }

    /** Lets the run go flat out until it ends or is paused, whatever the speed. */
    public void hurry() {
        course.run().pace(Speed.stepsPerSecond(Speed.FLAT_OUT));
    }

    public void pause() {
        applySpeed();
        course.run().pause();
        playing.set(false);
    }

    public void stepForward() {
        if (!course.canReplay() && step() < course.timeline.lastStep()) {
            seek(course.timeline.stepAfter(step()));
        } else if (!closed && !dormantCode.askIfDormant(choices.method()) && !ended) {
            goOn();
            course.run().step();
            playing.set(false);
        }
    }

    public void stepBack() {
        if (step() > 0) seek(step() - 1);
    }

    /** Shows the nearest frame that was kept, while the timeline is being dragged. {@link #seek} must follow. */
    public void scrub(long step) {
        pause();
        lookingBack = true;
        course.timeline.at(step).ifPresent(kept -> {
            display(kept);
            followScript(kept.snapshot().step());
        });
    }

    /** Takes the run to a step of its present course, if possible by replaying it, so that it can go on from there. */
    public void seek(long step) {
        scrub(step);
        Optional<Snapshot> last = course.timeline.furthest().map(Frame::snapshot);
        begun.set(last.filter(only -> only.step() == 0 && only.isFinal()).isEmpty());
        lookingBack = !course.canReplay() && step < course.timeline.lastStep();
        ended = last.filter(known -> known.isFinal() && (step >= known.step() || !course.canReplay()))
                .isPresent();
        if (course.canReplay()) course.replayTo(step, choices.limits());
        applySpeed();
        noteProgress();
    }

    /** Calls off a replay. What is shown stays, and going on from it starts the replay again. */
    public void cancelSeeking() {
        if (!course.seeking.get()) return;
        if (course.timeline.furthest().isEmpty()) {
            store.apply(Edit.restart("cancel replay"));
            return;
        }
        course.detach();
        playing.set(false);
        ended = frame.get().filter(shown -> shown.snapshot().isFinal()).isPresent();
        followScript(step());
        noteProgress();
    }

    /** The step that is shown, or being sought. */
    long step() {
        return course.seeking.get()
                ? course.sought()
                : frame.get().map(shown -> shown.snapshot().step()).orElse(0L);
    }

    Timeline timeline() {
        return course.timeline;
    }

    boolean isClosed() {
        return closed;
    }

    public boolean hasEnded() {
        return ended;
    }

    /** The old picture stays until the new one is ready, unless it shows another instance. */
    void dropFrameOfAnotherInstance() {
        if (Objects.equals(choices.instance(), store.document().instance())) return;
        plain = Optional.empty();
        frame.set(plain);
    }

    /** Brings the run in line with the document, after any change of that. */
    void follow() {
        if (closed) return;
        Document now = store.document();
        Plan before = choices;
        choices = now.plan();
        if (now.run().number() != number) {
            history.leave(before, course.timeline);
            load(now.run());
        } else if (!choices.limits().equals(before.limits())) limit(choices.limits());
    }

    /** Shows what the run has found at once, and replays it behind that. */
    private void load(OpenRun run) {
        Settings sliders = choices.settings();
        List<Change> changes = run.plan().steering().changes();
        number = run.number();
        course.restart(run.plan()
                .withLimits(choices.limits())
                .withSteering(run.plan().steering().withChanges(List.of())));
        applySpeed();
        ended = false;
        lookingBack = false;
        savedBy = run.outcome().map(Outcome::version).orElse(Version.CURRENT);
        begun.set(false);
        playing.set(false);
        // A run that has not begun has only its first population, which comes at once.
        Optional<Outcome> results = run.outcome()
                .filter(any -> run.reached().isPresent()
                        || OwnAlgorithms.isDormant(run.plan().method()));
        course.load(
                changes,
                results.map(found -> new FrameMaker(course.origin(), Optional.empty()).framesOf(found))
                        .orElse(List.of()));
        course.timeline.furthest().ifPresent(this::display);
        // A rule has nothing to watch while it builds, so it does not wait for Run.
        if (results.isEmpty() && RuleOutcome.isRule(choices) && !OwnAlgorithms.isDormant(choices.method()))
            course.run().play();
        if (results.isEmpty() && !(course.canReplay() && (run.step() > 0 || !changes.isEmpty()))) return;
        seek(run.step());
        if (course.canReplay()) restoreSliders(sliders, run.step());
    }

    /** A slider that was moved while the run stood still is not in its script yet. */
    private void restoreSliders(Settings sliders, long step) {
        Settings scripted = course.settingsAt(step);
        store.note(now -> now.withSliders(sliders));
        for (Parameter each : sliders.parameters()) {
            if (each.live() && sliders.number(each) != scripted.number(each)) steer(each, sliders.number(each));
        }
    }

    /** A run that has ended can go on under wider limits. */
    private void limit(Limits limits) {
        if (course.canReplay())
            course.timeline
                    .furthest()
                    .filter(last -> last.snapshot().ending() != Ending.COMPLETE)
                    .map(Retracing::reopened)
                    .ifPresent(course.timeline::add);
        if (course.canReplay() && ended) seek(step());
        else course.run().limit(limits);
        if (RuleOutcome.isRule(choices) && course.canReplay()) course.run().play();
    }

    /** Gives a live parameter a new value from the step that is shown. */
    void steer(Parameter parameter, double value) {
        if (course.hasStrayed()) return;
        if (course.isDetached() && course.canReplay()) course.replayTo(step(), choices.limits());
        course.change(step(), parameter, value);
        applySpeed();
        lookingBack = false;
    }

    /** Moves particles by hand. A run that stands still takes one step, to show them there. */
    public void nudge(Nudge nudge) {
        if (closed || ended) return;
        steer(nudge.parameter(), nudge.value());
        if (!playing.get()) stepForward();
    }

    void pulse() {
        try {
            if (!lookingBack) course.poll(playing.get()).ifPresent(this::show);
        } catch (InputException | CompletionException failure) {
            end();
            course.seeking.set(false);
            notices.problem(failure);
        }
    }

    void close() {
        closed = true;
        course.close();
    }

    /** Makes ready to play or to step. Whoever does so wants to see the run, and not an earlier result. */
    private void goOn() {
        lookingBack = false;
        if (course.isDetached()) attach();
        // My schedule has changed since the first population was drawn from it.
        else if (!begun.get()
                && !choices.steering().start().equals(course.origin().steering().start()))
            store.apply(Edit.restart("reset"));
        if (store.document().shown() instanceof KeptResult) store.note(now -> now.showing(OnChart.Own.RUN));
        history.watch();
        begun.set(true);
    }

    /** Restarts the run at the step that is shown. One that cannot be replayed starts anew from its best schedule. */
    private void attach() {
        if (course.canReplay()) seek(step());
        else
            store.apply(Edit.start(
                    "go on from the best schedule", course.timeline.furthest().map(Frame::bestSchedule)));
    }

    private void noteProgress() {
        course.timeline.furthest().map(Frame::snapshot).ifPresent(last -> {
            List<Snapshot> moments = choices.method().isRepeatable()
                    ? List.of()
                    : course.timeline.frames().stream().map(Frame::snapshot).toList();
            OpenRun run = new OpenRun(
                    number,
                    course.replayPlan(choices.limits()),
                    step(),
                    Optional.of(Outcome.of(choices.instance(), last, moments, Optional.empty())));
            store.note(now -> now.withProgress(run));
        });
    }

    private void show(Frame newest) {
        Snapshot snapshot = newest.snapshot();
        if (snapshot.isFinal()) end();
        if (course.isReplaying()) followScript(snapshot.step());
        display(newest);
        course.seeking.set(false);
        noteProgress();
        frame.get().ifPresent(course::endIfOptimal);
        if (course.hasStrayed()) {
            playing.set(false);
            notices.problem(Retracing.whyStrayed(newest, savedBy));
        } else if (snapshot.failure() != null) {
            notices.runFailed("The run ended early, and its best schedule is kept: " + snapshot.failure());
        }
    }

    private void display(Frame next) {
        plain = Optional.of(next);
        frame.set(plain.map(optimum::inform).map(secrets.getValue()::veil));
    }

    /** Puts the live sliders where they stood at a step. */
    private void followScript(long step) {
        if (!course.canReplay()) return;
        Settings then = course.settingsAt(step);
        Settings shown = choices.settings();
        for (Parameter parameter : then.parameters()) {
            if (parameter.live()) shown = shown.with(parameter, then.number(parameter));
        }
        Settings sliders = shown;
        if (!sliders.equals(choices.settings())) store.note(now -> now.withSliders(sliders));
    }

    private void end() {
        ended = true;
        playing.set(false);
    }

    private void applySpeed() {
        course.run()
                .pace(Speed.stepsPerSecond(
                        course.origin().method().isRepeatable() && !RuleOutcome.isRule(course.origin())
                                ? speed.get()
                                : Speed.FLAT_OUT));
    }
}
