package io.swarmshop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.PoorFit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** At equal evaluations, and summed over two seeds, a method must beat random sampling on its own problem. */
class BeatingChanceTest {
    private static final int EVALUATIONS = 12_000;
    private static final Map<Problem, Map<String, ?>> SIZES = Map.of(
            Problem.FLOW_CELL, Map.of("families", 8, "machines", 4, "max-setup", 100),
            Problem.FLEXIBLE_LINE, Map.of("jobs", 24, "stages", 2, "min-units", 2, "max-units", 2),
            Problem.CROSS_DOCK, Map.of("trucks", 30, "docks", 6));
    private static final Map<Problem, Long> BY_CHANCE = new HashMap<>();

    @ParameterizedTest
    @CsvSource({
        "pso-s-old, flow-cell", "pso-s-new, flow-cell", "spso, flexible-line", "pcpso, flexible-line",
                "arpso, flexible-line",
        "dpso-ls, flexible-line", "rkga, flexible-line", "pso-sa-bh, flexible-line", "lfs, setup-coordination",
                "dock-pso, cross-dock",
        "sa, flow-shop", "tabu, flow-shop", "ig, flow-shop", "tabu, cross-dock"
    })
    void aMethodBeatsRandomSampling(String id, String problemId) {
        Problem problem = Problem.byId(problemId);

        assertThat(total(problem, id, Map.of(), EVALUATIONS)).isLessThan(byChance(problem));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rjils", "two-opt", "swap", "none"})
    void theColonyImprovesOnItsRuleWithEachLocalSearch(String search) {
        assertThat(total(Problem.SETUP_COORDINATION, "aco-lfs", Map.of("local-search", search), EVALUATIONS))
                .isLessThan(total(Problem.SETUP_COORDINATION, "lfs", Map.of(), EVALUATIONS))
                .isLessThan(byChance(Problem.SETUP_COORDINATION));
    }

    /** A rule scores one or two orders, so it meets as many random ones. */
    @ParameterizedTest
    @CsvSource({"bottleneck, flexible-line, 1", "dock-greedy, cross-dock, 2"})
    void aRuleBeatsAsManyRandomOrders(String id, String problemId, int orders) {
        Problem problem = Problem.byId(problemId);

        assertThat(total(problem, id, Map.of(), orders)).isLessThan(total(problem, "random", Map.of(), orders));
    }

    /** The gap is to the best known value, at 50,000 evaluations. One seed will do, except where the gaps are a few units. What the window calls a poor fit is left out. In job and open shops the decoder makes random orders good, and the swarms gain less on them. */
    @ParameterizedTest
    @CsvSource({
        "ta021, 0.6, 1",
        "engine-parts, 0.6, 1",
        "tannery, 0.6, 1",
        "tile-factory, 0.6, 1",
        "kitchen-fronts, 0.6, 1",
        "parcel-hub, 0.6, 1",
        "ta01, 0.75, 1",
        "tai_7x7_2, 0.75, 3"
    })
    @Tag("sweep")
    void eachFamilyLeavesAtMostAShareOfRandomsGap(String name, double share, int seeds) {
        Instance instance = Catalogue.find(name).orElseThrow().load();
        double random = gap(instance, Methods.byId("random"), seeds);
        for (String id : List.of("pso", "dpso", "ga", "aco")) {
            Method method = Methods.byId(id);
            if (PoorFit.of(method, instance, method.defaults(instance)).isEmpty())
                assertThat(gap(instance, method, seeds)).as(id).isLessThanOrEqualTo(share * random);
        }
    }

    private static double gap(Instance instance, Method method, int seeds) {
        long bestKnown =
                Yardstick.of(instance, instance.objectives().get(0)).bestKnown().orElseThrow();
        return LongStream.rangeClosed(1, seeds)
                .map(seed -> Search.solve(Plan.of(instance, method)
                                        .withSeed(seed)
                                        .withLimits(Limits.NONE.withEvaluations(50_000)))
                                .best()
                                .value()
                        - bestKnown)
                .average()
                .orElseThrow();
    }

    private static long byChance(Problem problem) {
        return BY_CHANCE.computeIfAbsent(problem, key -> total(key, "random", Map.of(), EVALUATIONS));
    }

    private static long total(Problem problem, String id, Map<String, ?> values, int evaluations) {
        Generator generator = Generators.of(problem);
        Settings size = Settings.of(generator.parameters()).with(SIZES.getOrDefault(problem, Map.of()));
        long total = 0;
        for (int seed = 1; seed <= 2; seed++) {
            Plan usual = Plan.of(generator.generate(size, seed), Methods.byId(id));
            Plan plan = usual.withSettings(usual.settings().with(values))
                    .withSeed(seed)
                    .withLimits(Limits.NONE.withEvaluations(evaluations));
            Snapshot last = Search.solve(plan);
            EveryMethodTest.assertSound(plan, last);
            total += last.best().value();
        }
        return total;
    }
}
