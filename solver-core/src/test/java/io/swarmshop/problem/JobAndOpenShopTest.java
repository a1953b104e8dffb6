package io.swarmshop.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.openshop.OpenShop;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobAndOpenShopTest {
    @ParameterizedTest
    @CsvSource({
        "'1:6 2:0, 2:1 1:0 3:4, 2:2 1:0 3:1', 8",
        "'1:3 2:4 1:1, 2:2 1:4', 8",
        "'1:5', 5",
        "'1:2, 1:3', 5",
        "'1:0 2:0, 2:0 1:0', 0"
    })
    void everyMethodFindsTheOptimumWithZeroTimesRevisitsAndTinySizes(String routes, long optimum) {
        Shop shop = jobShop(routes);
        assertThat(RoutedShops.optimum(shop, Objective.MAKESPAN)).isEqualTo(optimum);
        for (String id : List.of("pso", "dpso", "ga", "aco"))
            assertThat(solve(shop, id, 2000)).as(id).isEqualTo(optimum);
    }

    @ParameterizedTest
    @ValueSource(strings = {"joinery", "garage"})
    void aTinyExamplesOptimumIsTheBestOfAllSequencesAndEveryMethodFindsIt(String name) {
        Shop shop = (Shop) Catalogue.find(name).orElseThrow().load();
        long optimum = RoutedShops.optimum(shop, Objective.MAKESPAN);
        assertThat(Yardstick.of(shop, Objective.MAKESPAN)).isEqualTo(new Yardstick(optimum, OptionalLong.of(optimum)));
        for (String id : List.of("pso", "dpso", "ga", "aco"))
            assertThat(solve(shop, id, 2000)).as(id).isEqualTo(optimum);
    }

    @Test
    void dpsoReachesTheOptimumOfTaillardsFirstOpenShop() {
        assertThat(solve(Catalogue.find("tai_4x4_1").orElseThrow().load(), "dpso", 50_000))
                .isEqualTo(193_000);
    }

    @Test
    void ordersThatGiveOneScheduleHaveTheSameFeatures() {
        Decoder decoder = jobShop("1:3 2:4, 1:2").decoder(List.of(Objective.MAKESPAN), Settings.NONE);
        assertThat(decoder.features(new int[] {0, 1, 2}))
                .containsExactly(0, 3, 3)
                .isEqualTo(decoder.features(new int[] {1, 2, 0}));
        assertThat(decoder.features(new int[] {2, 0, 1})).containsExactly(2, 5, 0);
    }

    @Test
    void theCheckerHoldsAJobShopToItsRouteAndAnOpenShopToOneMachineAtATime() {
        Shop routed = jobShop("1:3 2:4 3:1");
        Shop open = new OpenShop("open", routed.machineNames(), routed.jobs());
        Schedule backwards = new Schedule(List.of(
                Operation.plain(0, 1, 1, 0, 4), Operation.plain(0, 0, 0, 4, 7), Operation.plain(0, 2, 2, 7, 8)));
        Schedule atOnce = new Schedule(List.of(
                Operation.plain(0, 1, 1, 0, 4), Operation.plain(0, 0, 0, 3, 6), Operation.plain(0, 2, 2, 7, 8)));
        assertThat(Checker.faults(routed, backwards)).singleElement().asString().contains("before it leaves M1");
        assertThat(Checker.faults(open, backwards)).isEmpty();
        assertThat(Checker.faults(open, atOnce)).singleElement().asString().contains("J1 on M1", "while it is on M2");
    }

    @Test
    void renamingAJobShopsMachinesKeepsItsPublishedValues() {
        Shop shop = (Shop) Catalogue.find("ta01").orElseThrow().load();
        assertThat(Yardstick.of(new JobShop("mine", Names.numbered("Saw", 15), shop.jobs()), Objective.MAKESPAN)
                        .bestKnown())
                .hasValue(1_231_000);
    }

    @Test
    void aRouteThroughAnUnknownMachineIsRefusedWithItsPlace() {
        String json = InstanceJson.write(jobShop("1:3 2:4")).replace("\"machine\": \"M2\"", "\"machine\": \"Oven\"");
        assertThatThrownBy(() -> InstanceJson.read(json))
                .hasMessageContaining("jobs, item 1, route, item 2, machine: \"Oven\" is not among the machines");
    }

    @ParameterizedTest
    @EnumSource(names = {"JOB_SHOP", "OPEN_SHOP"})
    void aGeneratedJobVisitsEveryMachineAndIsDueInProportionToItsWork(Problem problem) {
        Generator generator = Generators.of(problem);
        Settings settings = Settings.of(generator.parameters()).with("jobs", "3");
        Shop shop = (Shop) generator.generate(settings, 4);
        assertThat(shop).isEqualTo(generator.generate(settings, 4));
        assertThat(shop.jobs()).hasSize(3).allSatisfy(job -> {
            assertThat(job.route()).extracting(Job.Step::machine).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
            assertThat(job.due()).isEqualTo(job.totalTime() * 3 / 2);
        });
        assertThat(generator
                        .generate(settings.with(generator.presets().get("taillard-20x20")), 1)
                        .sizeInWords())
                .isEqualTo("20 jobs, 20 machines");
    }

    /** Routes such as "1:3 2:4, 2:1", each step a machine and its ticks. */
    private static Shop jobShop(String routes) {
        List<Job> jobs = new ArrayList<>();
        for (String route : routes.split(", ", -1)) {
            jobs.add(Job.of(
                    "J" + (jobs.size() + 1),
                    Stream.of(route.split(" ", -1))
                            .map(step -> new Job.Step(step.charAt(0) - '1', Long.parseLong(step.substring(2))))
                            .toList()));
        }
        return new JobShop("typed", Names.numbered("M", 3), jobs);
    }

    private static long solve(Instance shop, String method, long evaluations) {
        Limits limits = Limits.NONE
                .withEvaluations(evaluations)
                .withTarget(Yardstick.of(shop, Objective.MAKESPAN).lowerBound());
        return Search.solve(Plan.of(shop, Methods.byId(method)).withLimits(limits))
                .best()
                .value();
    }
}
