package io.swarmshop.algorithm.pareto;

import io.swarmshop.common.Dice;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.operator.Insertions;
import io.swarmshop.operator.Mutation;
import io.swarmshop.search.Context;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.stream.IntStream;

/** NEH for each objective, and randomised forms of it that give many different good orders. */
final class NehVariants {
    /** The order in which the genes are to be inserted, and the index of the objective that chooses their places. */
    @SuppressWarnings("ArrayRecordComponent") // Only read, never compared.
    record Recipe(int[] turns, int objective) {}

    private final List<int[]> turnsByObjective;
    private final Evaluator evaluator;
    private final Dice dice;

    NehVariants(Context context) {
        turnsByObjective = context.objectives().stream()
                .map(objective -> context.instance()
                        .decoder(List.of(objective), context.settings().get()))
                .map(decoder -> ((InsertionOrder) decoder).insertionOrder())
                .toList();
        evaluator = context.evaluator();
        dice = context.dice();
    }

    /** The plain form for each objective, then randomised ones in turn: the paper's 108 are 3 + 3 × 35. */
    List<Recipe> mixed(int count) {
        int objectives = turnsByObjective.size();
        return IntStream.range(0, count)
                .mapToObj(i -> i < objectives ? new Recipe(turnsByObjective.get(i), i) : randomised(i % objectives))
                .toList();
    }

    /** Two random genes go first (Ruiz, Maroto and Alcaraz 2006). */
    Recipe randomised(int objective) {
        int[] turns = turnsByObjective.get(objective);
        for (int place = 0; place < Math.min(2, turns.length); place++)
            turns = Mutation.SWAP.mutate(turns, place, place + dice.below(turns.length - place));
        return new Recipe(turns, objective);
    }

    Solution build(Recipe recipe) {
        return evaluator.score(Insertions.build(recipe.turns(), recipe.objective(), evaluator));
    }
}
