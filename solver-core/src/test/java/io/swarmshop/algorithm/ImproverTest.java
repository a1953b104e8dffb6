package io.swarmshop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.check.Checker;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.ScheduledProblems;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import io.swarmshop.search.internal.ReleasedDefaults;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImproverTest {
    private static final List<String> FAMILIES = List.of("pso", "dpso", "ga", "aco");

    @ParameterizedTest
    @ScheduledProblems
    void everyMethodStartsFromExactlyTheGivenScheduleAndEndsNoWorse(Problem problem) {
        Instance instance = instanceOf(problem);
        Plan strong = withLocalSearch(Plan.of(instance, Methods.byId("ga")), 3);
        Schedule start = Search.solve(strong).best().schedule(strong.decoder());
        for (Method method : Methods.suiting(instance)) {
            if (!method.isRepeatable()) continue;
            Plan plan = Plan.of(instance, method)
                    .withObjectives(strong.objectives())
                    .withSteering(new Steering(Optional.of(start), List.of()))
                    .withLimits(Limits.NONE.withEvaluations(300));
            Solution best = Search.solve(plan).best();
            assertThat(best.value())
                    .as(method.id())
                    .isLessThanOrEqualTo(Checker.measure(instance, start).get(plan.objective()));
            assertThat(Checker.measure(instance, best.schedule(plan.decoder())))
                    .containsEntry(plan.objective(), best.value());
        }
    }

    /** No order spells a schedule that waits for no reason, so this shows that the schedule itself is kept. */
    @Test
    void aStartThatNoOrderSpellsIsInTheFirstPopulation() {
        Instance instance = Catalogue.find("ta01").orElseThrow().load();
        Plan strong = withLocalSearch(Plan.of(instance, Methods.byId("ga")), 2);
        Solution good = Search.solve(strong).best();
        Plan usual = Plan.of(instance, Methods.byId("dpso"));
        Plan plan = usual.withSettings(usual.settings().with("as-listed", "off").with("delay", "0"))
                .withSteering(new Steering(Optional.of(good.schedule(strong.decoder())), List.of()))
                .withLimits(Limits.NONE.withEvaluations(
                        usual.settings().whole(usual.settings().parameter("population")) + 1));
        Solution first = Search.solve(plan).members().get(0).current();
        assertThat(first.value()).isEqualTo(good.value());
        assertThat(plan.decoder().schedule(first.order()).end()).isGreaterThan(good.value());
    }

    @ParameterizedTest
    @ScheduledProblems
    void theThreadsDoNotChangeALocalSearch(Problem problem) {
        for (String family : FAMILIES) {
            Plan plan = withLocalSearch(Plan.of(instanceOf(problem), Methods.byId(family)), 2);
            Snapshot alone = Search.solve(plan);
            Snapshot shared = Search.solve(plan.withThreads(3));
            assertThat(shared.members()).as(family).isEqualTo(alone.members());
            assertThat(shared.evaluations()).isEqualTo(alone.evaluations());
            EveryMethodTest.assertSound(plan, alone);
        }
    }

    @Test
    void ownMovesBeatBlindOnesOnAJobShop() {
        Plan own = Plan.of(Catalogue.find("ta01").orElseThrow().load(), Methods.byId("tabu"))
                .withLimits(Limits.NONE.withEvaluations(30_000));
        Plan blind = own.withSettings(own.settings().with("own-moves", "off"));
        assertThat(Search.solve(own).best().value())
                .isLessThan(Search.solve(blind).best().value());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pso", "dpso", "ga", "aco"})
    void aMemeticFamilyTakesManyStepsAndBeatsTheSameSearchesFromRandomOrders(String family) {
        Instance shop = Catalogue.find("ta11").orElseThrow().load();
        Function<String, Plan> memetic = id -> {
            Plan plan = Plan.of(shop, Methods.byId(id));
            return plan.withSettings(plan.settings().with("local-search", "on"));
        };

        assertThat(Search.solve(memetic.apply(family).withLimits(Limits.NONE.withEvaluations(20_000)))
                        .step())
                .isGreaterThanOrEqualTo(10);
        Limits longer = Limits.NONE.withEvaluations(600_000);
        assertThat(Search.solve(memetic.apply(family).withLimits(longer)).best().value())
                .isLessThan(Search.solve(memetic.apply("random").withLimits(longer))
                        .best()
                        .value());
    }

    @Test
    void aLessonOfTheSecondReleaseKeepsItsLocalSearchAndItsTrails() {
        Settings then = ReleasedDefaults.ofSecondRelease(
                Methods.byId("aco"), Catalogue.find("ta01").orElseThrow().load());

        assertThat(then.toString())
                .contains(
                        "memetic=off", "searched=2 ", "machine-trails=off", "deposit=100 ", "q0=0.3 ", "own-moves=on");
    }

    private static Plan withLocalSearch(Plan plan, int steps) {
        return plan.withSettings(plan.settings().with(Map.of("local-search", "on", "search-effort", 0.2)))
                .withLimits(Limits.NONE.withSteps(steps));
    }

    private static Instance instanceOf(Problem problem) {
        Generator generator = Generators.of(problem);
        return generator.generate(Settings.of(generator.parameters()), 4);
    }
}
