package io.swarmshop.app.session;

import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import io.swarmshop.run.internal.Outcome;
import io.swarmshop.solver.exact.Exact;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletionException;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The search for the optimum, beside the open run. What it finds holds until the instance or the first objective changes. */
public final class Proof implements AutoCloseable {
    /**
     * The best schedule so far. It outlasts a search, so that stopping and searching again loses nothing.
     *
     * @param bound what the solver has proven
     * @param known a bound from elsewhere, such as a published optimum
     */
    public record Found(Schedule schedule, long value, long bound, long known) {
        public boolean isOptimal() {
            return value <= Math.max(bound, known);
        }
    }

    private final ObservableValue<Plan> open;
    private final Notices notices;
    private final ObjectProperty<Optional<Found>> found = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty searching = new SimpleBooleanProperty();
    private @Nullable LiveRun live;

    Proof(ObservableValue<Plan> open, Notices notices) {
        this.open = open;
        this.notices = notices;
        open.subscribe((before, now) -> {
            if (isSameQuestion(before, now)) return;
            close();
            found.set(Optional.empty());
        });
    }

    public ObservableValue<Optional<Found>> foundProperty() {
        return found;
    }

    public ObservableValue<Boolean> searchingProperty() {
        return searching;
    }

    /** What has been proven of the frame's first objective, by its own run or here; the least long if nothing. */
    public long boundFor(Frame frame) {
        return Math.max(
                frame.snapshot().provenBound(),
                foundFor(frame).map(Found::bound).orElse(Long.MIN_VALUE));
    }

    /** Such as "Searching: the exact solver has 1590, none below 1502". */
    public String inWords() {
        Found now = found.get().orElse(null);
        if (now == null) return searching.get() ? "Searching…" : "";
        Objective objective = open.getValue().objective();
        String best = objective.format(now.value());
        if (now.isOptimal())
            return (now.value() <= now.bound() ? "Proven optimal: " : "Reached the known optimum: ") + best;
        return (searching.get() ? "Searching" : "Not proven") + ": the exact solver has " + best
                + (now.bound() > 0 ? ", none below " + objective.format(now.bound()) : "");
    }

    /** Starts the search, or stops it. */
    public void toggle() {
        if (live != null) {
            live.run().close();
            return;
        }
        Plan plan = open.getValue();
        live = new LiveRun(Plan.of(plan.instance(), Exact.METHOD)
                .withObjectives(List.of(plan.objective()))
                .withSeed(plan.seed())
                .withThreads(plan.threads())
                .withSteering(new Steering(found.get().map(Found::schedule), List.of())));
        live.run().play();
        searching.set(true);
    }

    @Override
    public void close() {
        if (live != null) live.close();
        live = null;
        searching.set(false);
    }

    Optional<Outcome.Proven> proven() {
        return found.get().map(now -> new Outcome.Proven(now.schedule(), now.value(), now.bound()));
    }

    /** Takes up a saved search, which belongs to the open plan. */
    void restore(Outcome.Proven saved, long known) {
        close();
        found.set(Optional.of(new Found(saved.schedule(), saved.value(), saved.bound(), known)));
    }

    void pulse() {
        try {
            if (live != null) live.poll().ifPresent(this::take);
        } catch (InputException | CompletionException failure) {
            close();
            notices.problem(failure);
        }
    }

    /** The frame, measured against what has been proven here. An unproven schedule never counts as best known. */
    Frame inform(Frame frame) {
        Yardstick own = frame.yardstick();
        return foundFor(frame)
                .map(now -> now.isOptimal()
                        ? new Yardstick(now.value(), OptionalLong.of(now.value()))
                        : new Yardstick(Math.max(own.lowerBound(), now.bound()), own.bestKnown()))
                .filter(better -> !better.equals(own))
                .map(frame::against)
                .orElse(frame);
    }

    private Optional<Found> foundFor(Frame frame) {
        return found.get().filter(any -> isSameQuestion(frame.plan(), open.getValue()));
    }

    private void take(Frame frame) {
        Snapshot snapshot = frame.snapshot();
        Optional<Found> before = found.get();
        long bound = Math.max(snapshot.provenBound(), before.map(Found::bound).orElse(Long.MIN_VALUE));
        Found now = before.filter(kept -> kept.value() <= snapshot.best().value())
                .map(kept -> new Found(kept.schedule(), kept.value(), bound, kept.known()))
                .orElseGet(() -> new Found(
                        frame.bestSchedule(),
                        snapshot.best().value(),
                        bound,
                        frame.yardstick().lowerBound()));
        if (!before.equals(Optional.of(now))) found.set(Optional.of(now));
        if (snapshot.isFinal() || now.isOptimal()) close();
        if (snapshot.failure() != null) notices.runFailed("The search for the optimum ended: " + snapshot.failure());
    }

    private static boolean isSameQuestion(Plan one, Plan other) {
        return one.objective() == other.objective() && one.instance().equals(other.instance());
    }
}
