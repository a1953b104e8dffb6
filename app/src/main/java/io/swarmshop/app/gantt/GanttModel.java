package io.swarmshop.app.gantt;

import static java.util.Objects.requireNonNull;

import io.swarmshop.app.controls.Words;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.Maker;
import io.swarmshop.app.document.OnChart;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Secrets;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.session.Session;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.Analysis;
import io.swarmshop.edit.Edits;
import io.swarmshop.edit.Move;
import io.swarmshop.edit.internal.Carryover;
import io.swarmshop.edit.internal.RealShops;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Which schedule the chart shows, how, and what there is to say about it. It touches no control. */
final class GanttModel {
    /** A schedule with its layout. The analysis is made when it is first needed. */
    static final class Shown {
        final Instance instance;
        final Schedule schedule;
        final GanttChart chart;
        final Colouring colouring;
        private @Nullable Analysis analysis;

        Shown(Instance instance, Schedule schedule, boolean byJob, Colouring colouring, boolean folded) {
            this.instance = instance;
            this.schedule = schedule;
            this.colouring = colouring;
            GanttChart whole = GanttChart.of(instance, schedule, byJob, colouring);
            chart = folded ? whole.folded() : whole;
        }

        Optional<Analysis> analysis() {
            if (analysis == null && instance instanceof Shop shop) analysis = new Analysis(shop, schedule);
            return Optional.ofNullable(analysis);
        }
    }

    final BooleanProperty byJob = new SimpleBooleanProperty();
    final BooleanProperty folded = new SimpleBooleanProperty();
    final BooleanProperty critical;
    final ObjectProperty<Colouring> colouring = new SimpleObjectProperty<>(Colouring.JOB);
    /** Whether a question hides the schedule that would be shown. */
    final ObservableValue<Boolean> isSecret;
    /** A rule's schedule in the making, while that takes the chart. */
    final ObservableValue<Optional<Selection.Sketch>> sketch;

    final ObjectProperty<Optional<Shown>> shown = new SimpleObjectProperty<>(Optional.empty());
    final StringProperty title = new SimpleStringProperty("Best schedule");
    final StringProperty subtitle = new SimpleStringProperty("");
    /** Why the last move was refused, until the next thing happens. */
    final StringProperty refusal = new SimpleStringProperty("");

    /** That of the schedule in the chart, which for an older result is not the open one. */
    final ObservableValue<Instance> instance;

    final Session session;
    final Selection selection;

    private @Nullable Object source;

    GanttModel(Session session, Selection selection) {
        this.session = session;
        this.selection = selection;
        critical = selection.criticalProperty();
        ObservableValue<Boolean> showsMine = session.watch(now -> now.shown() == OnChart.Own.MINE);
        isSecret = session.secretsProperty().flatMap(secrets -> showsMine.map(mine -> secrets.hidesSolver() && !mine));
        sketch = session.heldProperty()
                .flatMap(held -> selection.sketchProperty().map(now -> now.filter(any -> held.isEmpty())));
        instance = session.watch(now -> now.shown() instanceof KeptResult result ? result.instance() : now.instance());
        session.heldProperty().subscribe(any -> {
            refusal.set("");
            refresh();
        });
        session.frameProperty().subscribe(any -> refresh());
        for (ObservableValue<?> each : List.of(byJob, folded, colouring, sketch, session.secretsProperty()))
            each.subscribe(any -> refresh());
        selection.onShownChange(this::refresh);
        selection.jobProperty().subscribe(any -> refusal.set(""));
        session.playback().playingProperty().subscribe(any -> refusal.set(""));
        // While the run plays, its steps would wipe the reason before it is read.
        session.frameProperty().map(frame -> session.step()).subscribe(any -> {
            if (!session.playback().playingProperty().getValue()) refusal.set("");
        });
    }

    /** The bar of the selected operation. */
    Optional<Bar> selected() {
        int job = selection.jobProperty().get();
        int step = selection.stepProperty().get();
        if (job == Selection.NONE) return Optional.empty();
        return shown.get().flatMap(now -> now.chart
                .bars()
                .filter(bar -> bar.isMovable()
                        && bar.job() == job
                        && requireNonNull(bar.operation()).step() == step)
                .findFirst());
    }

    void select(Optional<Operation> operation) {
        selection.stepProperty().set(operation.map(Operation::step).orElse(Selection.NONE));
        selection.jobProperty().set(operation.map(Operation::job).orElse(Selection.NONE));
    }

    /** Makes the move on the schedule that is shown, and the result my schedule. */
    void apply(Move move) {
        shown.get().ifPresent(now -> {
            try {
                refusal.set("");
                makeMine("move bar", now, Edits.apply(now.instance, now.schedule, move));
            } catch (InputException impossible) {
                refuse(impossible.getMessage());
            }
        });
    }

    /** Whether steps of this schedule can be locked. */
    boolean canLock(Shown schedule) {
        return schedule.instance instanceof FlexibleJobShop
                && schedule.instance.equals(session.plan().instance());
    }

    /** Fixes a step or, with nothing to fix it to, frees it. The schedule follows, and becomes mine. */
    void lock(Shown from, Operation step, Optional<Fix> fix) {
        try {
            refusal.set("");
            FlexibleJobShop changed = RealShops.locking((FlexibleJobShop) from.instance, step, fix);
            Carryover carried = Carryover.of(from.instance, from.schedule, changed);
            session.replace(
                    fix.isPresent() ? "lock step" : "unlock step",
                    changed,
                    carried.schedule().orElseThrow(),
                    List.of());
            select(Optional.of(step));
            if (carried.loss().isPresent())
                refusal.set(
                        "Locked, but the steps that it waits for had to go first, so much else has moved. Improve may mend that, and Undo takes it back.");
        } catch (InputException impossible) {
            refusal.set(Words.sentence("Not locked: " + impossible.getMessage()));
        }
    }

    /** Takes a changed form of the schedule that is shown as my own. */
    void makeMine(String editName, Shown from, Schedule changed) {
        KeptResult made = KeptResult.of("", from.instance, changed, objectiveOf(from), Maker.only(Maker.Kind.BY_HAND));
        if (!session.makeMine(editName, made)) refuse("the open instance has none of this schedule's jobs");
    }

    /** The chosen one, unless the schedule is for a version of the instance that was another problem. */
    Objective objectiveOf(Shown schedule) {
        Objective chosen = session.plan().objective();
        return schedule.instance.objectives().contains(chosen)
                ? chosen
                : schedule.instance.objectives().get(0);
    }

    /** What the chart shows, with where it came from. */
    Optional<KeptResult> shownResult() {
        return held().or(() -> session.frame()
                .map(frame -> selection.showsBest().getValue()
                        ? KeptResult.of(frame.plan(), frame.snapshot())
                        : KeptResult.ofMember(frame.plan(), frame.snapshot(), selection.shownIn(frame), title.get())));
    }

    void refuse(String reason) {
        refusal.set(Words.sentence("Not moved: " + reason));
    }

    /** When the solver's best ends, while my schedule is shown against it. */
    OptionalLong rivalEnd() {
        return session.document().shown() == OnChart.Own.MINE
                        && !session.secretsProperty().get().hidesRunValues()
                        && session.plan().instance() instanceof Shop
                ? session.frame().stream()
                        .mapToLong(frame -> frame.bestSchedule().end())
                        .findFirst()
                : OptionalLong.empty();
    }

    List<Operation> criticalPath() {
        return critical.get()
                ? shown.get()
                        .flatMap(Shown::analysis)
                        .map(Analysis::criticalPath)
                        .orElse(List.of())
                : List.of();
    }

    /** What there is to say about the selected operation. */
    Optional<String> explanation() {
        return selected()
                .filter(any -> !session.secretsProperty().get().hidesValues())
                .map(bar -> shown.get()
                        .flatMap(Shown::analysis)
                        .map(analysis -> analysis.explain(requireNonNull(bar.operation())))
                        .orElseGet(() -> bar.tip().get().replace("\n", "; ") + "."));
    }

    private Optional<KeptResult> held() {
        return session.heldProperty().getValue();
    }

    private void refresh() {
        Optional<Frame> frame = session.frame();
        KeptResult held = held().orElse(null);
        if (held != null) {
            title.set(held.name());
            Secrets secrets = session.secretsProperty().get();
            subtitle.set(
                    secrets.hidesValues()
                            ? ""
                            : held.describe(session.plan().objective())
                                    + (secrets.hidesSolver() ? "" : remarkOn(held, frame)));
            show(List.of(held.schedule(), held.instance()), held.instance(), held::schedule);
        } else if (frame.isPresent()) {
            showSolvers(frame.get());
        } else {
            source = null;
            shown.set(Optional.empty());
            subtitle.set("appears as soon as the first one is scored");
        }
    }

    private void showSolvers(Frame frame) {
        Solution solution = selection.shownIn(frame);
        title.set(titleIn(frame));
        subtitle.set(sketch.getValue()
                .map(Selection.Sketch::place)
                .orElse(session.secretsProperty().get().hidesValues() ? "" : frame.describe(solution, "  ·  ")));
        show(
                List.of(frame.legend().run(), solution),
                frame.plan().instance(),
                () -> solution.equals(frame.snapshot().best())
                        ? frame.bestSchedule()
                        : solution.schedule(frame.plan().decoder()));
    }

    /** Most frames bring no new schedule, and then nothing is laid out again. */
    private void show(Object origin, Instance instance, Supplier<Schedule> schedule) {
        Object wanted = List.of(origin, byJob.get(), folded.get(), colouring.get());
        if (wanted.equals(source)) return;
        source = wanted;
        shown.set(Optional.of(instance)
                .filter(any -> Traits.of(instance).isScheduled())
                .map(any -> new Shown(instance, schedule.get(), byJob.get(), colouring.get(), folded.get())));
    }

    private String titleIn(Frame frame) {
        if (selection.pointProperty().get().isPresent())
            return frame.snapshot().front().contains(selection.shownIn(frame))
                    ? "Point of the front"
                    : "Point of an earlier front";
        if (selection.memberOf(frame).isPresent())
            return Words.capitalised(frame.memberNoun()) + " "
                    + (selection.memberProperty().get() + 1);
        if (RuleOutcome.isUnfinished(frame.plan(), frame.snapshot())) return "Unfinished schedule";
        if (RuleOutcome.isRule(frame.plan())) return frame.plan().method().shortName() + "'s schedule";
        return frame.plan().hasFront()
                ? "Best for " + frame.objective().title().toLowerCase(Locale.ROOT)
                : "Best schedule";
    }

    private String remarkOn(KeptResult held, Optional<Frame> frame) {
        if (!held.isFor(session.plan().instance())) return ", for another version of the instance";
        if (session.document().shown() != OnChart.Own.MINE)
            return held.maker().inWords().isEmpty()
                    ? ""
                    : "  ·  " + held.maker().inWords();
        return frame.map(solver -> {
                    Objective objective = solver.objective();
                    long value = held.value(objective);
                    long lead = solver.snapshot().best().value() - value;
                    return lead == 0
                            ? ", the same as the solver's"
                            : ", " + objective.format(Math.abs(lead)) + (lead > 0 ? " better" : " worse")
                                    + " than the solver's " + objective.format(value + lead);
                })
                .orElse("");
    }
}
