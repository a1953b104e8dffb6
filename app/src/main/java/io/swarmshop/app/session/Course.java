package io.swarmshop.app.session;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Run;
import io.swarmshop.run.Snapshot;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/**
 * The way that one run takes: the run itself, the slider changes along it, and the frames that it has shown. A step in
 * its past is reached by replaying it. Where that cannot be done, only the frames that were kept can be shown.
 */
final class Course implements AutoCloseable {
    final Timeline timeline = new Timeline();

    /** Whether the run is being replayed, out of sight, up to the step that was asked for. */
    final BooleanProperty seeking = new SimpleBooleanProperty();

    final DoubleProperty shareReplayed = new SimpleDoubleProperty();

    private LiveRun live;
    private long sought;

    /** The slider changes, which after a rewind include some that lie ahead. */
    private List<Change> script = List.of();

    /** Whether the sliders follow the script, as they do from a rewind until the user moves one. */
    private boolean replaying;

    /** Whether a replay has gone another way than the frames that are known. */
    private boolean strayed;

    /** Whether the frames have no live run to go on from, because it was cancelled or they come from a file. */
    private boolean detached;

    Course(Plan plan) {
        live = new LiveRun(plan);
    }

    Run run() {
        return live.run();
    }

    /** The plan as the run began. */
    Plan origin() {
        return live.plan();
    }

    /** The plan that repeats this course. */
    Plan replayPlan(Limits limits) {
        return origin().withLimits(limits).withSteering(origin().steering().withChanges(script));
    }

    boolean canReplay() {
        return origin().method().isRepeatable() && !strayed && !OwnAlgorithms.isDormant(origin().method());
    }

    boolean isReplaying() {
        return replaying;
    }

    boolean hasStrayed() {
        return strayed;
    }

    boolean isDetached() {
        return detached;
    }

    long sought() {
        return sought;
    }

    void restart(Plan plan) {
        replace(new LiveRun(plan));
        script = List.of();
        replaying = false;
        strayed = false;
        timeline.clear();
    }

    /** Takes up a saved course, just after a restart. */
    void load(List<Change> changes, List<Frame> frames) {
        script = changes;
        frames.forEach(timeline::add);
        if (!frames.isEmpty()) detach();
    }

    void replayTo(long step, Limits limits) {
        Optional<Snapshot> known = timeline.furthest().map(Frame::snapshot);
        Optional<Snapshot> cutShort = known.filter(last -> step >= last.step() && Retracing.endedMidStep(last));
        // The clock is not repeatable, and no limit may hold a replay back from where the run has already been.
        Limits hurrying = cutShort.map(last -> Limits.NONE.withEvaluations(Math.max(1, last.evaluations())))
                .orElse(known.isPresent() ? Limits.NONE : limits.withTime(Limits.NONE.time()));
        replace(new LiveRun(
                replayPlan(limits),
                hurrying,
                cutShort.isPresent() ? step + 1 : step,
                timeline.furthest().map(Frame::legend)));
        sought = step;
        replaying = true;
        seeking.set(true);
    }

    /** Ends the run or its replay. The frames stay. */
    void detach() {
        live.close();
        detached = true;
        seeking.set(false);
    }

    /** A slider was moved at a step, which gives up all that the script had from there on. */
    void change(long step, Parameter parameter, double value) {
        if (replaying) {
            timeline.branchAt(step);
            script = script.stream().filter(change -> change.step() < step).toList();
        }
        replaying = false;
        run().change(parameter, value);
    }

    /** The settings that were in force at a step. */
    Settings settingsAt(long step) {
        Settings then = origin().settings();
        for (Change change : script) {
            if (change.step() < step) then = change.onto(then);
        }
        return then;
    }

    /** The frame to show next, if there is a new one. Should a replay stray, that is the furthest of those known. */
    Optional<Frame> poll(boolean playing) {
        if (detached) return Optional.empty();
        if (seeking.get()) shareReplayed.set(run().shareHurried());
        return live.poll(playing).map(this::take);
    }

    void endIfOptimal(Frame shown) {
        live.endIfOptimal(shown);
    }

    @Override
    public void close() {
        live.close();
    }

    private Frame take(Frame newest) {
        Frame known = replaying || seeking.get() ? timeline.furthest().orElse(null) : null;
        if (known != null && !Retracing.agrees(newest.snapshot(), known.snapshot())) {
            strayed = true;
            detach();
            return known;
        }
        Frame taken = known != null && seeking.get() && sought >= timeline.lastStep()
                ? Retracing.peopled(known, newest)
                : newest;
        if (!replaying) script = taken.snapshot().changes();
        timeline.add(taken);
        return taken;
    }

    private void replace(LiveRun next) {
        live.close();
        live = next;
        detached = false;
        shareReplayed.set(0);
        seeking.set(false);
    }
}
