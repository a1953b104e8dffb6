package io.swarmshop.operator;

import io.swarmshop.common.Dice;
import io.swarmshop.search.Batch;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Solution;

/** What the methods that sometimes accept a worse solution have in common (Kirkpatrick et al. 1983). */
public final class Annealing {
    private static final int PROBES = 50;

    private Annealing() {}

    /** The Metropolis rule: the candidate if it is no worse, or else with the probability exp(−loss / temperature). */
    public static Solution choose(Solution current, Solution candidate, double temperature, Dice dice) {
        return accepts(candidate.value() - current.value(), temperature, dice) ? candidate : current;
    }

    public static boolean accepts(long loss, double temperature, Dice dice) {
        return loss <= 0 || dice.chance(StrictMath.exp((double) -loss / temperature));
    }

    /** The mean change of those random shifts that change the value, which gives a temperature its scale. */
    public static double usualChange(Solution around, Evaluator evaluator, Dice dice) {
        Batch probes = evaluator.newBatch();
        for (int i = 0; i < PROBES; i++) probes.add(Mutation.SHIFT.mutate(around.order(), dice));
        return probes.score().stream()
                .mapToDouble(probe -> (double) Math.abs(probe.value() - around.value()))
                .filter(change -> change > 0)
                .average()
                .orElse(1);
    }
}
