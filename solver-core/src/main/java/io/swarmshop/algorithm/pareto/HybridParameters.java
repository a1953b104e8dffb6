package io.swarmshop.algorithm.pareto;

import io.swarmshop.operator.CommonOperators;
import io.swarmshop.operator.Crossover;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.CommonParameters;
import java.util.List;

/** The settings of {@link HybridGenetic}. The defaults are those that its paper's five experiments chose. */
final class HybridParameters {
    static final Parameter POPULATION = CommonParameters.population("Population", 108);
    static final Parameter CROSSOVER = CommonOperators.crossoverRate(0.75);
    static final Parameter MUTATION = CommonOperators.mutationRate(0.25);
    static final Parameter CROSSOVER_OPERATOR = CommonOperators.crossover(Crossover.OPX);
    static final Parameter CUT = Parameter.whole("cut", "Weight steps", 1, 100, 20)
            .withSymbol("Cut")
            .withHelp("Higher shifts the weights in finer steps; the run ends after Cut² + Cut + 1 generations.")
            .needingRestart();
    static final Parameter NEH_STARTS = Parameter.toggle("neh-starts", "NEH starts", true)
            .withHelp("Builds the first population with variants of NEH instead of at random.")
            .needingRestart();
    static final Parameter PARETO_SURVIVAL = Parameter.toggle("pareto-survival", "Pareto survival", true)
            .withHelp("Lets the best fronts survive, instead of the best weighted sums.")
            .foldedAway();

    static final Parameter LOCAL_SEARCH = CommonParameters.LOCAL_SEARCH
            .withDefault(1)
            .withHelp("Now and then swaps nearby jobs in the best members until no swap helps.");
    static final Parameter SEARCH_EVERY = Parameter.whole("search-every", "Search every", 1, 100, 10)
            .withSymbol("g₁")
            .withHelp("With local search, the generations from one search to the next.")
            .foldedAway();
    static final Parameter SEARCH_MEMBERS = Parameter.whole("search-members", "Members searched", 1, 10, 1)
            .withSymbol("x")
            .withHelp("With local search, how many of the best members it improves.")
            .foldedAway();
    static final Parameter SEARCH_REACH = Parameter.whole("search-reach", "Search reach", 1, 100, 10)
            .withSymbol("d")
            .withHelp("With local search, how far apart two jobs may be to trade places.")
            .foldedAway();

    static final Parameter INJECTION = Parameter.toggle("neh-injection", "NEH injection", false)
            .withHelp("Adds fresh NEH orders to every generation, which the paper found not to help.")
            .foldedAway();
    static final Parameter INJECTED = Parameter.whole("injected", "Orders injected", 1, 20, 5)
            .withHelp("With NEH injection, how many orders join each generation.")
            .foldedAway();

    static final Parameter WSMGS = Parameter.toggle("wsmgs", "Artificial orders", false)
            .withHelp("Adds an order for which the best members vote (WSMGS), which the paper found not to help.")
            .foldedAway();
    static final Parameter WSMGS_EVERY = Parameter.whole("wsmgs-every", "Vote every", 1, 5, 3)
            .withSymbol("g₂")
            .withHelp("With artificial orders, the generations from one vote to the next.")
            .foldedAway();

    static final Parameter RESTART = Parameter.toggle("restart", "Diversity restart", false)
            .withHelp("Renews most of a population that has grown alike, which the paper found not to help.")
            .foldedAway();
    static final Parameter RESTART_EVERY = Parameter.whole("restart-every", "Check every", 1, 25, 15)
            .withSymbol("g₃")
            .withHelp("With restarts, the generations from one check of the diversity to the next.")
            .foldedAway();
    static final Parameter RESTART_BELOW = Parameter.number("restart-below", "Restart below", 0, 1, 0.3)
            .withSymbol("Div")
            .withHelp("With restarts, higher renews the population while it is still more varied.")
            .foldedAway();

    static final List<Parameter> ALL = List.of(
            POPULATION,
            CROSSOVER,
            MUTATION,
            CUT,
            NEH_STARTS,
            LOCAL_SEARCH,
            CROSSOVER_OPERATOR,
            PARETO_SURVIVAL,
            SEARCH_EVERY,
            SEARCH_MEMBERS,
            SEARCH_REACH,
            INJECTION,
            INJECTED,
            WSMGS,
            WSMGS_EVERY,
            RESTART,
            RESTART_EVERY,
            RESTART_BELOW);

    private HybridParameters() {}
}
