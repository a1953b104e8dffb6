package io.swarmshop.operator;

import io.swarmshop.parameter.Parameter;

/** The parameters by which a method lets users choose its operators. */
public final class CommonOperators {
    private CommonOperators() {}

    public static Parameter crossover(Crossover defaultValue) {
        return Parameter.choice("crossover-operator", "Crossover type", defaultValue)
                .withHelp(
                        "Decides what a child keeps of its parents: blocks of places, whole jobs (jox) or pairs of neighbours (erx).")
                .foldedAway();
    }

    public static Parameter mutation(Mutation defaultValue) {
        return Parameter.choice("mutation-operator", "Mutation type", defaultValue)
                .withHelp(
                        "A shift moves one job to another place, a swap makes two jobs trade places, and own is the move made for this problem.")
                .foldedAway();
    }

    public static Parameter crossoverRate(double defaultValue) {
        return Parameter.number("crossover", "Crossover", 0, 1, defaultValue)
                .withSymbol("pc")
                .withHelp("Higher makes more children from two parents, and fewer as copies of one.");
    }

    public static Parameter mutationRate(double defaultValue) {
        return Parameter.number("mutation", "Mutation", 0, 1, defaultValue)
                .withSymbol("pₘ")
                .withHelp("Higher changes more children at random, which keeps the population varied.");
    }
}
