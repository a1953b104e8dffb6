package io.swarmshop.search;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.FastInsertion;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Genome;
import io.swarmshop.moves.internal.ProblemMoves;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Scores orders for an algorithm. It counts every candidate, keeps the best, and throws {@link SearchOver} when the run
 * must end. What it returns never depends on the number of threads.
 */
public final class Evaluator implements AutoCloseable {
    /** Where a gene fits best, and the objective's value with it there. */
    public record Insertion(int place, long value) {}

    /** The run's say in every piece of scoring. */
    public interface Supervisor {
        /** Returns how many more evaluations are allowed. It may first block, to pause the search. */
        long allowance(long evaluationsSoFar);

        /** Whether the run has been stopped, or its time is up. Any thread may ask, and it never blocks. */
        default boolean isCutShort() {
            return false;
        }
    }

    private final Decoder decoder;
    private final ScoringCrew crew;
    private final ImprovementCrew improvementCrew;
    private final Supervisor supervisor;
    private final int objectiveCount;
    private final long[] valueByPlace;
    private final long[] trialValues;
    private final int[] trial;
    private final Front front = new Front();
    private final Notebook notebook = new Notebook();
    private long evaluations;
    private long improvements;
    private long provenBound = Long.MIN_VALUE;
    private boolean wary;
    private @Nullable Solution best;

    /** The user's schedule, until its order is first scored. */
    private @Nullable Solution start;

    public Evaluator(Supplier<Decoder> decoders, int objectiveCount, int threads, Supervisor supervisor) {
        this.decoder = decoders.get();
        this.crew = new ScoringCrew(decoder, decoders, threads, objectiveCount);
        improvementCrew = new ImprovementCrew(this, decoders, threads);
        this.supervisor = supervisor;
        this.objectiveCount = objectiveCount;
        valueByPlace = new long[decoder.size()];
        trialValues = new long[objectiveCount];
        trial = new int[decoder.size()];
    }

    /** The decoder of the algorithm's own thread. */
    public Decoder decoder() {
        return decoder;
    }

    /** From now on every order is checked and copied, so that a mistake in the algorithm cannot spoil the result. */
    public void distrustOrders() {
        wary = true;
    }

    /** A copy that shares nothing with the solution, which is refused if its order repeats or lacks a gene. */
    public Solution checkedCopy(Solution solution) {
        return solution.copyWith(OrderCheck.checkedCopy(solution.order(), decoder.size()));
    }

    public Notebook notebook() {
        return notebook;
    }

    public long evaluations() {
        return evaluations;
    }

    /** The best solution so far; of equals, the first. A run that ends before it has one gets the jobs as listed. */
    public Solution best() {
        if (best == null) {
            evaluations++;
            return remember(decode(Genome.of(decoder).first()));
        }
        return apart(best);
    }

    /** With several objectives, the undominated among all solutions scored; with one, nothing. */
    public List<Solution> front() {
        return front.points();
    }

    /** How often the best or the front has got better. */
    public long improvements() {
        return improvements;
    }

    /** Scores an order, which the caller must not change afterwards. */
    public Solution score(int[] order) {
        int[] sound = sound(order);
        spend(1, true);
        return remember(decode(sound));
    }

    /** Takes in a schedule that was made without the decoder, with its values. It counts as one evaluation. */
    Solution accept(Schedule schedule, long[] values) {
        // What was found before the run ended is kept, even if it is handed in just after.
        if (allowance(true) > 0) evaluations++;
        return remember(new Solution(decoder.encode(schedule), values, schedule));
    }

    /** Like {@link #accept(Schedule, long[])} for an order, which the caller must not change afterwards. */
    Solution accept(int[] order) {
        int[] sound = sound(order);
        if (allowance(true) > 0) evaluations++;
        return remember(decode(sound));
    }

    /** When the start's order is first scored, the user's own schedule stands in for the decoded one, unless that is better. */
    void startFrom(Schedule schedule, long[] values) {
        start = remember(new Solution(decoder.encode(schedule), values, schedule));
    }

    /**
     * Takes in what a search has reached by its own moves, as one evaluation, even if the run has just ended. The exact schedule
     * is asked for only if the order decodes to a worse one. It is for runs with one objective.
     */
    public Solution admit(int[] order, long value, Function<Decoder, Schedule> exact) {
        if (allowance(true) > 0) evaluations++;
        Solution decoded = decode(sound(order));
        return remember(
                decoded.value() <= value ? decoded : new Solution(order, new long[] {value}, exact.apply(decoder)));
    }

    /** Whether {@link #improve} works here. It does for every built-in problem with one objective. */
    public boolean canImprove() {
        return objectiveCount == 1 && decoder instanceof ProblemMoves;
    }

    /**
     * Runs a short search with the problem's own moves from each solution, and returns what became of each, which is never worse.
     *
     * @param effort how long each search goes on, where 1 is what usually suits the instance
     */
    public List<Solution> improve(List<Solution> starts, double effort, Dice dice) {
        return improve(starts, effort, Long.MAX_VALUE, dice);
    }

    /** The same, where a search of effort 1 makes at most {@code longest} evaluations. */
    public List<Solution> improve(List<Solution> starts, double effort, long longest, Dice dice) {
        return canImprove()
                ? improvementCrew.improve(
                        wary ? starts.stream().map(this::apart).toList() : starts, effort, longest, dice)
                : starts;
    }

    /** How many more evaluations the run allows. */
    public long remaining() {
        return allowance(false);
    }

    /** Counts candidates that a solver scored by its own means, as far as the budget goes. */
    public void count(long scored) {
        evaluations += Math.max(0, Math.min(scored, allowance(false)));
    }

    /** Records that no schedule is better than this in the first objective. A run ends when its best gets there. */
    public void prove(long bound) {
        provenBound = Math.max(provenBound, bound);
    }

    public long provenBound() {
        return provenBound;
    }

    public Batch newBatch() {
        return new Batch(this, crew);
    }

    /** Lets the run pause or end here. For long work between two evaluations. */
    public void checkpoint() {
        if (supervisor.allowance(evaluations) <= 0) throw new SearchOver();
    }

    /** Whether the run has been stopped, or its time is up. Unlike all else here, any thread may ask this. */
    public boolean isCutShort() {
        return supervisor.isCutShort();
    }

    /** Scores a population, on several threads when that pays. */
    public List<Solution> scoreAll(List<int[]> orders) {
        Batch batch = newBatch();
        orders.forEach(batch::gather);
        return batch.scoreGathered();
    }

    /** Counts a chunk's orders, and adds their solutions. One that was decoded beyond the budget never counts. */
    void collect(ScoringCrew.Chunk chunk, List<Solution> solutions) {
        for (int next = 0; next < chunk.orders.length; ) {
            int end = next + spend(chunk.orders.length - next, true);
            crew.await(chunk);
            for (; next < end; next++) solutions.add(remember(new Solution(chunk.orders[next], chunk.values[next])));
        }
    }

    /**
     * Tries the gene at every place among the first {@code length} genes of the order, each place counting as one
     * evaluation, and returns the first of the best. An order that is complete with the gene can become the best.
     */
    public Insertion bestInsertion(int[] order, int length, int gene) {
        return bestInsertion(order, length, gene, 0);
    }

    /** Like {@link #bestInsertion(int[], int, int)}, by the objective with this index. */
    public Insertion bestInsertion(int[] order, int length, int gene, int objective) {
        if (wary)
            OrderCheck.checkedCopy(insert(order, length, gene, length, new int[length + 1]), decoder.size(), false);
        boolean complete = length + 1 == decoder.size();
        // Any complete order may belong on a front, and the shortcut gives only the first objective.
        boolean mayJoinFront = complete && objectiveCount > 1;
        int places = 0;
        if (objective == 0 && !mayJoinFront && decoder instanceof FastInsertion fast) {
            places = spend(length + 1, complete);
            fast.scoreInsertions(order, length, gene, valueByPlace);
        } else {
            for (; places <= length && allowance(complete) > 0; places++, evaluations++) {
                decoder.evaluate(insert(order, length, gene, places, trial), length + 1, trialValues);
                valueByPlace[places] = trialValues[objective];
                if (mayJoinFront) remember(new Solution(trial.clone(), trialValues.clone()));
            }
        }
        int chosen = 0;
        for (int place = 1; place < places; place++) {
            if (valueByPlace[place] < valueByPlace[chosen]) chosen = place;
        }
        if (complete && !mayJoinFront && places > 0 && (best == null || valueByPlace[chosen] < best.value())) {
            remember(decode(insert(order, length, gene, chosen, new int[length + 1])));
        }
        if (places <= length) throw new SearchOver();
        return new Insertion(chosen, valueByPlace[chosen]);
    }

    @Override
    public void close() {
        crew.close();
        improvementCrew.close();
    }

    /** Counts as many of the wanted evaluations as are allowed, and at least one. */
    private int spend(int wanted, boolean complete) {
        int granted = (int) Math.min(wanted, allowance(complete));
        if (granted <= 0) throw new SearchOver();
        evaluations += granted;
        return granted;
    }

    /** While there is no schedule to report, one evaluation is kept back for a complete order. */
    private long allowance(boolean complete) {
        long allowed = supervisor.allowance(evaluations);
        if (best != null) return allowed;
        return complete ? Math.max(1, allowed) : allowed - 1;
    }

    int[] sound(int[] order) {
        return wary ? OrderCheck.checkedCopy(order, decoder.size()) : order;
    }

    private Solution apart(Solution solution) {
        return wary ? checkedCopy(solution) : solution;
    }

    private Solution decode(int[] order) {
        long[] values = new long[objectiveCount];
        decoder.evaluate(order, order.length, values);
        return new Solution(order, values);
    }

    private Solution remember(Solution scored) {
        Solution solution = scored;
        if (start != null && Arrays.equals(start.order(), scored.order())) {
            if (!scored.isBetterThan(start)) solution = start;
            start = null;
        }
        boolean leads = best == null || solution.isBetterThan(best);
        if (leads) best = apart(solution);
        if (objectiveCount > 1 ? front.add(apart(solution)) : leads) improvements++;
        return solution;
    }

    private static int[] insert(int[] order, int length, int gene, int place, int[] into) {
        System.arraycopy(order, 0, into, 0, place);
        into[place] = gene;
        System.arraycopy(order, place, into, place + 1, length - place);
        return into;
    }
}
