package io.swarmshop.run;

import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.explain.Pseudocode;
import io.swarmshop.model.internal.FunctionValues;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Notebook;
import io.swarmshop.search.SearchOver;
import io.swarmshop.search.Solution;
import io.swarmshop.search.internal.Nudge;
import io.swarmshop.search.internal.Nudgeable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a plan step by step on the caller's thread. {@link Run} adds a thread of its own, pausing and pacing.
 * Only {@link #stop} may be called from other threads.
 */
public final class Search implements AutoCloseable {
    private final Evaluator evaluator;
    private final Algorithm algorithm;
    private final Method.Family family;
    private final SwarmMap map;
    private final @Nullable Hypervolume hypervolume;
    private final LongSupplier pausePoint;
    private final ProgressLog log = new ProgressLog();
    private final List<Change> changes = new ArrayList<>();
    private final Queue<Change> toReplay;
    private volatile Limits limits;
    private volatile boolean stopRequested;
    private Settings settings;
    private List<Member> members = List.of();
    private long step = -1;
    private long lastImprovement;
    private long measuredAt = -1;
    private double volume;

    /** Of the members, once it has been asked for. */
    private OptionalDouble diversity = OptionalDouble.empty();

    private long searchNanos;

    /** A method may already count or score while it is being made. */
    private final AtomicLong clockStart = new AtomicLong(System.nanoTime());

    private @Nullable Ending ending;
    private @Nullable String failure;

    public Search(Plan plan) {
        this(plan, () -> 0);
    }

    /** The pause point is passed before each piece of scoring, and returns the nanoseconds for which it blocked. */
    Search(Plan plan, LongSupplier pausePoint) {
        this.pausePoint = pausePoint;
        toReplay = new ArrayDeque<>(plan.steering().changes());
        limits = plan.limits();
        settings = plan.settings();
        evaluator = new Evaluator(plan::decoder, plan.objectives().size(), plan.threads(), new Budget());
        if (!plan.method().suits(plan.instance(), evaluator.decoder())) {
            throw new InputException(
                    plan.method().id() + " does not work on " + plan.instance() + " with these settings");
        }
        family = plan.method().family();
        requireRoom(settings);
        hypervolume = plan.hasFront() ? new Hypervolume(plan.instance(), plan.objectives()) : null;
        map = new SwarmMap(evaluator.decoder());
        algorithm = plan.method()
                .factory()
                .apply(new Context(
                        plan.instance(),
                        plan.objectives(),
                        () -> settings,
                        new Dice(plan.seed()),
                        evaluator,
                        plan.steering().start(),
                        plan.threads()));
        if (plan.steering().exactStart()) algorithm.keepStart();
    }

    /** Runs the plan to its first limit. */
    public static Snapshot solve(Plan plan) {
        try (Search search = new Search(plan)) {
            while (!search.isOver()) search.advance();
            return search.snapshot();
        }
    }

    public boolean isOver() {
        return ending != null;
    }

    /** Takes one step. The first call makes the first population, which is step 0. */
    public void advance() {
        if (ending == null && step >= 0) ending = limitReached();
        if (ending != null) return;
        clockStart.set(System.nanoTime() - searchNanos);
        try {
            takeStep();
        } catch (SearchOver over) {
            searchNanos = System.nanoTime() - clockStart.get();
            ending = Objects.requireNonNullElse(budgetSpent(evaluator.evaluations()), Ending.EVALUATIONS);
        } catch (RuntimeException | OutOfMemoryError e) {
            ending = Ending.FAILED;
            failure = describe(e);
        }
        searchNanos = System.nanoTime() - clockStart.get();
        if (ending == null) ending = limitReached();
    }

    /** The number of whole steps taken since the first population. */
    public long step() {
        return Math.max(0, step);
    }

    public long evaluations() {
        return evaluator.evaluations();
    }

    /** Gives a live parameter a new value from the next step on, and drops the plan's later changes. */
    public void change(Parameter parameter, double value) {
        toReplay.clear();
        apply(parameter, value);
    }

    private void apply(Parameter parameter, double value) {
        Optional<Nudge> nudge = Nudge.of(parameter, value);
        if (nudge.isEmpty() && settings.number(parameter) == value) return;
        if (algorithm instanceof Nudgeable swarm) nudge.ifPresent(swarm::nudge);
        settings = changedMidRun(settings, parameter, value);
        long now = Math.max(0, step);
        changes.removeIf(earlier -> earlier.step() == now && earlier.parameter().equals(parameter));
        changes.add(new Change(now, parameter, value));
    }

    /** Counts work between two steps, such as taking a snapshot, against the time limit. */
    void charge(long nanos) {
        searchNanos += nanos;
    }

    public void limit(Limits newLimits) {
        limits = newLimits;
    }

    /** Ends the search at its next evaluation. */
    public void stop() {
        stopRequested = true;
    }

    public Snapshot snapshot() {
        Solution best = evaluator.best();
        return new Snapshot(
                Math.max(0, step),
                evaluator.evaluations(),
                searchNanos / 1e9,
                best,
                evaluator.provenBound(),
                evaluator.front(),
                members.isEmpty() ? Member.allOf(List.of(best)) : members,
                step < 0 ? null : algorithm.pheromone().orElse(null),
                log.upTo(progress()),
                List.copyOf(changes),
                ending,
                failure);
    }

    @Override
    public void close() {
        algorithm.close();
        evaluator.close();
    }

    Notebook notebook() {
        return evaluator.notebook();
    }

    Algorithm algorithm() {
        return algorithm;
    }

    Pseudocode pseudocode() {
        return algorithm.pseudocode();
    }

    List<Member> members() {
        return members;
    }

    static Settings changedMidRun(Settings settings, Parameter parameter, double value) {
        if (!parameter.live()) throw new InputException(parameter.id() + " cannot change in the middle of a run");
        return new Change(0, parameter, value).onto(settings);
    }

    static String describe(Throwable failure) {
        if (failure instanceof InputException refusal) return refusal.getMessage();
        if (failure instanceof OutOfMemoryError)
            return "out of memory; try a smaller population, or give Java more with -Xmx";
        return "internal error: " + failure;
    }

    private void requireRoom(Settings wanted) {
        Footprint.require(family, wanted, evaluator.decoder().size());
    }

    private void takeStep() {
        if (step < 0) {
            algorithm.start();
        } else {
            while (!toReplay.isEmpty() && toReplay.element().step() <= step) {
                Change due = toReplay.remove();
                apply(due.parameter(), due.value());
            }
            if (!changes.isEmpty() && changes.get(changes.size() - 1).step() == step) requireRoom(settings);
            long before = evaluator.improvements();
            algorithm.step();
            if (evaluator.improvements() > before) lastImprovement = step + 1;
        }
        step++;
        members = algorithm.members();
        diversity = OptionalDouble.empty();
        if (log.wants(step)) log.add(progress());
    }

    private Progress progress() {
        long best = evaluator.best().value();
        double mean = members.stream()
                .filter(member -> member.current().value() != FunctionValues.UNDEFINED)
                .mapToDouble(member -> (double) member.current().value())
                .average()
                .orElse((double) best);
        if (hypervolume != null && measuredAt != evaluator.improvements())
            volume = hypervolume.share(
                    evaluator.front().stream().map(Solution::values).toList());
        measuredAt = evaluator.improvements();
        if (diversity.isEmpty()) diversity = OptionalDouble.of(map.diversity(members));
        return new Progress(Math.max(0, step), evaluator.evaluations(), best, mean, diversity.getAsDouble(), volume);
    }

    private final class Budget implements Evaluator.Supervisor {
        @Override
        public long allowance(long evaluations) {
            long paused = pausePoint.getAsLong();
            if (paused > 0) clockStart.addAndGet(paused);
            searchNanos = System.nanoTime() - clockStart.get();
            return budgetSpent(evaluations) == null ? limits.evaluations() - evaluations : 0;
        }

        @Override
        public boolean isCutShort() {
            return stopRequested || System.nanoTime() - clockStart.get() >= TimeUnit.NANOSECONDS.convert(limits.time());
        }
    }

    /** The limits that can end a step in its middle. */
    private @Nullable Ending budgetSpent(long evaluations) {
        if (stopRequested) return Ending.STOPPED;
        if (evaluations >= limits.evaluations()) return Ending.EVALUATIONS;
        return searchNanos >= TimeUnit.NANOSECONDS.convert(limits.time()) ? Ending.TIME : null;
    }

    private @Nullable Ending limitReached() {
        if (hypervolume == null && evaluator.best().value() <= Math.max(limits.target(), evaluator.provenBound()))
            return Ending.TARGET;
        if (algorithm.isFinished()) return Ending.COMPLETE;
        if (step >= limits.steps()) return Ending.STEPS;
        if (step - lastImprovement >= limits.stagnation()) return Ending.STAGNATION;
        return budgetSpent(evaluator.evaluations());
    }
}
