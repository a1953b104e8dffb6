package io.swarmshop.algorithm.swarm;

import static io.swarmshop.search.CommonParameters.LOCAL_SEARCH;

import io.swarmshop.explain.Pseudocode;
import io.swarmshop.operator.CommonOperators;
import io.swarmshop.operator.Crossover;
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
import java.util.List;

/** Discrete particle swarm optimisation (Pan, Tasgetiren and Liang 2008; Amiri 2015, section 2.4). */
public class DiscreteSwarm extends Algorithm {
    private final Improver improver;
    final Swarm swarm = new Swarm(() -> isOn(Swarm.TIES));

    @Override
    public void start() {
        swarm.moveTo(randomSolutions(whole(POPULATION)));
    }

    /** One flight of the swarm (Amiri's equation 2.8). */
    @Override
    public void step() {
        Crossover crossover = choice(CROSSOVER_OPERATOR, Crossover.class);
        Batch orders = evaluator.newBatch();
        for (int particle = 0; particle < swarm.size(); particle++) {
            int guide = swarm.guide(particle, choice(NEIGHBOURHOOD, Neighbourhood.class));
            int[] order = swarm.order(particle);
            if (chance(MUTATION)) order = mutation().mutate(order, decoder, dice, notes);
            if (chance(COGNITIVE)) order = crossover.cross(order, swarm.bestOrder(particle), decoder, dice, notes);
            if (chance(SOCIAL)) order = crossover.cross(order, swarm.bestOrder(guide), decoder, dice, notes);
            orders.add(order);
        }
        List<Solution> solutions = orders.score();
        improver.improveSome(solutions);
        swarm.moveTo(solutions);
    }

    DiscreteSwarm(Context context) {
        super(context);
        improver = new Improver(context);
    }

    @Override
    public Pseudocode pseudocode() {
        return Pseudocode.DISCRETE_SWARM;
    }

    @Override
    public List<Member> members() {
        return swarm.members();
    }

    Mutation mutation() {
        return choice(MUTATION_OPERATOR, Mutation.class);
    }

    // The sliders, and the entry in the list of methods.

    static final Parameter POPULATION =
            CommonParameters.population("Particles", 32).needingRestart();
    private static final Parameter MUTATION = Parameter.number("mutation", "Mutation", 0, 1, 0.9)
            .withSymbol("w")
            .withHelp("Higher moves a job at random more often, which keeps the swarm spread out as inertia does.");
    private static final Parameter COGNITIVE = Parameter.number("cognitive", "Cognitive pull", 0, 1, 0.4)
            .withSymbol("c₁")
            .withHelp("Higher crosses a particle more often with the best order that it has found itself.");
    private static final Parameter SOCIAL = Parameter.number("social", "Social pull", 0, 1, 0.9)
            .withSymbol("c₂")
            .withHelp("Higher crosses a particle more often with the best order of its neighbourhood.");
    private static final Parameter NEIGHBOURHOOD = Neighbourhood.parameter(Neighbourhood.RING);
    // The paper's PTL reshuffles even a child of twins, so its swarm never gathers.
    private static final Parameter CROSSOVER_OPERATOR = CommonOperators.crossover(Crossover.PMX);
    private static final Parameter MUTATION_OPERATOR = CommonOperators.mutation(Mutation.SHIFT);

    /** What the papers' variants build on. */
    static final Method PLAIN = new Method(
            "dpso",
            "DPSO",
            "Discrete particle swarm",
            "Each particle is a job order that mutates, then borrows from its own best order and from its neighbours' best. From Pan, Tasgetiren and Liang (2008), as used by Amiri (2015).",
            Method.Family.DPSO,
            List.of(
                    POPULATION,
                    MUTATION,
                    COGNITIVE,
                    SOCIAL,
                    NEIGHBOURHOOD,
                    LOCAL_SEARCH,
                    CROSSOVER_OPERATOR,
                    MUTATION_OPERATOR),
            DiscreteSwarm::new);

    public static final Method METHOD = Improver.withLocalSearch(PLAIN);
}
