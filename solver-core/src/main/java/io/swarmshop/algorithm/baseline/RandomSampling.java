package io.swarmshop.algorithm.baseline;

import static io.swarmshop.search.CommonParameters.LOCAL_SEARCH;

import io.swarmshop.model.Objective;
import io.swarmshop.operator.internal.Improver;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import io.swarmshop.search.internal.AnyGenome;
import java.util.List;

/** Blind luck: the baseline that every other search must beat. */
public final class RandomSampling extends Algorithm {
    private static final Parameter POPULATION = CommonParameters.population("Samples a step", 40);

    public static final Method METHOD = AnyGenome.of(Improver.withLocalSearch(new Method(
            "random",
            "Random",
            "Random sampling",
            "Draws fresh random candidates at every step and learns nothing from them. It is the usual baseline, which any search worth its cost must beat.",
            Method.Family.BASELINE,
            List.of(POPULATION, LOCAL_SEARCH),
            RandomSampling::new)));

    /** The run keeps the front of all that is scored, so the sampling needs nothing more. */
    public static final Method FRONT = new Method(
                    "random-front",
                    "Random",
                    "Random sampling of a front",
                    "Draws fresh random orders, and keeps those that no other beats in every objective. It is the control that a search for a front must beat.",
                    Method.Family.BASELINE,
                    List.of(POPULATION),
                    RandomSampling::new)
            .tradingOff(instance -> List.of(Objective.MAKESPAN, Objective.FLOW_TIME));

    private final Improver improver;

    private List<Solution> samples = List.of();

    private RandomSampling(Context context) {
        super(context);
        improver = new Improver(context);
    }

    @Override
    public void start() {
        samples = randomSolutions(whole(POPULATION));
    }

    @Override
    public void step() {
        samples = randomSolutions(whole(POPULATION));
        improver.improveSome(samples);
    }

    @Override
    public List<Member> members() {
        return Member.allOf(samples);
    }
}
