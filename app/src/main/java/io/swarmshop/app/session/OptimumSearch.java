package io.swarmshop.app.session;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.KeptResults;
import io.swarmshop.app.document.Store;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import io.swarmshop.solver.exact.Exact;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletionException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The search for the optimum, beside the open run. What it finds joins the document's results. */
public final class OptimumSearch implements AutoCloseable {
    /**
     * What the document knows of the optimum for the open instance and the first objective.
     *
     * @param found the search's best schedule, which outlasts it, so that stopping and searching again loses nothing
     * @param bound the highest that any search has proven
     */
    public record Known(Instance instance, Objective objective, Optional<KeptResult> found, long bound, long best) {
        static Known in(Document document) {
            Instance instance = document.instance();
            Objective objective = document.plan().objective();
            KeptResults results = document.results();
            return new Known(
                    instance,
                    objective,
                    results.proof(instance, objective),
                    results.bound(instance, objective),
                    results.best(instance, objective)
                            .map(kept -> kept.value(objective))
                            .orElse(Long.MAX_VALUE));
        }

        boolean isAbout(Plan plan) {
            return objective == plan.objective() && Objects.equals(instance, plan.instance());
        }
    }

    private final Store store;
    private final ObservableValue<Known> known;
    private final Notices notices;
    private final BooleanProperty searching = new SimpleBooleanProperty();
    private @Nullable LiveRun live;

    OptimumSearch(Store store, ObservableValue<Known> known, Notices notices) {
        this.store = store;
        this.known = known;
        this.notices = notices;
        known.subscribe(now -> {
            if (live != null && !now.isAbout(live.plan())) close();
        });
    }

    public ObservableValue<Known> knownProperty() {
        return known;
    }

    public ObservableValue<Boolean> searchingProperty() {
        return searching;
    }

    /** What has been proven of the frame's first objective, by its own run or any other; the least long if nothing. */
    public long boundFor(Frame frame) {
        Known now = known.getValue();
        return Math.max(frame.snapshot().provenBound(), now.isAbout(frame.plan()) ? now.bound() : KeptResult.NO_BOUND);
    }

    /** Whether the search has a schedule that meets its own bound, or one from elsewhere such as a published optimum. */
    public boolean hasOptimum() {
        Known now = known.getValue();
        return now.found()
                .filter(found -> found.value()
                        <= Math.max(
                                now.bound(),
                                Yardstick.of(now.instance(), now.objective()).lowerBound()))
                .isPresent();
    }

    /** Such as "Searching: the exact solver has 1590, none below 1502". */
    public String inWords() {
        KeptResult found = known.getValue().found().orElse(null);
        if (found == null) return searching.get() ? "Searching…" : "";
        String best = found.objective().format(found.value());
        if (hasOptimum()) return (found.isProvenOptimal() ? "Proven optimal: " : "Reached the known optimum: ") + best;
        return (searching.get() ? "Searching" : "Not proven") + ": the exact solver has " + best
                + (found.bound() > 0 ? ", none below " + found.objective().format(found.bound()) : "");
    }

    /** Starts the search, or stops it. */
    public void toggle() {
        if (live != null) {
            live.run().close();
            return;
        }
        Plan plan = store.document().plan();
        live = new LiveRun(Plan.of(plan.instance(), Exact.METHOD)
                .withObjectives(List.of(plan.objective()))
                .withSeed(plan.seed())
                .withThreads(plan.threads())
                .withSteering(new Steering(known.getValue().found().map(KeptResult::schedule), List.of())));
        live.run().play();
        searching.set(true);
    }

    @Override
    public void close() {
        if (live != null) live.close();
        live = null;
        searching.set(false);
    }

    void pulse() {
        try {
            if (live != null) live.poll().ifPresent(this::take);
        } catch (InputException | CompletionException failure) {
            close();
            notices.problem(failure);
        }
    }

    /** The frame, measured against what has been proven. An unproven schedule never counts as best known. */
    Frame inform(Frame frame) {
        Known now = known.getValue();
        Yardstick own = frame.yardstick();
        if (!now.isAbout(frame.plan())) return frame;
        long bound = Math.max(own.lowerBound(), now.bound());
        Yardstick informed = new Yardstick(bound, now.best() <= bound ? OptionalLong.of(bound) : own.bestKnown());
        return informed.equals(own) ? frame : frame.against(informed);
    }

    private void take(Frame frame) {
        Snapshot snapshot = frame.snapshot();
        Optional<KeptResult> before = known.getValue().found();
        long bound =
                Math.max(snapshot.provenBound(), before.map(KeptResult::bound).orElse(KeptResult.NO_BOUND));
        Optional<KeptResult> unbeaten =
                before.filter(kept -> kept.value() <= snapshot.best().value());
        if (unbeaten.filter(kept -> kept.bound() == bound).isEmpty()) {
            Schedule best = unbeaten.map(KeptResult::schedule).orElse(frame.bestSchedule());
            store.note(
                    now -> now.withResult(KeptResult.proof(frame.plan().instance(), best, frame.objective(), bound)));
        }
        if (snapshot.isFinal()
                || snapshot.best().value() <= Math.max(bound, frame.yardstick().lowerBound())) close();
        if (snapshot.failure() != null) notices.runFailed("The search for the optimum ended: " + snapshot.failure());
    }
}
