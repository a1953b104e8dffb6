package io.swarmshop.tree.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.io.ResultJson;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class BranchAndBoundTest {
    private static final int SEEDS = 12;

    static Stream<Arguments> cases() {
        return Stream.of(
                Arguments.of("flow shop", 5, 3, Objective.MAKESPAN),
                Arguments.of("flow shop", 5, 2, Objective.WEIGHTED_TARDINESS),
                Arguments.of("flow shop", 4, 3, Objective.IDLE_TIME),
                Arguments.of("released", 6, 1, Objective.MAX_LATENESS),
                Arguments.of("released", 5, 1, Objective.TARDINESS),
                Arguments.of("released", 5, 3, Objective.MAKESPAN),
                Arguments.of("flow shop", 6, 1, Objective.TARDINESS),
                Arguments.of("flow shop", 6, 1, Objective.WEIGHTED_TARDINESS),
                Arguments.of("blocking", 5, 3, Objective.MAKESPAN),
                Arguments.of("job shop", 3, 3, Objective.MAKESPAN),
                Arguments.of("job shop", 3, 3, Objective.MAX_LATENESS),
                Arguments.of("job shop", 4, 2, Objective.FLOW_TIME));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everySettingProvesTheOptimumOfBruteForce(String kind, int jobs, int machines, Objective objective) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Shop shop = SmallShops.draw(kind, jobs, machines, seed);
            long optimum = SmallShops.optimum(shop, objective);
            for (String search : List.of("depth-first", "best-first"))
                for (String bound : List.of("weak", "strong")) {
                    Snapshot last = Search.solve(planFor(shop, objective, search, bound));

                    assertThat(List.of(last.best().value(), last.provenBound()))
                            .as("seed %d, %s, %s", seed, search, bound)
                            .containsOnly(optimum);
                }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OPEN_SHOP", "FLEXIBLE_JOB_SHOP", "FLEXIBLE_LINE", "FLOW_CELL"})
    void onOtherShopsNoOrderBeatsItsProof(Problem problem) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance shop = AwkwardInstances.draw(problem, 3, 2, new Dice(seed));
            for (Objective objective : List.of(Objective.MAKESPAN, Objective.WEIGHTED_TARDINESS)) {
                Snapshot proof = Search.solve(planFor(shop, objective, "depth-first", "strong"));
                Snapshot sampled = Search.solve(Plan.of(shop, Methods.byId("random"))
                        .withObjectives(List.of(objective))
                        .withLimits(Limits.NONE.withEvaluations(2_000)));

                assertThat(proof.failure()).isNull();
                assertThat(proof.provenBound())
                        .as("seed %d", seed)
                        .isEqualTo(proof.best().value())
                        .isLessThanOrEqualTo(sampled.best().value());
            }
        }
    }

    /** Pinedo, Scheduling, example 3.2.5. */
    @Test
    void theTextbooksExampleHasItsBounds() {
        int[][] data = {{4, 0, 8}, {2, 1, 12}, {6, 3, 11}, {5, 5, 10}};
        Shop shop = new FlowShop(
                "example",
                List.of("M"),
                IntStream.range(0, 4)
                        .mapToObj(job -> Job.withTimes("J" + (job + 1), Ticks.of(data[job][0]))
                                .withRelease(Ticks.of(data[job][1]))
                                .withDue(Ticks.of(data[job][2])))
                        .toList());
        Branching branching = Branching.of(shop, Objective.MAX_LATENESS, Branching.Strength.STRONG);

        assertThat(branching.movesAfter(new int[0])).containsExactly(0, 1);
        assertThat(Stream.of(new int[] {0}, new int[] {1}, new int[] {0, 1}, new int[] {0, 2})
                        .map(path -> Ticks.format(branching.bound(path, new Working()))))
                .containsExactly("5", "7", "6", "5");
    }

    @ParameterizedTest
    @CsvSource({"weak,37", "strong,17"})
    void theLessonsCountsAreThoseOfTheTreeAndOfTheResult(String bound, int nodes) {
        Plan plan = planFor(Catalogue.find("joinery").orElseThrow().load(), Objective.MAKESPAN, "depth-first", bound);
        Snapshot last = Search.solve(plan);
        try (Explainer explainer = new Explainer(plan)) {
            assertThat(explainer.tree(last).orElseThrow().entries())
                    .hasSize(nodes)
                    .noneMatch(entry -> entry.fate() == SearchTree.Fate.OPEN)
                    .filteredOn(entry -> entry.fate() == SearchTree.Fate.BEST)
                    .hasSize(1);
        }
        assertThat(ResultJson.write(plan, last)).contains("\"nodes\": " + nodes, "\"optimal\": true");
    }

    @Test
    void aLargeTreeKeepsItsFirstNodesAndCountsTheRest() {
        Plan plan = planFor(Catalogue.find("ta011").orElseThrow().load(), Objective.MAKESPAN, "best-first", "strong")
                .withLimits(Limits.NONE.withSteps(150));
        Snapshot last = Search.solve(plan);
        try (Explainer explainer = new Explainer(plan)) {
            SearchTree tree = explainer.tree(last).orElseThrow();

            assertThat(tree.entries()).hasSize(SearchTree.MOST_RECORDED);
            assertThat(SearchTree.MOST_RECORDED
                            + tree.entries().stream()
                                    .mapToLong(SearchTree.Entry::unrecorded)
                                    .sum())
                    .isEqualTo(last.evaluations());
        }
    }

    @Test
    void bestFirstDivesOnceItsRoomIsFull() {
        SearchTree tree = new SearchTree();
        Frontier open = new Frontier(50);
        open.addAll(List.of(tree.add(null, 0, 0)));
        int most = 0;
        while (!open.isEmpty()) {
            Subproblem node = open.take();
            if (node.depth < 8)
                open.addAll(IntStream.range(0, 3)
                        .mapToObj(move -> tree.add(node, move, node.bound + 1))
                        .toList());
            most = Math.max(most, open.size());
        }

        assertThat(tree.size()).isEqualTo(9_841);
        assertThat(most).isLessThanOrEqualTo(50 + 3 * 8);
    }

    private static Plan planFor(Instance shop, Objective objective, String search, String bound) {
        Plan plan = Plan.of(shop, Methods.byId("bnb"))
                .withObjectives(List.of(objective))
                .withLimits(Limits.NONE);
        return plan.withSettings(plan.settings().with("search", search).with("bound", bound));
    }
}
