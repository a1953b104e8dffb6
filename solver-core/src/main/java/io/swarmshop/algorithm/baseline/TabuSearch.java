package io.swarmshop.algorithm.baseline;

import io.swarmshop.operator.CommonOperators;
import io.swarmshop.operator.Mutation;
import io.swarmshop.operator.internal.Improver;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Tabu search (Glover 1989) on the problem's own moves, or on a random sample of blind ones. */
public final class TabuSearch extends Algorithm {
    private static final int PATIENCE_A_GENE = 50;

    private static final Parameter TENURE = Parameter.whole("tenure", "Tabu tenure", 0, 50, 7)
            .withHelp(
                    "Higher forbids a job that has moved to move again for longer, which drives the search further away.");
    private static final Parameter CANDIDATES = Parameter.whole("candidates", "Candidates", 1, 1000, 50)
            .withHelp("More neighbours are scored before each move, so the move is better but costs more.");
    private static final Parameter MOVES =
            Parameter.whole("moves", "Moves a step", 1, 2000, 3).withHelp("More make each step go further.");
    private static final Parameter MUTATION_OPERATOR = CommonOperators.mutation(Mutation.SHIFT);

    public static final Method METHOD = Improver.offeredBy(new Method(
            "tabu",
            "Tabu",
            "Tabu search",
            "One order always takes the best of some random moves, even a bad one, but may not move the same job again for a while. From Glover (1989).",
            Method.Family.BASELINE,
            List.of(TENURE, CANDIDATES, MOVES, MUTATION_OPERATOR),
            TabuSearch::new));

    private final Improver improver;
    private final Optional<ProblemWalk> ownWalk;

    /** By gene: the number of the first move that may take it again. */
    private final long[] freeFrom;

    private long movesMade;
    private long idleMoves;
    private Solution current;

    @SuppressWarnings("NullAway.Init") // start() sets the current solution.
    private TabuSearch(Context context) {
        super(context);
        improver = new Improver(context);
        ownWalk = ProblemWalk.of(improver, dice);
        freeFrom = new long[decoder.size()];
    }

    @Override
    public void start() {
        current = randomSolutions(1).get(0);
    }

    @Override
    public void step() {
        if (improver.isOn() && ownWalk.isPresent()) moveOwn(ownWalk.get());
        else for (int move = 0; move < whole(MOVES); move++) move();
    }

    /** A walk that has long set no record goes back to the best (Nowicki and Smutnicki 1996). */
    private void moveOwn(ProblemWalk walk) {
        if (idleMoves > (long) PATIENCE_A_GENE * decoder.size()) {
            current = evaluator.best();
            idleMoves = 0;
        }
        int moves = whole(MOVES);
        int candidates = whole(CANDIDATES);
        int tenure = whole(TENURE);
        current = walk.from(current, evaluator.best(), () -> {
            for (int move = 0; move < moves; move++) idleMoves = walk.takeBest(candidates, tenure) ? 0 : idleMoves + 1;
        });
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
            int[] mutant = mutation == Mutation.OWN
                    ? mutation.mutate(order, decoder, dice, notes)
                    : mutation.mutate(order, from, dice.belowExcept(order.length, from));
            // A problem's own move may shift many genes, and the first of them stands for it.
            if (mutation == Mutation.OWN) from = Math.max(0, Arrays.mismatch(order, mutant));
            Solution neighbour = evaluator.score(mutant);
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
