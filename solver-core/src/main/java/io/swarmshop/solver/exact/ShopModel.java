package io.swarmshop.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.Edits;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the models of shops share: times in whole grains, and the objectives. */
abstract class ShopModel extends Formulation {
    final Shop shop;
    final Objective objective;
    final Schedule hint;
    /** No operation of some optimal schedule ends later. */
    final long horizon;

    private final long grain;
    private final long[][] hintedStarts;

    ShopModel(Shop shop, Objective objective, Schedule hint, long parts) {
        super(parts);
        this.shop = shop;
        this.objective = objective;
        this.hint = hint;
        grain = shop.grain();
        hintedStarts = shop.times();
        for (Operation operation : hint.operations())
            hintedStarts[operation.job()][operation.step()] = grains(operation.start());
        long lastRelease = shop.jobs().stream().mapToLong(Job::release).max().orElseThrow();

        horizon = grains(Math.max(hint.end(), objective == Objective.MAKESPAN ? lastRelease : shop.horizon()));
    }

    /** Every operation, those of one machine in its order. Only the order counts, not the times. */
    abstract List<Operation> sequence(Values values);

    /** With the orders fixed, no objective suffers from an earlier start. */
    @Override
    final Schedule schedule(Values values) {
        return Edits.earliest(shop, sequence(values));
    }

    final long grains(long ticks) {
        return Math.floorDiv(ticks, grain);
    }

    final long time(int job, int step) {
        return grains(shop.jobs().get(job).time(step));
    }

    final long release(int job) {
        return grains(shop.jobs().get(job).release());
    }

    final long hintedStart(int job, int step) {
        return hintedStarts[job][step];
    }

    final IntVar newStart(int job, int step) {
        return number(release(job), horizon - time(job, step), hintedStart(job, step));
    }

    /** A time that is none earlier than these. */
    final IntVar after(List<? extends LinearArgument> times) {
        IntVar last =
                number(0, horizon, times.stream().mapToLong(this::hinted).max().orElse(0));
        for (LinearArgument time : times) model.addGreaterOrEqual(last, time);
        return last;
    }

    final Operation operation(int job, int step, long startInGrains) {
        Job.Step visit = shop.jobs().get(job).route().get(step);
        return Operation.plain(job, step, visit.machine(), startInGrains * grain, startInGrains * grain + visit.time());
    }

    /** For the shops with one order on all machines. */
    final List<Operation> inOrder(Stream<Integer> jobs) {
        return jobs.flatMap(job -> IntStream.range(0, shop.machineCount()).mapToObj(step -> operation(job, step, 0)))
                .toList();
    }

    /**
     * Sets the objective.
     *
     * @param finishes when the jobs finish: by job, unless {@link #treatsJobsAlike}
     * @param unprepared the sum of the machines' last finishes, less their setups
     */
    final void minimise(Supplier<List<? extends LinearArgument>> finishes, Supplier<LinearArgument> unprepared) {
        LinearExprBuilder sum = LinearExpr.newBuilder();
        switch (objective) {
            case MAKESPAN -> sum.addTerm(after(finishes.get()), grain);
            case MAX_LATENESS -> sum.add(largestLateness(finishes.get()));
            case IDLE_TIME ->
                sum.addTerm(unprepared.get(), grain)
                        .add(-shop.jobs().stream().mapToLong(Job::totalTime).sum());
            default -> {
                List<? extends LinearArgument> byJob = finishes.get();
                for (int job = 0; job < shop.jobCount(); job++)
                    sum.add(cost(shop.jobs().get(job), byJob.get(job)));
            }
        }
        minimise(sum);
    }

    /** Whether the objective stays the same if two jobs trade their finishing times. */
    final boolean treatsJobsAlike() {
        return objective == Objective.MAKESPAN || objective == Objective.FLOW_TIME;
    }

    private LinearExpr cost(Job job, LinearArgument finish) {
        return switch (objective) {
            case FLOW_TIME -> LinearExpr.affine(finish, grain, -job.release());
            case WEIGHTED_COMPLETION -> LinearExpr.term(finish, grain * job.weight());
            case TARDINESS -> tardiness(job, finish, 1);
            case WEIGHTED_TARDINESS -> tardiness(job, finish, job.weight());
            case TARDY_JOBS -> whetherTardy(job, finish, Ticks.PER_UNIT);
            case WEIGHTED_TARDY_JOBS -> whetherTardy(job, finish, job.weight());
            default -> throw new IllegalArgumentException(objective.id() + " is not a sum over jobs");
        };
    }

    private LinearExpr whetherTardy(Job job, LinearArgument finish, long weight) {
        if (job.due() >= horizon * grain) return LinearExpr.constant(0);
        BoolVar tardy = choice(hinted(finish) > grains(job.due()));
        model.addLessOrEqual(finish, grains(job.due())).onlyEnforceIf(tardy.not());
        return LinearExpr.term(tardy, weight);
    }

    /** Counted up from the least that it could be, as the variables are never negative. */
    private LinearExpr largestLateness(List<? extends LinearArgument> finishes) {
        long latestDue = shop.jobs().stream()
                .filter(Job::hasDueDate)
                .mapToLong(Job::due)
                .max()
                .orElse(0);
        long earliestDue = shop.jobs().stream().mapToLong(Job::due).min().orElseThrow();
        long unit =
                shop.jobs().stream().filter(Job::hasDueDate).mapToLong(Job::due).reduce(grain, Formulation::gcd);
        List<LinearExpr> excesses = IntStream.range(0, shop.jobCount())
                .filter(job -> shop.jobs().get(job).hasDueDate())
                .mapToObj(job -> LinearExpr.affine(
                        finishes.get(job),
                        grain / unit,
                        (latestDue - shop.jobs().get(job).due()) / unit))
                .toList();
        IntVar largest = number(
                0,
                (horizon * grain + latestDue - Math.min(0, earliestDue)) / unit,
                excesses.stream().mapToLong(this::hinted).max().orElse(0));
        excesses.forEach(excess -> model.addGreaterOrEqual(largest, excess));
        return LinearExpr.affine(largest, unit, -latestDue);
    }

    /** A due date may lie between two grains, so tardiness has a unit of its own. */
    private LinearExpr tardiness(Job job, LinearArgument finish, long weight) {
        if (job.due() >= horizon * grain) return LinearExpr.constant(0);
        long unit = gcd(grain, job.due());
        LinearExpr lateness = LinearExpr.affine(finish, grain / unit, -job.due() / unit);
        IntVar tardiness = number(0, (horizon * grain - job.due()) / unit, Math.max(0, hinted(lateness)));
        model.addGreaterOrEqual(tardiness, lateness);
        return LinearExpr.term(tardiness, unit * weight);
    }
}
