package io.swarmshop.app.session;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** What the user has chosen, and the run that follows from it. It touches no control, and lives on the JavaFX thread. */
public final class Session implements AutoCloseable {
    private static final Limits DEFAULT_LIMITS = Limits.NONE.withSteps(1000);

    private final Notices notices;
    private final ObjectProperty<Plan> plan;
    private final ObjectProperty<Optional<Frame>> frame = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty begun = new SimpleBooleanProperty();
    private final IntegerProperty speed = new SimpleIntegerProperty(Speed.DEFAULT);

    /** Each method keeps the user's settings while another is tried. */
    private final Map<String, Settings> settingsByMethod = new HashMap<>();

    private LiveRun live;
    private boolean ended;

    public Session(Instance instance, Notices notices) {
        this.notices = notices;
        Plan first = Plan.of(instance, Methods.suiting(instance).get(0))
                .withLimits(DEFAULT_LIMITS)
                .withThreads(Runtime.getRuntime().availableProcessors());
        plan = new SimpleObjectProperty<>(first);
        live = new LiveRun(first);
        speed.subscribe(this::applySpeed);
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

    /** Calls back with every frame, starting with the present one. */
    public void onFrame(Consumer<Frame> viewer) {
        frame.subscribe(now -> now.ifPresent(viewer));
    }

    public ObservableValue<Boolean> playingProperty() {
        return playing;
    }

    /** Whether the run has been started or stepped since the last reset. */
    public ObservableValue<Boolean> begunProperty() {
        return begun;
    }

    /** One of the stops of {@link Speed}. */
    public IntegerProperty speedProperty() {
        return speed;
    }

    /** The methods for the open instance and as many objectives as are chosen. */
    public List<Method> suitingMethods() {
        return Methods.suiting(plan().instance()).stream()
                .filter(method -> method.seeksFront() || !plan().hasFront())
                .toList();
    }

    public void open(Instance instance) {
        List<Method> suiting = Methods.suiting(instance);
        Method method = suiting.contains(plan().method()) ? plan().method() : suiting.get(0);
        boolean keepsObjectives = method.seeksFront() == plan().hasFront()
                && instance.objectives().containsAll(plan().objectives())
                && plan().objectives().stream().noneMatch(instance::isAlwaysZero);
        settingsByMethod.clear();
        Settings defaults = method.defaults(instance);
        boolean keepsSettings = defaults.equals(plan().method().defaults(plan().instance()));
        restart(new Plan(
                instance,
                keepsObjectives ? plan().objectives() : method.defaultObjectives(instance),
                method,
                keepsSettings ? plan().settings() : defaults,
                plan().seed(),
                plan().limits(),
                plan().threads(),
                Steering.NONE));
    }

    /** A method that seeks a front brings its paper's objectives, unless several are chosen already. */
    public void choose(Method method) {
        if (method.equals(plan().method())) return;
        List<Objective> objectives = method.seeksFront() == plan().hasFront()
                ? plan().objectives()
                : method.defaultObjectives(plan().instance());
        switchTo(method, objectives);
    }

    /** Going from one objective to several, or back, also changes to a method of that kind. */
    public void choose(List<Objective> objectives) {
        if (objectives.equals(plan().objectives())) return;
        boolean several = objectives.size() > 1;
        Method method = Stream.concat(Stream.of(plan().method()), Methods.suiting(plan().instance()).stream())
                .filter(each -> each.seeksFront() == several)
                .findFirst()
                .orElseThrow();
        switchTo(method, objectives);
    }

    private void switchTo(Method method, List<Objective> objectives) {
        Plan now = plan();
        settingsByMethod.put(now.method().id(), now.settings());
        Settings settings = settingsByMethod.getOrDefault(method.id(), method.defaults(now.instance()));
        restart(new Plan(
                now.instance(),
                objectives,
                method,
                settings,
                now.seed(),
                now.limits(),
                now.threads(),
                now.steering().withChanges(List.of())));
    }

    public void setSeed(long seed) {
        restart(plan().withSeed(seed));
    }

    public void setLimits(Limits limits) {
        plan.set(plan().withLimits(limits));
        live.run().limit(limits);
    }

    /** Before the first step any change redraws the first population; later, only a live parameter takes effect. */
    public void set(Parameter parameter, double value) {
        Plan changed = plan().withSettings(plan().settings().with(parameter, value));
        if (!begun.get()) {
            restart(changed);
            return;
        }
        plan.set(changed);
        if (parameter.live()) live.run().change(parameter, value);
    }

    public void restoreDefaults() {
        restart(plan().withSettings(plan().method().defaults(plan().instance())));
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
            live.run().pause();
            playing.set(false);
            return;
        }
        begin();
        live.run().play();
        playing.set(true);
    }

    public void step() {
        if (ended) return;
        begin();
        live.run().step();
        playing.set(false);
    }

    public void reset() {
        restart(plan());
    }

    /** Takes up the newest frame. The window calls this once for each of its own. */
    public void pulse() {
        try {
            live.poll().ifPresent(this::show);
        } catch (InputException | CompletionException failure) {
            end();
            notices.problem(failure);
        }
    }

    @Override
    public void close() {
        live.close();
    }

    private void begin() {
        if (ended) reset();
        begun.set(true);
    }

    private void show(Frame newest) {
        if (newest.snapshot().isFinal()) end();
        frame.set(Optional.of(newest));
        String failure = newest.snapshot().failure();
        if (failure != null) notices.problem("The run ended early, and its best schedule is kept: " + failure);
    }

    private void end() {
        ended = true;
        playing.set(false);
    }

    private void restart(Plan newPlan) {
        live.close();
        live = new LiveRun(newPlan);
        applySpeed();
        ended = false;
        playing.set(false);
        // The old picture stays until the new one is ready, unless it shows another instance.
        if (!newPlan.instance().equals(plan().instance())) frame.set(Optional.empty());
        plan.set(newPlan);
        begun.set(false);
    }

    private void applySpeed() {
        live.run().pace(Speed.stepsPerSecond(speed.get()));
    }
}
