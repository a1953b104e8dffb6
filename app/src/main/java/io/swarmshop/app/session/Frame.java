package io.swarmshop.app.session;

import static java.util.stream.Collectors.joining;

import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.io.FrontReport;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Progress;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.SwarmMap;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Member;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A snapshot with all that the views need to draw it.
 *
 * @param dots the members on the swarm map: the first {@link #MAX_DOTS} of a larger population
 */
public record Frame(
        Plan plan,
        Yardstick yardstick,
        Legend legend,
        Snapshot snapshot,
        Schedule bestSchedule,
        SwarmMap.Spot bestSpot,
        List<Dot> dots) {
    public static final int MAX_DOTS = 400;

    private static final long REST_NANOS_AN_OPERATION = 50_000;
    private static final long LONGEST_REST_NANOS = 500_000_000;

    /**
     * A member as it is drawn.
     *
     * @param queues each machine's jobs in order, where a GA's genes are operations and so say little; otherwise empty */
    public record Dot(
            Member member, SwarmMap.Spot spot, SwarmMap.@Nullable Spot personalBest, List<List<Integer>> queues) {}

    /**
     * What stays the same throughout a run.
     *
     * @param run a number that no other run has
     * @param jobByGene see {@link Decoder#jobOf}
     * @param likeness see {@link Decoder#likeness}
     * @param poorEnd where the colour scale ends
     * @param bestKnown for each objective
     * @param bestOfRivals in a race, the good end of the scale that all lanes share
     */
    public record Legend(
            long run,
            List<Integer> jobByGene,
            String likeness,
            long poorEnd,
            List<OptionalLong> bestKnown,
            long bestOfRivals) {}

    public Objective objective() {
        return plan.objective();
    }

    /** How long a run waits before its next frame. Laying one out takes time for each operation, so a large instance gets fewer. */
    public long restNanos() {
        return plan.method().isRepeatable()
                ? Math.min(
                        LONGEST_REST_NANOS,
                        REST_NANOS_AN_OPERATION * bestSchedule.operations().size())
                : 0;
    }

    Frame against(Yardstick other) {
        return new Frame(plan, other, legend, snapshot, bestSchedule, bestSpot, dots);
    }

    /** The frames of a race, on one colour scale. */
    static List<Frame> onOneScale(List<Frame> lanes) {
        long worst =
                lanes.stream().mapToLong(lane -> lane.legend.poorEnd()).max().orElseThrow();
        long best = lanes.stream()
                .mapToLong(lane -> lane.snapshot.best().value())
                .min()
                .orElseThrow();
        return lanes.stream()
                .map(lane -> new Frame(
                        lane.plan,
                        lane.yardstick,
                        new Legend(
                                lane.legend.run(),
                                lane.legend.jobByGene(),
                                lane.legend.likeness(),
                                worst,
                                lane.legend.bestKnown(),
                                best),
                        lane.snapshot,
                        lane.bestSchedule,
                        lane.bestSpot,
                        lane.dots))
                .toList();
    }

    /** Whether the other frame shows the same run. */
    public boolean continues(Frame other) {
        return legend.run() == other.legend.run();
    }

    /** Whether the method has a population, even if this frame comes from a file and shows only its best. */
    public boolean hasPopulation() {
        return snapshot.members().size() > 1 || snapshot.history().stream().anyMatch(point -> point.diversity() > 0);
    }

    /** What the method calls one of its population. */
    public String memberNoun() {
        return switch (plan.method().family()) {
            case PSO, DPSO -> "particle";
            case GA -> "individual";
            case ACO -> "ant";
            default -> Traits.of(plan.instance()).isScheduled() ? "schedule" : "point";
        };
    }

    /** The theorem that makes a rule's schedule optimal. */
    public Optional<String> whyOptimal() {
        return RuleOutcome.whyOptimal(plan, snapshot);
    }

    /** "Makespan 1590". */
    public String describe(long value) {
        return objective().title() + " " + objective().format(value);
    }

    /** Every objective's value. */
    public String describe(Solution solution, String separator) {
        return IntStream.range(0, plan.objectives().size())
                .mapToObj(i -> plan.objectives().get(i).title() + " "
                        + plan.objectives().get(i).format(solution.value(i)))
                .collect(joining(separator));
    }

    /** What a convergence chart shows of a moment: the best value, or a front's hypervolume. */
    public double plotted(Progress point) {
        return plan.hasFront() ? 100 * point.hypervolume() : objective().toDouble((double) point.best());
    }

    public String plottedTitle() {
        return plan.hasFront() ? "Hypervolume, %" : objective().title();
    }

    /** For a plan with several objectives. */
    public FrontReport front() {
        return FrontReport.of(plan, snapshot, legend.bestKnown());
    }

    /** "Optimum 1582", "Best known 3846" or "Lower bound 1448". */
    public static String toBeat(Yardstick yardstick, Objective objective) {
        if (yardstick.bestKnown().isEmpty() && yardstick.lowerBound() == Long.MIN_VALUE) return "No bound is known";
        String name =
                yardstick.isOptimal() ? "Optimum" : yardstick.bestKnown().isPresent() ? "Best known" : "Lower bound";
        return name + " " + objective.format(yardstick.bestKnown().orElse(yardstick.lowerBound()));
    }
}
