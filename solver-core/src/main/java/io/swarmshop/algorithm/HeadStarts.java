package io.swarmshop.algorithm;

import io.swarmshop.algorithm.baseline.TabuSearch;
import io.swarmshop.algorithm.genetic.GeneticAlgorithm;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.DockNumbers;
import io.swarmshop.model.FlexibilityRule;
import io.swarmshop.model.Schedule;
import io.swarmshop.search.Context;
import io.swarmshop.search.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Liao's (2010) baselines that are a general search with a rule's schedule among its first. */
final class HeadStarts {
    static final Method GA_LFS = from(
            GeneticAlgorithm.METHOD.preset(
                    "ga-lfs",
                    "GA/LFS",
                    "GA from the LFS rule",
                    "The plain genetic algorithm, with the LFS order as one of its first members. A baseline of Liao (2010), part I.",
                    Map.of("own-moves", "off")),
            FlexibilityRule.class,
            rule -> List.of(rule.lfsOrder(() -> {})));

    static final Method TS_H = from(
            TabuSearch.METHOD.preset(
                    "ts-h",
                    "TS-H",
                    "Tabu search from greedy docking",
                    "The plain tabu search, which starts from the better of the two greedy plans. A baseline of Liao (2010), part II, with our tabu search in place of Miao's.",
                    Map.of("own-moves", "off")),
            DockNumbers.class,
            DockNumbers::greedyOrders);

    private HeadStarts() {}

    /** A start that the user gives comes before the rule's. */
    private static <T> Method from(Method search, Class<T> kind, Function<T, List<int[]>> rule) {
        return search.needing((instance, decoder) -> kind.isInstance(decoder)).runBy(context -> {
            Decoder decoder = context.evaluator().decoder();
            Optional<Schedule> start = context.start().or(() -> rule.apply(kind.cast(decoder)).stream()
                    .min(Comparator.comparingLong(order -> valueOf(order, decoder)))
                    .map(decoder::schedule));
            // The rule's schedule is the run's first best, so it counts.
            context.evaluator().count(1);
            return search.factory()
                    .apply(new Context(
                            context.instance(),
                            context.objectives(),
                            context.settings(),
                            context.dice(),
                            context.evaluator(),
                            start,
                            context.threads()));
        });
    }

    private static long valueOf(int[] order, Decoder decoder) {
        long[] value = new long[1];
        decoder.evaluate(order, order.length, value);
        return value[0];
    }
}
