package io.swarmshop.algorithm.swarm;

import io.swarmshop.operator.Mutation;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Context;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.Map;

/** DPSO-LS (Amiri 2015, section 2.5): the discrete swarm, with a local search around its best after each flight. */
public final class PolishingSwarm extends DiscreteSwarm {
    private static final Parameter TRIALS = Parameter.whole("trials", "Local trials", 0, 2000, 500)
            .withHelp("More try longer to improve the swarm's best order by moving one job.");

    public static final Method METHOD = DiscreteSwarm.PLAIN
            .runBy(PolishingSwarm::new)
            .adding(TRIALS, Swarm.TIES.withDefault(0))
            .folding("local-search")
            .preset(
                    "dpso-ls",
                    "DPSO-LS",
                    "Discrete swarm with local search",
                    "After each flight of the discrete swarm, single jobs of its best order are moved until one move helps. From Pan, Tasgetiren and Liang (2008), and the winner in Amiri (2015).",
                    Map.of(
                            "population",
                            100,
                            "mutation",
                            0.6,
                            "cognitive",
                            0.8,
                            "social",
                            0.8,
                            "neighbourhood",
                            "global",
                            "crossover-operator",
                            "ptl"));

    private PolishingSwarm(Context context) {
        super(context);
    }

    /** Figures 2.7 and 2.8. */
    @Override
    public void step() {
        super.step();
        Solution best = swarm.best(swarm.leader());
        for (int trial = 0; trial < whole(TRIALS); trial++) {
            Solution neighbour = evaluator.score(Mutation.SHIFT.mutate(best.order(), dice));
            if (neighbour.isBetterThan(best)) {
                swarm.move(swarm.leader(), neighbour);
                return;
            }
        }
    }
}
