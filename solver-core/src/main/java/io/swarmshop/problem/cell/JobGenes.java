package io.swarmshop.problem.cell;

import io.swarmshop.common.Dice;
import io.swarmshop.common.internal.Permutations;
import io.swarmshop.model.JobOrderDecoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.SharedStart;
import io.swarmshop.moves.internal.Heuristic;
import io.swarmshop.moves.internal.JobOrderMoves;
import io.swarmshop.moves.internal.Moves;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.moves.internal.OrderMoves;
import io.swarmshop.moves.internal.ProblemMoves;
import io.swarmshop.problem.flowshop.FlowTimer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Chen's S_new (section 3.2.2): a gene is a job, and a family ranks where its first job does. With families {1 2},
 * {3 4} and {5 6}, the genes {@code 5 2 4 1 6 3} mean the order {@code 5 6 2 1 4 3}.
 */
final class JobGenes extends JobOrderDecoder implements SharedStart, ProblemMoves {
    private final FlowCell cell;
    private final FlowTimer timer;
    private final int[] members;
    private final int[] nextPlace;
    private final int[] jobs;
    private final double usualSetup;

    JobGenes(FlowCell cell, List<Objective> objectives) {
        super(cell, objectives);
        this.cell = cell;
        timer = new FlowTimer(cell, objectives);
        members = new int[cell.familyNames().size()];
        nextPlace = new int[members.length];
        jobs = new int[cell.jobCount()];
        usualSetup = Math.max(1, cell.setupTimes().average().orElse(0) * cell.machineCount());
    }

    @Override
    public void evaluate(int[] order, int length, long[] values) {
        timer.evaluate(groupByFamily(order, length), length, values);
    }

    @Override
    public Schedule schedule(int[] order) {
        return timer.schedule(groupByFamily(order, order.length));
    }

    @Override
    public double[] features(int[] order) {
        return super.features(groupByFamily(order, order.length));
    }

    @Override
    public String likeness() {
        return "order families and jobs alike";
    }

    @Override
    public boolean trailsOnSuccessors() {
        return true;
    }

    /** Staying in the family looks best, and after that the shortest changeover. */
    @Override
    public double desirability(int before, int job) {
        long setups = 0;
        for (int machine = 0; machine < cell.machineCount(); machine++)
            setups += cell.setup(machine, before == size() ? -1 : before, job);
        return usualSetup / (usualSetup + 10.0 * (double) setups);
    }

    /** Draws in S_old and translates, as Chen does (section 4.1.2). */
    @Override
    public int[] drawStart(Dice dice) {
        FamilyGenes old = new FamilyGenes(cell, this);
        return old.jobOrder(old.drawStart(dice));
    }

    @Override
    public List<Heuristic> heuristics() {
        return JobOrderMoves.heuristics(cell, this, this::mutate);
    }

    @Override
    public Optional<Moves> moves() {
        return Optional.of(new OrderMoves(this, this::mutate));
    }

    @Override
    public Optional<Mutator> mutator() {
        return Optional.of(this::mutate);
    }

    @Override
    public String mutationInWords() {
        return "gathers the families, and then moves a job within its family or whole families past others";
    }

    /** A blind shift would mostly change nothing, or two things at once. */
    private int[] mutate(int[] order, Dice dice) {
        int[] grouped = groupByFamily(order, order.length);
        int[] borders = IntStream.rangeClosed(0, grouped.length)
                .filter(place -> place == 0
                        || place == grouped.length
                        || cell.family(grouped[place]) != cell.family(grouped[place - 1]))
                .toArray();
        int from = dice.below(grouped.length);
        int size = members[cell.family(grouped[from])];
        if (borders.length == 2 || (size > 1 && dice.chance(0.6))) {
            int first = nextPlace[cell.family(grouped[from])] - size;
            return Permutations.shifted(grouped, from, first + dice.belowExcept(size, from - first));
        }
        int cut = 1 + dice.below(borders.length - 2);
        return Permutations.traded(
                grouped,
                borders[dice.below(cut)],
                borders[cut],
                borders[cut + 1 + dice.below(borders.length - cut - 1)]);
    }

    private int[] groupByFamily(int[] order, int length) {
        Arrays.fill(members, 0);
        Arrays.fill(nextPlace, -1);
        for (int place = 0; place < length; place++) members[cell.family(order[place])]++;
        int reserved = 0;
        for (int place = 0; place < length; place++) {
            int family = cell.family(order[place]);
            if (nextPlace[family] < 0) {
                nextPlace[family] = reserved;
                reserved += members[family];
            }
            jobs[nextPlace[family]++] = order[place];
        }
        return jobs;
    }
}
