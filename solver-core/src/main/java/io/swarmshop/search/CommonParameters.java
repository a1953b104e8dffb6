package io.swarmshop.search;

import io.swarmshop.parameter.Parameter;

/** The parameters that many methods share, so that they have one id and one range everywhere. */
public final class CommonParameters {
    public static final Parameter LOCAL_SEARCH = Parameter.toggle("local-search", "Local search", false)
            .withHelp("Improves each step's best orders by small moves, at the cost of many evaluations.");

    private static final int MAX_POPULATION = 10_000;

    private CommonParameters() {}

    public static Parameter population(String label, int defaultSize) {
        return Parameter.whole("population", label, 1, MAX_POPULATION, defaultSize)
                .withSymbol("N")
                .withHelp("More search more widely, but each step costs more evaluations.");
    }
}
