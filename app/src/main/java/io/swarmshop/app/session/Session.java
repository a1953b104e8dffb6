package io.swarmshop.app.session;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.Edit;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.OnChart;
import io.swarmshop.app.document.Origin;
import io.swarmshop.app.document.Store;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Shows the {@link Store} to the views, turns their choices into edits, and keeps the runs in step with the document. It touches no control. */
public final class Session implements AutoCloseable {
    private final BooleanProperty closed = new SimpleBooleanProperty();
    private final Store store;
    private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
    private final ObservableValue<Plan> plan;
    private final ObjectProperty<Optional<KeptResult>> held = new SimpleObjectProperty<>(Optional.empty());
    /** The user's own methods, each in its last good version. */
    private final ObjectProperty<List<Method>> own = new SimpleObjectProperty<>(List.of());

    private final BooleanProperty explaining = new SimpleBooleanProperty();
    private final ObjectProperty<Secrets> secrets = new SimpleObjectProperty<>(Secrets.NONE);
    private final Walkthrough walkthrough = new Walkthrough();
    private final RunHistory history = new RunHistory();
    private final DormantCode dormantCode = new DormantCode();
    private final OptimumSearch optimum;
    private final Playback playback;

    public Session(Store store, Notices notices) {
        this.store = store;
        plan = watch(Document::plan);
        watch(now -> List.of(now.shown(), now.mine(), now.instance(), now.plan().objective()))
                .subscribe(any -> held.set(document().held()));
        optimum = new OptimumSearch(store, watch(OptimumSearch.Known::in), notices);
        playback = new Playback(store, secrets, optimum, history, dormantCode, notices);
        store.observe(() -> {
            // In this order, no view sees a frame beside the wrong instance.
            playback.dropFrameOfAnotherInstance();
            watchers.forEach(Runnable::run);
            playback.follow();
        });
    }

    public Store store() {
        return store;
    }

    public Document document() {
        return store.document();
    }

    /** A part of the document, for a view that lasts as long as the window. */
    public <T> ObservableValue<T> watch(Function<Document, T> part) {
        ObjectProperty<T> value = new SimpleObjectProperty<>(part.apply(document()));
        watchers.add(() -> {
            T now = part.apply(document());
            if (!Objects.equals(now, value.get())) value.set(now);
        });
        return value;
    }

    /** The choices as the controls show them. The run under way may have started from earlier ones. */
    public ObservableValue<Plan> planProperty() {
        return plan;
    }

    public Plan plan() {
        return document().plan();
    }

    /** My schedule or a kept result, while the chart shows one in place of the run's schedules. */
    public ObservableValue<Optional<KeptResult>> heldProperty() {
        return held;
    }

    public void show(OnChart wanted) {
        if (!document().shown().equals(wanted)) store.note(now -> now.showing(wanted));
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

    public ObjectProperty<Secrets> secretsProperty() {
        return secrets;
    }

    public Walkthrough walkthrough() {
        return walkthrough;
    }

    public Transport transport() {
        return new Transport(this, walkthrough);
    }

    public Playback playback() {
        return playback;
    }

    public OptimumSearch optimum() {
        return optimum;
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
        return Methods.suiting(instance, own.get());
    }

    public ObservableValue<List<Method>> ownMethodsProperty() {
        return own;
    }

    /** Lists a method of the user's in place of any earlier version. If that one is chosen, the run starts over with this. */
    public void offer(Method method) {
        own.set(Stream.concat(
                        own.get().stream().filter(each -> !OwnAlgorithms.areVersions(each, method)), Stream.of(method))
                .toList());
        store.note(now -> now.withCode(method));
        if (OwnAlgorithms.areVersions(method, plan().method())
                && methodsFor(plan().instance()).contains(method)) choose(method);
    }

    /** Work in the background may finish after the window has gone, and then changes nothing. */
    public void apply(Edit edit) {
        if (!playback.isClosed()) store.apply(edit);
    }

    public void open(Document document, Origin origin) {
        if (!playback.isClosed()) store.open(document, origin);
    }

    /** Opens a catalogue's or a generated instance, without a question. */
    public void open(Instance instance) {
        Document next = documentFor(instance);
        open(next, Origin.play(next));
    }

    /** A new document that keeps those of the user's own choices that suit the instance. */
    public Document documentFor(Instance instance) {
        return store.own().document().forAnother(instance, own.get());
    }

    public void edit(Instance edited) {
        apply(Edit.instance(plan().instance(), edited, own.get()));
    }

    /** Changes the instance, my schedule and the pins in one step that can be undone. */
    public void replace(String editName, Instance edited, Schedule mine, List<KeptResult> pins) {
        apply(Edit.together(
                editName,
                Stream.concat(
                                pins.stream().map(Edit::pin),
                                Stream.of(Edit.instance(plan().instance(), edited, own.get()), Edit.mine("", mine)))
                        .toList()));
    }

    /** A schedule of another version of the instance is carried over first. Returns false if nothing of it can be. */
    public boolean makeMine(String editName, KeptResult source) {
        Optional<Schedule> schedule = source.scheduleOn(plan().instance());
        schedule.ifPresent(mine -> apply(Edit.mine(editName, mine)));
        return schedule.isPresent();
    }

    public void choose(Method method) {
        if (!method.equals(plan().method())) apply(Edit.method(method));
    }

    public void choose(List<Objective> objectives) {
        if (!objectives.equals(plan().objectives())) restart(Edit.objectives(objectives));
    }

    public void setSeed(long seed) {
        if (seed != plan().seed()) restart(Edit.seed(seed));
    }

    /** Lets a schedule join the first population, or with none goes back to a wholly random one. */
    public void startFrom(Optional<Schedule> schedule) {
        restart(Edit.start(schedule.isPresent() ? "improve from here" : "start from random schedules", schedule));
    }

    /** A run that has ended can go on under wider limits. */
    public void setLimits(Limits limits) {
        apply(Edit.limits(limits));
    }

    /** Before the first step any change redraws the first population. Later, a live parameter joins the run's timeline, and any other waits. */
    public void set(Parameter parameter, double value) {
        if (dormantCode.askIfDormant(plan().method())) return;
        boolean begun = playback.begun.get();
        if (begun && parameter.live() && !playback.hasEnded())
            store.note(now -> now.withSliders(now.plan().settings().with(parameter, value)));
        else apply(Edit.setting(parameter, value, !begun));
        if (begun && parameter.live()) playback.steer(plan().settings().parameter(parameter.id()), value);
    }

    public void setAll(Settings settings) {
        restart(Edit.settings("change settings", settings));
    }

    public void restoreDefaults() {
        restart(Edit.settings("restore defaults", plan().method().defaults(plan().instance())));
    }

    /** Whether the parameter's new value is waiting for a reset. */
    public boolean awaitsReset(Parameter parameter) {
        return !parameter.live()
                && plan().settings().number(parameter)
                        != document().run().plan().settings().number(parameter);
    }

    public void reset() {
        restart(Edit.restart("reset"));
    }

    /** Takes up the newest frame. The window calls this once for each of its own. */
    public void pulse() {
        optimum.pulse();
        playback.pulse();
        walkthrough.pulse(System.nanoTime());
    }

    /** For what holds threads of its own. It is true once the window has gone. */
    public ObservableValue<Boolean> closedProperty() {
        return closed;
    }

    @Override
    public void close() {
        closed.set(true);
        explaining.set(false);
        playback.close();
        optimum.close();
    }

    /** For an edit that runs the chosen method anew, which code from a file may not do before the user has agreed. */
    private void restart(Edit edit) {
        if (!dormantCode.askIfDormant(plan().method())) apply(edit);
    }
}
