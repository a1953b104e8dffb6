package io.swarmshop.solver.best;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.catalogue.internal.AllRules;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.AwkwardInstances;
import io.swarmshop.problem.Orders;
import io.swarmshop.problem.ScheduledProblems;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Best} also fails any run in which a search's own value differs from the decoder's or the checker's. */
class BestTest {
    @ParameterizedTest
    @EnumSource(
            value = Problem.class,
            names = {"SETUP_COORDINATION", "CROSS_DOCK", "FUNCTION"},
            mode = EnumSource.Mode.EXCLUDE)
    void onAwkwardShopsItMatchesOrBeatsEveryOrderInEveryObjective(Problem problem) {
        Dice dice = new Dice(1);
        boolean genesAreJobs = !Set.of(Problem.JOB_SHOP, Problem.FLEXIBLE_JOB_SHOP, Problem.OPEN_SHOP)
                .contains(problem);
        for (int round = 0; round < 12; round++) {
            Instance shop = genesAreJobs
                    ? AwkwardInstances.draw(problem, dice)
                    : AwkwardInstances.draw(problem, 1 + dice.below(3), 1 + dice.below(2), dice);
            for (Objective objective : shop.objectives()) assertReaches(shop, objective, Orders.best(shop, objective));
        }
    }

    @Test
    void itFindsTheCheapestOrderOfBatchesOpenOrCyclic() {
        Dice dice = new Dice(2);
        for (int round = 0; round < 16; round++) {
            int size = 1 + round / 2;
            List<String> names = Names.numbered("B", size);
            Setups setups = new Setups(Setups.drawMatrix(size, () -> dice.between(0, 9)), new long[0]);
            Instance plant = new SetupCoordination(
                    "plant",
                    List.of(new SetupCoordination.Stage("Paint", names, setups)),
                    IntStream.range(0, size)
                            .mapToObj(batch -> new SetupCoordination.Batch(names.get(batch), List.of(batch)))
                            .toList(),
                    round % 2 == 0);
            assertReaches(plant, Objective.SETUP_TIME, Orders.best(plant, Objective.SETUP_TIME));
        }
    }

    @Test
    void itFindsTheCheapestDocksEvenWhenTheStoreIsSmall() {
        Dice dice = new Dice(3);
        for (int round = 0; round < 20; round++) {
            int trucks = 1 + dice.below(4);
            List<String> docks = Names.numbered("D", 1 + dice.below(2));
            Supplier<List<Long>> row = () -> Stream.generate(() -> dice.between(0, 4))
                    .limit(docks.size())
                    .toList();
            Instance crossDock = new CrossDock(
                    "docks",
                    docks.stream()
                            .map(dock -> new CrossDock.Dock(dock, row.get(), row.get()))
                            .toList(),
                    dice.below(30),
                    Names.numbered("T", trucks).stream()
                            .map(name -> new CrossDock.Truck(name, dice.below(6), 6 + dice.below(2) * 6L))
                            .toList(),
                    IntStream.range(0, trucks * trucks)
                            .mapToObj(pair ->
                                    new CrossDock.Shipment(pair / trucks, pair % trucks, dice.below(9), dice.below(9)))
                            .toList());
            assertReaches(crossDock, Objective.COST, Orders.best(crossDock, Objective.COST));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {9, 90_000_000, 900_000_000_000L})
    void plainFlowShopsAreSolvedAndNeverOverprovenWhateverTheSizeOfTheirTimes(long longest) {
        Dice dice = new Dice(longest);
        for (int jobs = 1; jobs <= 7; jobs++) {
            FlowShop shop = plainShop(jobs, longest, dice);
            for (Objective objective : List.of(Objective.MAKESPAN, Objective.FLOW_TIME))
                assertReaches(shop, objective, Orders.best(shop, objective));
        }
    }

    @ParameterizedTest
    @ScheduledProblems
    void onLargerInstancesEverySearchKeepsTrueValuesAndTheEvaluationLimit(Problem problem) {
        Instance instance = AwkwardInstances.draw(problem, 14, 4, new Dice(4));
        Snapshot last = Search.solve(
                Plan.of(instance, Best.METHOD).withThreads(3).withLimits(Limits.NONE.withEvaluations(20_000)));
        assertThat(last.failure()).isNull();
        assertThat(last.evaluations()).isLessThanOrEqualTo(20_000);
        assertThat(last.best().value())
                .isLessThan(Math.max(last.history().get(0).best(), last.provenBound() + 1));
    }

    /** A rule that joins {@link Methods} and not {@link RuleStarts} fails here. */
    @ParameterizedTest
    @ScheduledProblems
    void itsStartsAreNoWorseThanAnyRule(Problem problem) {
        Dice dice = new Dice(5);
        for (int round = 0; round < 3; round++) {
            Instance instance = AwkwardInstances.draw(problem, 12, 1 + 2 * round, dice);
            for (Objective objective : instance.objectives()) {
                List<Long> values = new ArrayList<>();
                Plan plan = Plan.of(instance, Best.METHOD).withObjectives(List.of(objective));
                RuleStarts starts =
                        new RuleStarts(instance, objective, plan.decoder(), () -> {}, find -> values.add(find.value()));
                starts.tryQuick();
                starts.trySlow();
                for (Plan rule : AllRules.plansFor(instance, objective))
                    assertThat(Collections.min(values))
                            .as("%s for %s", rule.method().id(), objective)
                            .isLessThanOrEqualTo(Search.solve(rule).best().value());
            }
        }
    }

    @Test
    void onALargeJobShopItSoonBeatsTheRuleOnFlowTime() {
        Generator generator = Generators.of(Problem.JOB_SHOP);
        Instance shop = generator.generate(
                Settings.of(generator.parameters()).with(Map.of("jobs", 60, "machines", 10, "due-dates", true)), 1);
        Function<String, Long> flowTime = id -> Search.solve(Plan.of(shop, Methods.byId(id))
                        .withObjectives(List.of(Objective.FLOW_TIME))
                        .withLimits(Limits.NONE.withEvaluations(250_000)))
                .best()
                .value();

        assertThat((double) flowTime.apply("best")).isLessThan(0.97 * flowTime.apply("edd"));
    }

    @Test
    void aStartThatNoOrderDecodesToIsKept() {
        Plan plan = Plan.of(Catalogue.find("ta01").orElseThrow().load(), Best.METHOD);
        Solution found = Search.solve(plan.withLimits(Limits.NONE.withEvaluations(200_000)))
                .best();
        Snapshot resumed = Search.solve(plan.withLimits(Limits.NONE.withSteps(0))
                .withSteering(new Steering(Optional.of(found.schedule(plan.decoder())), List.of())));
        assertThat(resumed.best().value()).isEqualTo(found.value());
    }

    private static FlowShop plainShop(int jobs, long longest, Dice dice) {
        return new FlowShop(
                "plain",
                Names.numbered("M", 4),
                Names.numbered("J", jobs).stream()
                        .map(name -> Job.withTimes(
                                name,
                                LongStream.generate(() -> dice.between(0, longest))
                                        .limit(4)
                                        .toArray()))
                        .toList());
    }

    private static void assertReaches(Instance instance, Objective objective, long optimum) {
        Plan plan = Plan.of(instance, Best.METHOD)
                .withObjectives(List.of(objective))
                .withLimits(Limits.NONE.withEvaluations(200_000).withTarget(optimum));
        Snapshot last = Search.solve(plan);
        assertThat(last.failure()).isNull();
        assertThat(last.best().value()).as("%s of %s", objective, instance).isBetween(last.provenBound(), optimum);
        assertThat(Checker.faults(instance, last.best().schedule(plan.decoder())))
                .isEmpty();
    }
}
