package io.swarmshop.algorithm.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.Orders;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
    @Test
    void johnsonsRuleIsOptimalOnRandomTwoMachineShops() {
        Dice dice = new Dice(1);
        for (int trial = 0; trial < 200; trial++) {
            List<Job> jobs = Names.numbered("J", 1 + dice.below(7)).stream()
                    .map(name -> Job.withTimes(name, dice.below(12), dice.below(12)))
                    .toList();
            FlowShop shop = new FlowShop("two", List.of("M1", "M2"), jobs);

            assertThat(solve(shop, "johnson").best().value()).isEqualTo(Orders.best(shop, Objective.MAKESPAN));
        }
    }

    @Test
    void cdsKeepsTheBetterOfItsTwoOrdersOnThreeMachines() {
        FlowShop shop = new FlowShop(
                "three", Names.numbered("M", 3), List.of(Job.withTimes("A", 1, 9, 2), Job.withTimes("B", 2, 1, 9)));

        // The outer machines alone put A first, which takes 21. With the middle one B goes first, and it takes 14.
        assertThat(solve(shop, "cds"))
                .extracting(last -> last.best().value(), Snapshot::evaluations)
                .containsExactly(14L, 2L);
    }

    @Test
    void nehIsAboutAsFarFromTaillardsBestKnownValuesAsPublished() {
        double mean = IntStream.rangeClosed(1, 120)
                .mapToObj(number -> Catalogue.find(String.format(Locale.ROOT, "ta%03d", number))
                        .orElseThrow()
                        .load())
                .mapToDouble(shop -> 100.0
                                * (double) solve(shop, "neh").best().value()
                                / (double) Yardstick.of(shop, Objective.MAKESPAN)
                                        .bestKnown()
                                        .orElseThrow()
                        - 100)
                .average()
                .orElseThrow();

        assertThat(mean).isCloseTo(3.3, within(0.2));
    }

    @ParameterizedTest
    @CsvSource({"spt, 1 0 2", "lpt, 2 0 1", "edd, 0 2 1"})
    void aRuleSortsTheJobsOfAFlowShop(String id, String order) {
        FlowShop shop = new FlowShop(
                "three",
                List.of("M1", "M2"),
                List.of(
                        Job.withTimes("A", 1, 5).withDue(3),
                        Job.withTimes("B", 2, 2),
                        Job.withTimes("C", 4, 4).withDue(9)));

        assertThat(Arrays.stream(solve(shop, id).best().order()).mapToObj(String::valueOf))
                .containsExactly(order.split(" ", -1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"spt", "lpt", "edd", "mwkr"})
    void inJobAndOpenShopsNoOperationThatWasWaitingBeatsTheOneThatStarts(String id) {
        for (Problem problem : List.of(Problem.JOB_SHOP, Problem.OPEN_SHOP)) {
            Generator generator = Generators.of(problem);
            Shop shop = (Shop) generator.generate(Settings.of(generator.parameters()), 3);
            Plan plan = Plan.of(shop, Methods.byId(id));
            List<Operation> left = new ArrayList<>(
                    Search.solve(plan).best().schedule(plan.decoder()).operations());
            long[] jobFree = new long[shop.jobCount()];
            long[] machineFree = new long[shop.machineCount()];
            while (!left.isEmpty()) {
                Operation started = left.get(0);
                for (Operation rival : left) {
                    boolean isNext = problem == Problem.OPEN_SHOP
                            || left.stream()
                                    .noneMatch(other -> other.job() == rival.job() && other.step() < rival.step());
                    if (!isNext || rival.machine() != started.machine()) continue;
                    long possible = Math.max(jobFree[rival.job()], machineFree[rival.machine()]);
                    assertThat(possible).isGreaterThanOrEqualTo(started.start());
                    if (possible == started.start())
                        assertThat(index(id, rival, left, shop)).isGreaterThanOrEqualTo(index(id, started, left, shop));
                }
                left.remove(0);
                jobFree[started.job()] = started.end();
                machineFree[started.machine()] = started.end();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"ta001, neh cds spt lpt", "ta01, spt lpt mwkr", "tai_4x4_1, spt lpt mwkr"})
    void onlyRulesThatMakeSenseAreOffered(String instance, String ids) {
        assertThat(Methods.suiting(Catalogue.find(instance).orElseThrow().load()))
                .extracting(Method::id)
                .filteredOn(List.of("neh", "cds", "johnson", "spt", "lpt", "edd", "mwkr")::contains)
                .containsExactly(ids.split(" ", -1));
    }

    private static long index(String id, Operation operation, List<Operation> left, Shop shop) {
        return switch (id) {
            case "spt" -> operation.length();
            case "lpt" -> -operation.length();
            case "edd" -> shop.jobs().get(operation.job()).due();
            default ->
                -left.stream()
                        .filter(other -> other.job() == operation.job())
                        .mapToLong(Operation::length)
                        .sum();
        };
    }

    private static Snapshot solve(Instance instance, String id) {
        return Search.solve(Plan.of(instance, Methods.byId(id)));
    }
}
