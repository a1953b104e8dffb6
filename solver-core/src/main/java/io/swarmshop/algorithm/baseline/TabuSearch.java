package io.swarmshop.algorithm.baseline;

import io.swarmshop.operator.CommonOperators;
import io.swarmshop.operator.Mutation;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.Arrays;
import java.util.List;

/** Tabu search (Glover 1989) on a random sample of each neighbourhood. */
public final class TabuSearch extends Algorithm {
    private static final Parameter TENURE = Parameter.whole("tenure", "Tabu tenure", 0, 50, 7)
            .withHelp(
                    "Higher forbids a job that has moved to move again for longer, which drives the search further away.");
    private static final Parameter CANDIDATES = Parameter.whole("candidates", "Candidates", 1, 1000, 50)
            .withHelp("More neighbours are scored before each move, so the move is better but costs more.");
    private static final Parameter MOVES =
            Parameter.whole("moves", "Moves a step", 1, 100, 3).withHelp("More make each step go further.");
    private static final Parameter MUTATION_OPERATOR = CommonOperators.mutation(Mutation.SHIFT);

    public static final Method METHOD = new Method(
            "tabu",
            "Tabu",
            "Tabu search",
            "One order always takes the best of some random moves, even a bad one, but may not move the same job again for a while. From Glover (1989).",
            Method.Family.BASELINE,
            List.of(TENURE, CANDIDATES, MOVES, MUTATION_OPERATOR),
            TabuSearch::new);

    /** By gene: the number of the first move that may take it again. */
    private final long[] freeFrom;

    private long movesMade;
    private Solution current;

    @SuppressWarnings("NullAway.Init") // start() sets the current solution.
    private TabuSearch(Context context) {
        super(context);
        freeFrom = new long[decoder.size()];
    }

    @Override
    public void start() {
        current = randomSolutions(1).get(0);
    }

    @Override
    public void step() {
        for (int move = 0; move < whole(MOVES); move++) move();
    }

    @Override
    public List<Member> members() {
        return Member.allOf(List.of(current));
    }

    /** Goes to the best candidate that is not tabu, or that beats the best so far. */
    private void move() {
        Mutation mutation = choice(MUTATION_OPERATOR, Mutation.class);
        Solution origin = current;
        int[] order = origin.order();
        Solution bestSoFar = evaluator.best();
        int movedGene = -1;
        for (int candidate = 0; candidate < whole(CANDIDATES); candidate++) {
            int from = dice.below(order.length);
            Solution neighbour = evaluator.score(mutation.mutate(order, from, dice.belowExcept(order.length, from)));
            boolean allowed = freeFrom[order[from]] <= movesMade || neighbour.isBetterThan(bestSoFar);
            if (allowed && (movedGene < 0 || neighbour.isBetterThan(current)) && differ(origin, neighbour)) {
                current = neighbour;
                movedGene = order[from];
            }
        }
        movesMade++;
        if (movedGene >= 0) freeFrom[movedGene] = movesMade + Math.min(whole(TENURE), order.length / 2);
    }

    /** Where many orders give one schedule, moves that change nothing would always win over the way out of a valley. */
    private boolean differ(Solution one, Solution other) {
        return one.value() != other.value()
                || !Arrays.equals(decoder.features(one.order()), decoder.features(other.order()));
    }
}
