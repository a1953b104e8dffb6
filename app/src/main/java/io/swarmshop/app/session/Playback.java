package io.swarmshop.app.session;

import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Version;
import io.swarmshop.io.Workspace;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Change;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Plays, pauses, steps and rewinds the session's run, and says which of its frames is shown. */
public final class Playback {
    final ObjectProperty<Optional<Frame>> frame = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty begun = new SimpleBooleanProperty();

    private final Course course;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final IntegerProperty speed = new SimpleIntegerProperty(Speed.DEFAULT);
    private final ObjectProperty<Plan> plan;
    private final Proof proof;
    private final RunHistory history;
    private final DormantCode dormantCode;
    private final Notices notices;

    /** Whether a kept frame is shown in place of the run's newest. */
    private boolean lookingBack;

    private boolean ended;

    /** Background work may finish after the window has gone, and must then start no run that nothing would end. */
    private boolean closed;

    private String savedBy = Version.CURRENT;

    Playback(ObjectProperty<Plan> plan, Proof proof, RunHistory history, DormantCode dormantCode, Notices notices) {
        this.plan = plan;
        this.proof = proof;
        this.history = history;
        this.dormantCode = dormantCode;
        this.notices = notices;
        course = new Course(plan.get());
        proof.foundProperty().subscribe(() -> frame.set(frame.get().map(proof::inform)));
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
        return course.timeline.lastStepProperty().map(last -> last.longValue() > 0);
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
        if (dormantCode.holdsBack(plan.get())) return;
        if (ended) restart(plan.get());
        else attach();
        history.watch();
        begun.set(true);
        course.run().play();
        playing.set(true);
    }

    public void pause() {
        course.run().pause();
        playing.set(false);
    }

    public void stepForward() {
        if (!course.canReplay() && step() < course.timeline.lastStep()) {
            seek(course.timeline.stepAfter(step()));
        } else if (!dormantCode.holdsBack(plan.get()) && !ended) {
            attach();
            history.watch();
            begun.set(true);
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
        if (!course.canReplay()) return;
        course.replayTo(step, plan.get().limits());
        applySpeed();
    }

    /** Calls off a replay. What is shown stays, and going on from it starts the replay again. */
    public void cancelSeeking() {
        if (!course.seeking.get()) return;
        if (course.timeline.furthest().isEmpty()) {
            restart(plan.get());
            return;
        }
        course.detach();
        playing.set(false);
        ended = frame.get().filter(shown -> shown.snapshot().isFinal()).isPresent();
        followScript(step());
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

    /** The plan that repeats the present course, slider changes included. */
    Plan replayPlan() {
        return course.replayPlan(plan.get().limits());
    }

    /** Those with which the run began. */
    Settings firstSettings() {
        return course.origin().settings();
    }

    boolean isClosed() {
        return closed;
    }

    void restart(Plan wanted) {
        if (!closed && !dormantCode.holdsBack(wanted)) begin(wanted);
    }

    /** Shows a saved run's results at once, and replays it behind them. */
    void load(Recording recording) {
        Workspace saved = recording.workspace();
        List<Change> changes = saved.plan().steering().changes();
        begin(saved.plan().withThreads(plan.get().threads()));
        // A run that has not begun has only its first population, which comes at once.
        boolean hasResults = recording.frames().stream()
                .map(Frame::snapshot)
                .anyMatch(moment -> moment.step() > 0
                        || moment.isFinal()
                        || OwnAlgorithms.isDormant(plan.get().method()));
        course.load(changes, hasResults ? recording.frames() : List.of());
        recording.saved().outcome().ifPresent(outcome -> {
            savedBy = outcome.version();
            outcome.proof()
                    .ifPresent(proven -> proof.restore(
                            proven, recording.frames().get(0).yardstick().lowerBound()));
        });
        course.timeline.furthest().ifPresent(this::display);
        if (hasResults || (course.canReplay() && (saved.step() > 0 || !changes.isEmpty()))) seek(saved.step());
        followScript(saved.step());
    }

    /** A run that has ended can go on under wider limits. */
    void limit(Limits limits) {
        if (course.canReplay())
            course.timeline
                    .furthest()
                    .filter(last -> last.snapshot().ending() != Ending.COMPLETE)
                    .map(Retracing::reopened)
                    .ifPresent(course.timeline::add);
        if (course.canReplay() && ended) seek(step());
        else course.run().limit(limits);
    }

    /** Gives a live parameter a new value from the step that is shown. */
    void steer(Parameter parameter, double value) {
        if (course.hasStrayed()) return;
        if (course.isDetached() && course.canReplay())
            course.replayTo(step(), plan.get().limits());
        course.change(step(), parameter, value);
        applySpeed();
        lookingBack = false;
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

    private void begin(Plan wanted) {
        Plan fresh = wanted.withSteering(wanted.steering().withChanges(List.of()));
        history.leave(plan.get(), course.timeline);
        course.restart(fresh);
        applySpeed();
        ended = false;
        lookingBack = false;
        savedBy = Version.CURRENT;
        // The old picture stays until the new one is ready, unless it shows another instance.
        if (!fresh.instance().equals(plan.get().instance())) frame.set(Optional.empty());
        plan.set(fresh);
        begun.set(false);
        playing.set(false);
    }

    /** Puts a run behind what is shown. One that cannot be replayed gives way to a new one, from its best schedule. */
    private void attach() {
        lookingBack = false;
        if (!course.isDetached()) return;
        if (course.canReplay()) seek(step());
        else
            restart(plan.get()
                    .withSteering(new Steering(course.timeline.furthest().map(Frame::bestSchedule), List.of())));
    }

    private void show(Frame newest) {
        Snapshot snapshot = newest.snapshot();
        if (snapshot.isFinal()) end();
        if (course.isReplaying()) followScript(snapshot.step());
        display(newest);
        course.seeking.set(false);
        frame.get().ifPresent(course::endIfOptimal);
        if (course.hasStrayed()) {
            playing.set(false);
            notices.problem(Retracing.whyStrayed(newest, savedBy));
        } else if (snapshot.failure() != null) {
            notices.runFailed("The run ended early, and its best schedule is kept: " + snapshot.failure());
        }
    }

    private void display(Frame next) {
        frame.set(Optional.of(proof.inform(next)));
    }

    /** Puts the live sliders where they stood at a step. */
    private void followScript(long step) {
        if (!course.canReplay()) return;
        Settings then = course.settingsAt(step);
        Settings shown = plan.get().settings();
        for (Parameter parameter : then.parameters()) {
            if (parameter.live()) shown = shown.with(parameter, then.number(parameter));
        }
        if (!shown.equals(plan.get().settings())) plan.set(plan.get().withSettings(shown));
    }

    private void end() {
        ended = true;
        playing.set(false);
    }

    private void applySpeed() {
        course.run().pace(Speed.stepsPerSecond(course.origin().method().isRepeatable() ? speed.get() : Speed.FLAT_OUT));
    }
}
