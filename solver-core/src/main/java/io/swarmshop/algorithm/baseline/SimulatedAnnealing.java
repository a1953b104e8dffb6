package io.swarmshop.algorithm.baseline;

import io.swarmshop.operator.Annealing;
import io.swarmshop.operator.CommonOperators;
import io.swarmshop.operator.Mutation;
import io.swarmshop.operator.internal.Improver;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Optional;

/** Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983). */
public final class SimulatedAnnealing extends Algorithm {
    /** At this share of the first temperature hardly any loss is accepted, so the search is heated again. */
    private static final double FROZEN = 0.02;

    private static final Parameter TEMPERATURE = Parameter.number("temperature", "First temperature", 0, 2, 0.2)
            .withSymbol("T₀")
            .withHelp("Higher accepts worse orders more readily; 1 is the usual change that a random move makes.");
    private static final Parameter COOLING = Parameter.number("cooling", "Cooling", 0.8, 1, 0.99)
            .withSymbol("α")
            .withHelp("Each step multiplies the temperature by this, so higher cools more slowly.");
    private static final Parameter MOVES = Parameter.whole("moves", "Moves a step", 1, 5000, 150)
            .withHelp("More moves are tried at each temperature, and each costs an evaluation.");
    private static final Parameter MUTATION_OPERATOR = CommonOperators.mutation(Mutation.SHIFT);

    public static final Method METHOD = Improver.offeredBy(new Method(
            "sa",
            "SA",
            "Simulated annealing",
            "One order takes random moves, and accepts a worse one less and less often as the temperature falls. From Kirkpatrick, Gelatt and Vecchi (1983).",
            Method.Family.BASELINE,
            List.of(TEMPERATURE, COOLING, MOVES, MUTATION_OPERATOR),
            SimulatedAnnealing::new));

    private final Improver improver;
    private final Optional<ProblemWalk> ownWalk;

    private Solution current;
    private double usualChange;
    private double heatLeft = 1;

    @SuppressWarnings("NullAway.Init") // start() sets the current solution.
    private SimulatedAnnealing(Context context) {
        super(context);
        improver = new Improver(context);
        ownWalk = ProblemWalk.of(improver, dice);
    }

    @Override
    public void start() {
        current = randomSolutions(1).get(0);
        usualChange = Annealing.usualChange(current, evaluator, dice);
    }

    /** All moves at one temperature. */
    @Override
    public void step() {
        double temperature = number(TEMPERATURE) * usualChange * heatLeft;
        ownWalk.filter(any -> improver.isOn())
                .ifPresentOrElse(walk -> moveOwn(walk, temperature), () -> moveBlindly(temperature));
        heatLeft = heatLeft < FROZEN ? 1 : heatLeft * number(COOLING);
    }

    @Override
    public List<Member> members() {
        return Member.allOf(List.of(current));
    }

    private void moveOwn(ProblemWalk walk, double temperature) {
        int moves = whole(MOVES);
        current = walk.from(current, evaluator.best(), () -> {
            for (int move = 0; move < moves; move++) walk.tryRandom(loss -> Annealing.accepts(loss, temperature, dice));
        });
    }

    private void moveBlindly(double temperature) {
        Mutation mutation = choice(MUTATION_OPERATOR, Mutation.class);
        for (int move = 0; move < whole(MOVES); move++) {
            Solution neighbour = evaluator.score(mutation.mutate(current.order(), decoder, dice, notes));
            current = Annealing.choose(current, neighbour, temperature, dice);
        }
    }
}
