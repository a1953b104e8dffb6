package io.swarmshop.algorithm.pareto;

import io.swarmshop.explain.Pseudocode;
import io.swarmshop.model.Objective;
import io.swarmshop.operator.CommonOperators;
import io.swarmshop.operator.Crossover;
import io.swarmshop.operator.Mutation;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.List;

/** The non-dominated sorting genetic algorithm of Deb, Pratap, Agarwal and Meyarivan (2002), on orders. */
public final class Nsga2 extends Algorithm {
    private static final Parameter POPULATION = CommonParameters.population("Population", 100);
    private static final Parameter CROSSOVER = CommonOperators.crossoverRate(0.9);
    private static final Parameter MUTATION = CommonOperators.mutationRate(0.6);
    private static final Parameter CROSSOVER_OPERATOR = CommonOperators.crossover(Crossover.TWO_POINT);
    private static final Parameter MUTATION_OPERATOR = CommonOperators.mutation(Mutation.SHIFT);

    public static final Method METHOD = new Method(
                    "nsga2",
                    "NSGA-II",
                    "NSGA-II",
                    "Sorts parents and children into fronts, and keeps the best fronts and the least crowded points. From Deb, Pratap, Agarwal and Meyarivan (2002), and the usual yardstick for several objectives.",
                    Method.Family.GA,
                    List.of(POPULATION, CROSSOVER, MUTATION, CROSSOVER_OPERATOR, MUTATION_OPERATOR),
                    Nsga2::new)
            .tradingOff(instance -> List.of(Objective.MAKESPAN, Objective.FLOW_TIME));

    /** Best first, by front and then by crowding. */
    private List<Solution> population = List.of();

    private Nsga2(Context context) {
        super(context);
    }

    @Override
    public void start() {
        population = ParetoRanking.best(whole(POPULATION), randomSolutions(whole(POPULATION)));
    }

    /** One generation. */
    @Override
    public void step() {
        Crossover crossover = choice(CROSSOVER_OPERATOR, Crossover.class);
        Mutation mutation = choice(MUTATION_OPERATOR, Mutation.class);
        Batch children = evaluator.newBatch();
        for (int born = 0; born < whole(POPULATION); born++) {
            int[] child = tournamentWinner();
            if (chance(CROSSOVER)) child = crossover.cross(child, tournamentWinner(), decoder, dice, notes);
            if (chance(MUTATION)) child = mutation.mutate(child, decoder, dice, notes);
            children.add(child);
        }
        List<Solution> everyone = children.score();
        everyone.addAll(population);
        population = ParetoRanking.best(whole(POPULATION), everyone);
    }

    @Override
    public Pseudocode pseudocode() {
        return Pseudocode.SURVIVAL;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(population);
    }

    /** The crowded comparison: of two members, the one that ranks first. */
    private int[] tournamentWinner() {
        return population
                .get(Math.min(dice.below(population.size()), dice.below(population.size())))
                .order();
    }
}
