package io.swarmshop.problem.cell;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.SharedStart;
import io.swarmshop.moves.internal.Heuristic;
import io.swarmshop.moves.internal.JobOrderMoves;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.moves.internal.OrderMoves;
import io.swarmshop.moves.internal.ProblemMoves;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chen's S_old (section 3.2.1): one gene for each job, which orders it within its family, and one for each family. */
final class FamilyGenes implements Decoder, SharedStart, ProblemMoves {
    private final FlowCell cell;
    private final JobGenes jobGenes;
    private final int[] members;
    private final int[] nextPlace;
    private final int[] jobs;

    FamilyGenes(FlowCell cell, JobGenes jobGenes) {
        this.cell = cell;
        this.jobGenes = jobGenes;
        members = new int[cell.familyNames().size()];
        nextPlace = new int[members.length];
        jobs = new int[cell.jobCount()];
        for (int job = 0; job < jobs.length; job++) members[cell.family(job)]++;
    }

    /** The jobs, then the families. */
    @Override
    public int size() {
        return jobs.length + members.length;
    }

    @Override
    public int jobOf(int gene) {
        return gene < jobs.length ? gene : -1;
    }

    @Override
    public void evaluate(int[] order, int length, long[] values) {
        jobGenes.evaluate(jobOrder(order), jobs.length, values);
    }

    @Override
    public Schedule schedule(int[] order) {
        return jobGenes.schedule(jobOrder(order));
    }

    @Override
    public int[] encode(Schedule schedule) {
        int[] order = jobGenes.encode(schedule);
        IntStream families = Arrays.stream(order).map(job -> jobs.length + cell.family(job));
        return Stream.of(Arrays.stream(order), families, IntStream.range(0, size()))
                .flatMapToInt(genes -> genes)
                .distinct()
                .toArray();
    }

    @Override
    public double[] features(int[] order) {
        return jobGenes.features(jobOrder(order));
    }

    @Override
    public String likeness() {
        return jobGenes.likeness();
    }

    @Override
    public int[] drawStart(Dice dice) {
        return dice.permutation(size());
    }

    /** The array is used again by the next call. */
    int[] jobOrder(int[] order) {
        int reserved = 0;
        for (int gene : order) {
            if (gene < jobs.length) continue;
            nextPlace[gene - jobs.length] = reserved;
            reserved += members[gene - jobs.length];
        }
        for (int gene : order) {
            if (gene < jobs.length) jobs[nextPlace[cell.family(gene)]++] = gene;
        }
        return jobs;
    }

    @Override
    public List<Heuristic> heuristics() {
        return List.of(OrderMoves.annealing(this, Mutator::blindly, JobOrderMoves.costOf(cell)));
    }
}
