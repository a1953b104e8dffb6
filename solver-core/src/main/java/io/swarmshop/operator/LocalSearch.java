package io.swarmshop.operator;

import io.swarmshop.common.Dice;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Solution;
import java.util.Collections;
import java.util.List;

/** Iterative improvement by insertion (Ruiz and Stützle 2007). */
public final class LocalSearch {
    private LocalSearch() {}

    /** Moves gene after gene to its best place, until no single move improves the first objective. */
    public static Solution byInsertion(Solution start, Evaluator evaluator, Dice dice) {
        return byInsertion(start, Long.MAX_VALUE, evaluator, dice);
    }

    /** Like {@link #byInsertion}, but every gene gets only one turn. */
    public static Solution byOneInsertionEach(Solution start, Evaluator evaluator, Dice dice) {
        return byInsertion(start, start.order().length, evaluator, dice);
    }

    private static Solution byInsertion(Solution start, long maxTurns, Evaluator evaluator, Dice dice) {
        int[] order = start.order();
        long value = start.value();
        int last = order.length - 1;
        int[] turns = dice.permutation(order.length);
        int turnsSinceGain = 0;
        for (long turn = 0; turn < maxTurns && turnsSinceGain < order.length; turn++) {
            int gene = turns[(int) (turn % order.length)];
            int[] geneLast = Mutation.SHIFT.mutate(order, placeOf(gene, order), last);
            Evaluator.Insertion best = evaluator.bestInsertion(geneLast, last, gene);
            if (best.value() < value) {
                order = Mutation.SHIFT.mutate(geneLast, last, best.place());
                value = best.value();
                turnsSinceGain = 0;
            }
            turnsSinceGain++;
        }
        return value < start.value() ? evaluator.notebook().improved(start, evaluator.score(order)) : start;
    }

    /** Replaces the best of the solutions by its improvement, and returns its index. */
    public static int improveBestOf(List<Solution> solutions, Evaluator evaluator, Dice dice) {
        int best = solutions.indexOf(Collections.min(solutions, Solution.BEST_FIRST));
        solutions.set(best, byInsertion(solutions.get(best), evaluator, dice));
        return best;
    }

    public static int placeOf(int gene, int[] order) {
        int place = 0;
        while (order[place] != gene) place++;
        return place;
    }
}
