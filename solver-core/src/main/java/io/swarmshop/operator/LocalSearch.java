package io.swarmshop.operator;

import io.swarmshop.common.Dice;
import io.swarmshop.common.internal.Permutations;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Solution;
import java.util.Collections;
import java.util.List;

/** Iterative improvement by insertion (Ruiz and Stützle 2007). */
public final class LocalSearch {
    private static final int MOST_SWAPS = 6;

    private LocalSearch() {}

    /** Moves gene after gene to its best place, until no single move improves the first objective. */
    public static Solution byInsertion(Solution start, Evaluator evaluator, Dice dice) {
        return byInsertion(start, Long.MAX_VALUE, false, evaluator, dice);
    }

    /** Like {@link #byInsertion}, but every gene gets only one turn. */
    public static Solution byOneInsertionEach(Solution start, Evaluator evaluator, Dice dice) {
        return byInsertion(start, start.order().length, false, evaluator, dice);
    }

    private static Solution byInsertion(Solution start, long maxTurns, boolean drifts, Evaluator evaluator, Dice dice) {
        int[] order = start.order();
        long value = start.value();
        int last = order.length - 1;
        int[] turns = dice.permutation(order.length);
        int turnsSinceGain = 0;
        for (long turn = 0; turn < maxTurns && turnsSinceGain < order.length; turn++) {
            int gene = turns[(int) (turn % order.length)];
            int[] geneLast = Mutation.SHIFT.mutate(order, placeOf(gene, order), last);
            Evaluator.Insertion best = evaluator.bestInsertion(geneLast, last, gene);
            if (best.value() < value) turnsSinceGain = 0;
            if (best.value() < value || drifts) order = Mutation.SHIFT.mutate(geneLast, last, best.place());
            value = best.value();
            turnsSinceGain++;
        }
        return value < start.value() ? evaluator.notebook().improved(start, evaluator.score(order)) : start;
    }

    /**
     * Replaces the best of the solutions by its improvement, and returns its index. Moves that change no value are made too,
     * or a population that has gathered on a plateau would never get off it.
     */
    public static int improveBestOf(List<Solution> solutions, Evaluator evaluator, Dice dice) {
        int best = solutions.indexOf(Collections.min(solutions, Solution.BEST_FIRST));
        Solution start = solutions.get(best);
        long record = evaluator.best().value();
        Solution improved = byInsertion(start, Long.MAX_VALUE, true, evaluator, dice);
        // Landing on the very value of the best so far mostly means that the search only undid a mutation.
        if (improved.value() == record) {
            Solution other =
                    byInsertion(evaluator.score(shaken(improved.order(), dice)), Long.MAX_VALUE, true, evaluator, dice);
            if (other.isBetterThan(improved)) improved = evaluator.notebook().improved(improved, other);
        }
        solutions.set(best, improved);
        return best;
    }

    private static int[] shaken(int[] order, Dice dice) {
        int[] shaken = order;
        for (int swaps = 1 + dice.below(MOST_SWAPS); swaps > 0; swaps--) shaken = Mutation.SWAP.mutate(shaken, dice);
        return shaken;
    }

    public static int placeOf(int gene, int[] order) {
        return Permutations.placeOf(gene, order);
    }
}
