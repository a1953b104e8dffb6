package io.swarmshop.app.session;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.InputException;
import io.swarmshop.io.Workspace;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Change;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Method;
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

/** What the user has chosen, and the run that follows from it. It touches no control, and lives on the JavaFX thread. */
public final class Session implements AutoCloseable {

    private final Notices notices;
    private final ObjectProperty<Plan> plan;
    private final ObjectProperty<Optional<Frame>> frame = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty begun = new SimpleBooleanProperty();
    private final BooleanProperty seeking = new SimpleBooleanProperty();
    private final BooleanProperty explaining = new SimpleBooleanProperty();
    private final IntegerProperty speed = new SimpleIntegerProperty(Speed.DEFAULT);
    private final PlanChoices choices = new PlanChoices();
    private final Timeline timeline = new Timeline();
    private final Proof proof;
    private LiveRun live;
    /** The slider changes of the run's present course, which after a rewind include some that lie ahead. */
    private List<Change> script = List.of();
    /** Whether the sliders follow the script, as they do from a rewind until the user moves one. */
    private boolean replaying;

    private boolean scrubbing;
    private boolean ended;

    public Session(Instance instance, Notices notices) {
        this.notices = notices;
        Plan first = Plan.of(instance, Methods.suiting(instance).get(0))
                .withLimits(PlanChoices.DEFAULT_LIMITS)
                .withThreads(Runtime.getRuntime().availableProcessors());
        plan = new SimpleObjectProperty<>(first);
        live = new LiveRun(first);
        proof = new Proof(plan, notices);
        proof.foundProperty().subscribe(() -> frame.set(frame().map(proof::inform)));
        speed.subscribe(any -> applySpeed());
    }

    /** The choices as the controls show them. The run under way may have started from earlier ones. */
    public ObservableValue<Plan> planProperty() {
        return plan;
    }

    public Plan plan() {
        return plan.get();
    }

    /** Empty from a reset until the first population is scored. */
    public ObservableValue<Optional<Frame>> frameProperty() {
        return frame;
    }

    public Optional<Frame> frame() {
        return frame.get();
    }

    public ObservableValue<Boolean> playingProperty() {
        return playing;
    }

    /** Whether the run has been started or stepped since the last reset. */
    public ObservableValue<Boolean> begunProperty() {
        return begun;
    }

    /** Whether the run is being replayed, out of sight, up to the step that was asked for. */
    public ObservableValue<Boolean> seekingProperty() {
        return seeking;
    }

    /** Whether the picked member's last step is being explained. */
    public BooleanProperty explainingProperty() {
        return explaining;
    }

    /** Whether the run has a past that can be replayed. */
    public ObservableValue<Boolean> rewindableProperty() {
        return plan.flatMap(now -> timeline.lastStepProperty().map(last -> last.longValue() > 0 && canRewind()));
    }

    /** One of the stops of {@link Speed}. */
    public IntegerProperty speedProperty() {
        return speed;
    }

    public Proof proof() {
        return proof;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** The step that is shown, or being sought. */
    public long step() {
        return seeking.get()
                ? live.firstStep()
                : frame().map(shown -> shown.snapshot().step()).orElse(0L);
    }

    /** The methods for the open instance and as many objectives as are chosen. */
    public List<Method> suitingMethods() {
        return Methods.suiting(plan().instance()).stream()
                .filter(method -> method.seeksFront() || !plan().hasFront())
                .toList();
    }

    public void open(Instance instance) {
        restart(choices.withInstance(plan(), instance));
    }

    /** Replays a saved run up to its step. */
    public void open(Workspace saved) {
        choices.forget();
        restart(saved.plan().withThreads(plan().threads()));
        script = saved.plan().steering().changes();
        if (canRewind() && (saved.step() > 0 || !script.isEmpty())) seek(saved.step());
        followScript(saved.step());
        for (Parameter parameter : saved.sliders().parameters()) {
            if (saved.sliders().number(parameter) != plan().settings().number(parameter))
                set(parameter, saved.sliders().number(parameter));
        }
    }

    public Workspace workspace(Optional<Schedule> mine) {
        return new Workspace(replayPlan(), step(), plan().settings(), mine);
    }

    public void choose(Method method) {
        if (!method.equals(plan().method())) restart(choices.withMethod(plan(), method));
    }

    public void choose(List<Objective> objectives) {
        if (!objectives.equals(plan().objectives())) restart(choices.withObjectives(plan(), objectives));
    }

    public void setSeed(long seed) {
        restart(plan().withSeed(seed));
    }

    /** Lets a schedule join the first population, or with none goes back to a wholly random one. */
    public void startFrom(Optional<Schedule> schedule) {
        restart(plan().withSteering(new Steering(schedule, List.of())));
    }

    /** A run that has ended can go on under wider limits. */
    public void setLimits(Limits limits) {
        plan.set(plan().withLimits(limits));
        if (ended && canRewind()) seek(step());
        else live.run().limit(limits);
    }

    /** Before the first step any change redraws the first population; later, only a live parameter takes effect. */
    public void set(Parameter parameter, double value) {
        Plan changed = plan().withSettings(plan().settings().with(parameter, value));
        if (!begun.get()) {
            restart(changed);
            return;
        }
        plan.set(changed);
        if (!parameter.live()) return;
        long now = step();
        if (replaying) {
            timeline.branchAt(now);
            script = script.stream().filter(change -> change.step() < now).toList();
        }
        replaying = false;
        live.run().change(plan().settings().parameter(parameter.id()), value);
    }

    public void restoreDefaults() {
        restart(plan().withSettings(plan().method().defaults(plan().instance())));
    }

    public void restoreLimits() {
        if (canRewind()) setLimits(PlanChoices.DEFAULT_LIMITS);
    }

    /** Whether the parameter's new value is waiting for a reset. */
    public boolean awaitsReset(Parameter parameter) {
        return !parameter.live()
                && plan().settings().number(parameter)
                        != live.run().plan().settings().number(parameter);
    }

    /** Runs or pauses. A run that has ended starts over. */
    public void togglePlay() {
        if (playing.get()) {
            pause();
            return;
        }
        if (ended) reset();
        begun.set(true);
        live.run().play();
        playing.set(true);
    }

    public void pause() {
        live.run().pause();
        playing.set(false);
    }

    public void stepForward() {
        if (ended) return;
        begun.set(true);
        live.run().step();
        playing.set(false);
    }

    public void stepBack() {
        if (step() > 0 && canRewind()) seek(step() - 1);
    }

    /** Shows the nearest frame that was kept, while the timeline is being dragged. {@link #seek} must follow. */
    public void scrub(long step) {
        pause();
        scrubbing = true;
        timeline.at(step).ifPresent(kept -> {
            frame.set(Optional.of(proof.inform(kept)));
            followScript(kept.snapshot().step());
        });
    }

    /** Takes the run to a step of its present course by replaying it, so that it can go on from there. */
    public void seek(long step) {
        scrub(step);
        replace(new LiveRun(replayPlan(), step, timeline.at(step).map(Frame::legend)));
        replaying = true;
        begun.set(true);
        seeking.set(true);
    }

    public void reset() {
        restart(plan());
    }

    /** Takes up the newest frame. The window calls this once for each of its own. */
    public void pulse() {
        proof.pulse();
        try {
            if (!scrubbing) live.poll().ifPresent(this::show);
        } catch (InputException | CompletionException failure) {
            end();
            notices.problem(failure);
        }
    }

    @Override
    public void close() {
        explaining.set(false);
        live.close();
        proof.close();
    }

    private boolean canRewind() {
        return plan().method().isRepeatable();
    }

    private Plan replayPlan() {
        Plan origin = live.run().plan();
        return origin.withLimits(plan().limits()).withSteering(origin.steering().withChanges(script));
    }

    private void show(Frame newest) {
        Snapshot snapshot = newest.snapshot();
        if (snapshot.isFinal()) end();
        if (replaying) followScript(snapshot.step());
        else script = snapshot.changes();
        timeline.add(newest);
        frame.set(Optional.of(proof.inform(newest)));
        seeking.set(false);
        frame().ifPresent(live::endIfOptimal);
        if (snapshot.failure() != null)
            notices.problem("The run ended early, and its best schedule is kept: " + snapshot.failure());
    }

    /** Puts the live sliders where they stood at a step. */
    private void followScript(long step) {
        Settings then = live.run().plan().settings();
        for (Change change : script) {
            if (change.step() < step) then = then.with(change.parameter(), change.value());
        }
        Settings shown = plan().settings();
        for (Parameter parameter : then.parameters()) {
            if (parameter.live()) shown = shown.with(parameter, then.number(parameter));
        }
        if (!shown.equals(plan().settings())) plan.set(plan().withSettings(shown));
    }

    private void end() {
        ended = true;
        playing.set(false);
        seeking.set(false);
    }

    private void restart(Plan wanted) {
        Plan fresh = wanted.withSteering(wanted.steering().withChanges(List.of()));
        replace(new LiveRun(fresh));
        script = List.of();
        replaying = false;
        timeline.clear();
        // The old picture stays until the new one is ready, unless it shows another instance.
        if (!fresh.instance().equals(plan().instance())) frame.set(Optional.empty());
        plan.set(fresh);
        begun.set(false);
        seeking.set(false);
    }

    private void replace(LiveRun next) {
        live.close();
        live = next;
        applySpeed();
        ended = false;
        scrubbing = false;
        playing.set(false);
    }

    private void applySpeed() {
        live.run().pace(Speed.stepsPerSecond(live.run().plan().method().isRepeatable() ? speed.get() : Speed.FLAT_OUT));
    }
}
