package io.swarmshop.app.document;

import static java.util.Objects.requireNonNull;

import io.swarmshop.check.Checker;
import io.swarmshop.edit.internal.Carryover;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Solution;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A schedule that was found or made, with the instance that it is for and where it came from.
 *
 * @param objective what was sought
 * @param values of every objective, as the checker measures them
 * @param bound below which its search has shown that there is no schedule; {@link #NO_BOUND} if it has shown none
 */
public record KeptResult(
        String name,
        Instance instance,
        Schedule schedule,
        Objective objective,
        Map<Objective, Long> values,
        long bound,
        Maker maker)
        implements OnChart {
    public static final long NO_BOUND = Long.MIN_VALUE;

    public static KeptResult of(String name, Instance instance, Schedule schedule, Objective objective, Maker maker) {
        return new KeptResult(
                name, instance, schedule, objective, Checker.measure(instance, schedule), NO_BOUND, maker);
    }

    /** The best of a run at one moment. */
    public static KeptResult of(Plan plan, Snapshot reached) {
        return of(
                        RuleOutcome.marked(nameOfRun(plan), plan, reached),
                        plan.instance(),
                        reached.best().schedule(plan.decoder()),
                        plan.objective(),
                        Maker.of(plan, reached))
                .proving(reached.provenBound());
    }

    /** Another of a run's schedules than its best. */
    public static KeptResult ofMember(Plan plan, Snapshot reached, Solution member, String name) {
        return of(name, plan.instance(), member.schedule(plan.decoder()), plan.objective(), Maker.of(plan, reached));
    }

    /** What the search for the optimum has found and shown. */
    public static KeptResult proof(Instance instance, Schedule schedule, Objective objective, long bound) {
        return of("Search for the optimum", instance, schedule, objective, Maker.only(Maker.Kind.PROOF))
                .proving(bound);
    }

    /** "PSO, seed 1", or only the name of a rule. */
    public static String nameOfRun(Plan plan) {
        return plan.method().shortName() + (RuleOutcome.isRule(plan) ? "" : ", seed " + plan.seed());
    }

    public long value() {
        return requireNonNull(values.get(objective));
    }

    /** The largest long for an objective that its problem does not have. */
    public long value(Objective other) {
        return values.getOrDefault(other, Long.MAX_VALUE);
    }

    /** "Makespan 1590", by the wanted objective if its problem has that. */
    public String describe(Objective wanted) {
        Objective told = values.containsKey(wanted) ? wanted : objective;
        return told.title() + " " + told.format(value(told));
    }

    public boolean isFor(Instance other) {
        return Objects.equals(instance, other);
    }

    public boolean isProvenOptimal() {
        return value() <= bound;
    }

    /** Whether both are the same schedule from the same source, under whatever names. */
    public boolean isTwinOf(KeptResult other) {
        return maker.equals(other.maker) && hasScheduleOf(other) && isFor(other.instance);
    }

    public KeptResult named(String other) {
        return new KeptResult(other, instance, schedule, objective, values, bound, maker);
    }

    /** Its schedule on another version of its instance, retimed; empty if the two have no job in common. */
    public Optional<Schedule> scheduleOn(Instance other) {
        return isFor(other)
                ? Optional.of(schedule)
                : Carryover.of(instance, schedule, other).schedule();
    }

    KeptResult proving(long proven) {
        return new KeptResult(name, instance, schedule, objective, values, proven, maker);
    }

    boolean hasScheduleOf(KeptResult other) {
        return values.equals(other.values) && areSame(schedule, other.schedule);
    }

    /** Files and retiming list the operations in orders of their own. */
    static boolean areSame(Schedule one, Schedule other) {
        return one.point().equals(other.point())
                && Set.copyOf(one.operations()).equals(Set.copyOf(other.operations()))
                && Set.copyOf(one.transfers()).equals(Set.copyOf(other.transfers()));
    }

    /** Whether the other adds nothing to a list that has this one. */
    boolean covers(KeptResult other) {
        boolean bothProofs = maker.kind() == Maker.Kind.PROOF && other.maker.kind() == Maker.Kind.PROOF;
        return objective == other.objective
                && value() <= other.value()
                && bound >= other.bound
                && (bothProofs || (name.equals(other.name) && hasScheduleOf(other)))
                && isFor(other.instance);
    }

    /** For an instance that differs only in its names, on which all that was found and proven still holds. */
    KeptResult renamed(Instance other) {
        return new KeptResult(name, other, schedule, objective, values, bound, maker.carriedAs(maker.kind()));
    }

    /** Retimed for an edited instance. No proof survives that. */
    Optional<KeptResult> carriedTo(Instance other) {
        return scheduleOn(other)
                .map(retimed -> of(name, other, retimed, objective, maker.carriedAs(Maker.Kind.RETIMED)));
    }
}
