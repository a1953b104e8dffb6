package io.swarmshop.app.session;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import io.swarmshop.run.internal.Outcome;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the user has chosen, with the {@link Playback} of the run that follows from it. It touches no control, and lives on the JavaFX thread. */
public final class Session implements AutoCloseable {

    private final ObjectProperty<Plan> plan;
    private final BooleanProperty explaining = new SimpleBooleanProperty();
    private final PlanChoices choices = new PlanChoices();
    private final RunHistory history = new RunHistory();
    private final DormantCode dormantCode = new DormantCode();
    private final Proof proof;
    private final Playback playback;

    public Session(Instance instance, Notices notices) {
        plan = new SimpleObjectProperty<>(firstPlan(instance));
        proof = new Proof(plan, notices);
        playback = new Playback(plan, proof, history, dormantCode, notices);
    }

    /** The plan with which an instance opens when nothing was chosen. */
    public static Plan firstPlan(Instance instance) {
        Method method = Methods.suiting(instance).get(0);
        return Plan.of(instance, method)
                .withObjectives(PlanChoices.objectivesFor(method, instance))
                .withLimits(PlanChoices.DEFAULT_LIMITS)
                .withThreads(Runtime.getRuntime().availableProcessors());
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
        return playback.frame;
    }

    public Optional<Frame> frame() {
        return playback.frame.get();
    }

    /** Whether the run has been started or stepped since the last reset. */
    public ObservableValue<Boolean> begunProperty() {
        return playback.begun;
    }

    /** Whether the picked member's last step is being explained. */
    public BooleanProperty explainingProperty() {
        return explaining;
    }

    public Playback playback() {
        return playback;
    }

    public Proof proof() {
        return proof;
    }

    public RunHistory history() {
        return history;
    }

    public DormantCode dormantCode() {
        return dormantCode;
    }

    public Timeline timeline() {
        return playback.timeline();
    }

    /** The step that is shown, or being sought. */
    public long step() {
        return playback.step();
    }

    /** The methods for the open instance and as many objectives as are chosen. */
    public List<Method> suitingMethods() {
        return methodsFor(plan().instance()).stream()
                .filter(method -> method.seeksFront() || !plan().hasFront())
                .toList();
    }

    /** The built-in methods and the user's own. */
    public List<Method> methodsFor(Instance instance) {
        return choices.methodsFor(instance);
    }

    public ObservableValue<List<Method>> ownMethodsProperty() {
        return choices.own;
    }

    /** Lists a method of the user's. If an earlier version of it is chosen, the run starts over with this one. */
    public void offer(Method own) {
        choices.offer(own);
        if (OwnAlgorithms.areVersions(own, plan().method())
                && methodsFor(plan().instance()).contains(own)) choose(own);
    }

    public void open(Instance instance) {
        playback.restart(choices.withInstance(plan(), instance));
    }

    /** Shows a saved run's results at once, and replays it behind them. */
    public void open(Recording recording) {
        if (playback.isClosed()) return;
        choices.forget();
        playback.load(recording);
        Workspace saved = recording.workspace();
        if (OwnAlgorithms.isDormant(plan().method())) plan.set(plan().withSettings(saved.sliders()));
        for (Parameter parameter : saved.sliders().parameters()) {
            if (saved.sliders().number(parameter) != plan().settings().number(parameter))
                set(parameter, saved.sliders().number(parameter));
        }
    }

    public Workspace workspace(Optional<Schedule> mine) {
        return new Workspace(playback.replayPlan(), step(), plan().settings(), mine);
    }

    /** The workspace with all that the run has found. */
    public SavedWork toSave(Optional<Schedule> mine) {
        List<Snapshot> moments = plan().method().isRepeatable()
                ? List.of()
                : timeline().frames().stream().map(Frame::snapshot).toList();
        return new SavedWork(
                workspace(mine),
                timeline()
                        .furthest()
                        .map(last -> Outcome.of(plan().instance(), last.snapshot(), moments, proof.proven())));
    }

    public void choose(Method method) {
        if (!method.equals(plan().method())) playback.restart(choices.withMethod(plan(), method));
    }

    public void choose(List<Objective> objectives) {
        if (!objectives.equals(plan().objectives())) playback.restart(choices.withObjectives(plan(), objectives));
    }

    public void setSeed(long seed) {
        playback.restart(plan().withSeed(seed));
    }

    /** Lets a schedule join the first population, or with none goes back to a wholly random one. */
    public void startFrom(Optional<Schedule> schedule) {
        playback.restart(plan().withSteering(new Steering(schedule, List.of())));
    }

    /** A run that has ended can go on under wider limits. */
    public void setLimits(Limits limits) {
        plan.set(plan().withLimits(limits));
        playback.limit(limits);
    }

    /** Before the first step any change redraws the first population; later, only a live parameter takes effect. */
    public void set(Parameter parameter, double value) {
        if (dormantCode.holdsBack(plan())) return;
        Plan changed = plan().withSettings(plan().settings().with(parameter, value));
        if (!playback.begun.get()) {
            playback.restart(changed);
            return;
        }
        plan.set(changed);
        if (parameter.live()) playback.steer(plan().settings().parameter(parameter.id()), value);
    }

    public void setAll(Settings settings) {
        playback.restart(plan().withSettings(settings));
    }

    public void restoreDefaults() {
        setAll(plan().method().defaults(plan().instance()));
    }

    public void restoreLimits() {
        if (plan().method().isRepeatable()) setLimits(PlanChoices.DEFAULT_LIMITS);
    }

    /** Whether the parameter's new value is waiting for a reset. */
    public boolean awaitsReset(Parameter parameter) {
        return !parameter.live()
                && plan().settings().number(parameter)
                        != playback.firstSettings().number(parameter);
    }

    public void reset() {
        playback.restart(plan());
    }

    /** Takes up the newest frame. The window calls this once for each of its own. */
    public void pulse() {
        proof.pulse();
        playback.pulse();
    }

    @Override
    public void close() {

        explaining.set(false);
        playback.close();
        proof.close();
    }
}
