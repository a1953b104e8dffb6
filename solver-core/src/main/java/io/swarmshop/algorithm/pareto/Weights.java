package io.swarmshop.algorithm.pareto;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ranks;
import io.swarmshop.operator.Keys;
import io.swarmshop.search.Solution;
import java.util.Comparator;

/** Merges several objectives into one cost, by a share for each. */
final class Weights {
    private final double[] shares;

    Weights(double... shares) {
        this.shares = shares;
    }

    /** As Murata, Ishibuchi and Tanaka (1996) draw them, but for their sum, which changes no comparison. */
    static Weights random(int objectives, Dice dice) {
        return new Weights(Keys.random(objectives, dice));
    }

    /** How many generations {@link #gradual} takes to go through all its weights. */
    static int generations(int cut) {
        return cut * cut + cut + 1;
    }

    /** Gradual-priority weighting (Chang, Hsieh and Lin 2002): the weight passes from the first objective to the others. */
    static Weights gradual(int objectives, int generation, int cut) {
        int i = (generation + cut) / (cut + 1);
        int j = (generation + cut) % (cut + 1);
        double a = (double) i / cut;
        double b = (double) j / cut;
        return switch (objectives) {
            case 1 -> new Weights(1);
            case 2 -> new Weights(1 - a, a);
            default -> new Weights(1 - a, a * (1 - b), a * b);
        };
    }

    double share(int objective) {
        return shares[objective];
    }

    int heaviest() {
        return Ranks.ascending(shares.length, objective -> -shares[objective])[0];
    }

    /** Lower weighted sum first, with each objective multiplied by its scale. */
    Comparator<Solution> cheapestFirst(double[] scales) {
        return Comparator.comparingDouble(solution -> {
            double cost = 0;
            for (int i = 0; i < shares.length; i++) cost += shares[i] * scales[i] * (double) solution.value(i);
            return cost;
        });
    }
}
