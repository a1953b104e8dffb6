package io.swarmshop.algorithm.baseline;

import io.swarmshop.model.InsertionOrder;
import io.swarmshop.operator.Annealing;
import io.swarmshop.operator.LocalSearch;
import io.swarmshop.operator.Mutation;
import io.swarmshop.operator.internal.Improver;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Iterated greedy (Ruiz and Stützle 2007). */
public final class IteratedGreedy extends Algorithm {
    private static final int SAMPLED_PLACES = 8;
    private static final int REPAIR_CANDIDATES = 30;
    /** It follows every round, so it gets a tenth of the usual effort. */
    private static final double SHORT_SEARCH = 0.1;

    private static final Parameter REMOVED = Parameter.whole("removed", "Jobs removed", 1, 20, 4)
            .withSymbol("d")
            .withHelp("More are taken out and put back in each round, which leaps further.");
    private static final Parameter TEMPERATURE = Parameter.number("temperature", "Temperature", 0, 2, 0.05)
            .withSymbol("T")
            .withHelp("Higher accepts worse orders more readily; 1 is the usual change that a random move makes.");
    private static final Parameter ROUNDS =
            Parameter.whole("rounds", "Rounds a step", 1, 100, 2).withHelp("More make each step go further.");

    public static final Method METHOD = Improver.offeredBy(new Method(
            "ig",
            "IG",
            "Iterated greedy",
            "Takes a few jobs out of one order, puts each back at its best place, and mostly keeps the result only if it is no worse. From Ruiz and Stützle (2007).",
            Method.Family.BASELINE,
            List.of(REMOVED, TEMPERATURE, ROUNDS, CommonParameters.LOCAL_SEARCH),
            IteratedGreedy::new));

    private final Improver improver;
    private final Optional<ProblemWalk> ownWalk;

    private Solution current;
    private double usualChange;

    @SuppressWarnings("NullAway.Init") // start() sets the current solution.
    private IteratedGreedy(Context context) {
        super(context);
        improver = new Improver(context);
        ownWalk = ProblemWalk.of(improver, dice);
    }

    /** Starts from NEH where the decoder allows it. */
    @Override
    public void start() {
        Optional<int[]> given = takeStart();
        if (given.isEmpty() && decoder.acceptsPartialOrders() && decoder instanceof InsertionOrder rule) {
            current = rebuild(evaluator.score(rule.insertionOrder()).order(), decoder.size() - 1);
        } else {
            current = evaluator.score(given.orElseGet(() -> dice.permutation(decoder.size())));
        }
        usualChange = Annealing.usualChange(current, evaluator, dice);
    }

    @Override
    public void step() {
        int removed = Math.min(whole(REMOVED), decoder.size());
        for (int round = 0; round < whole(ROUNDS); round++) {
            boolean walks = improver.isOn() && ownWalk.isPresent() && !decoder.acceptsPartialOrders();
            Solution rebuilt = walks
                    ? disturbAndRepair(ownWalk.get(), removed)
                    : rebuild(destroy(current.order(), removed), removed);
            if (isOn(CommonParameters.LOCAL_SEARCH))
                rebuilt = improver.isOn()
                        ? evaluator
                                .improve(List.of(rebuilt), SHORT_SEARCH, dice)
                                .get(0)
                        : LocalSearch.byInsertion(rebuilt, evaluator, dice);
            current = Annealing.choose(current, rebuilt, number(TEMPERATURE) * usualChange, dice);
        }
    }

    @Override
    public List<Member> members() {
        return Member.allOf(List.of(current));
    }

    /** Where no job can be left out, random moves do the destroying, and the best moves repair it for as long as they gain. */
    private Solution disturbAndRepair(ProblemWalk walk, int moves) {
        return walk.from(current, evaluator.best(), () -> {
            for (int move = 0; move < moves; move++) walk.tryRandom(loss -> true);
            long least = walk.value();
            for (int idle = 0; idle < moves; idle++) {
                walk.takeBest(REPAIR_CANDIDATES, moves);
                if (walk.value() < least) idle = -1;
                least = Math.min(least, walk.value());
            }
            for (int tries = 0; tries < REPAIR_CANDIDATES; tries++) walk.tryRandom(loss -> loss < 0);
        });
    }

    /** Sends random genes to the end of the order, where they wait. */
    private int[] destroy(int[] whole, int removed) {
        int[] order = whole;
        for (int gone = 0; gone < removed; gone++)
            order = Mutation.SHIFT.mutate(order, dice.below(order.length - gone), order.length - 1);
        return order;
    }

    /** Inserts each waiting gene at its best place. */
    private Solution rebuild(int[] destroyed, int waiting) {
        int[] order = destroyed;
        for (int placed = order.length - waiting; placed < order.length; placed++) {
            int place = decoder.acceptsPartialOrders()
                    ? evaluator.bestInsertion(order, placed, order[placed]).place()
                    : bestOfSomePlaces(order, placed);
            order = Mutation.SHIFT.mutate(order, placed, place);
        }
        return evaluator.score(order);
    }

    /** For a decoder that needs whole orders. It has a gene for every operation or wish, and most places are alike. */
    private int bestOfSomePlaces(int[] order, int from) {
        int[] places = IntStream.generate(() -> dice.below(from + 1))
                .limit(SAMPLED_PLACES)
                .toArray();
        Batch trials = evaluator.newBatch();
        for (int place : places) trials.add(Mutation.SHIFT.mutate(order, from, place));
        List<Solution> scored = trials.score();
        return places[scored.indexOf(Collections.min(scored, Solution.BEST_FIRST))];
    }
}
