package io.swarmshop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Run;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Waiting;
import io.swarmshop.search.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for any method. A new line in the registry joins these tests. */
class EveryMethodTest {
    private static final Instance SHOP = RandomFlowShops.draw(12, 5, 7);

    static Stream<Named<Method>> methods() {
        return Methods.all().stream().map(method -> Named.of(method.id(), method));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void tinyShopsAndTinyPopulationsRunNormally(Method method) {
        List<Instance> shops = List.of(
                RandomFlowShops.draw(1, 1, 1),
                RandomFlowShops.draw(1, 3, 1),
                RandomFlowShops.draw(2, 2, 1),
                RandomFlowShops.draw(5, 1, 1),
                RandomFlowShops.withEqualTimes(4, 3, 0));
        for (Instance shop : shops) {
            for (int size : new int[] {1, 2, 3, 9}) {
                Plan plan = set(steps(shop, method, 20), "population", size);
                assertSound(plan, Search.solve(plan));
                assertSound(plan, Search.solve(set(plan, "local-search", 1)));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everySliderWorksAtEitherEnd(Method method) {
        for (Parameter parameter : method.parameters()) {
            for (double end :
                    new double[] {parameter.range().min(), parameter.range().max()}) {
                Plan plan = set(Plan.of(SHOP, method), parameter.id(), end)
                        .withLimits(Limits.NONE.withSteps(200).withEvaluations(21_000));
                assertSound(plan, Search.solve(plan));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everySliderChangesTheRunAndALiveOneDoesSoInTheMiddle(Method method) {
        Plan plan = steps(Catalogue.find("ta011").orElseThrow().load(), method, 8);
        for (Parameter parameter : method.parameters()) {
            double other = parameter.defaultValue() == parameter.range().min()
                    ? parameter.range().max()
                    : parameter.range().min();
            try (Search search = new Search(parameter.live() ? plan : set(plan, parameter.id(), other))) {
                search.advance();
                if (parameter.live()) search.change(parameter, other);
                while (!search.isOver()) search.advance();

                assertThat(search.snapshot().members())
                        .as(parameter.id())
                        .isNotEqualTo(Search.solve(plan).members());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theReportedBestDecodesToItsValueAtEveryStepForEveryObjective(Method method) {
        for (Objective objective : SHOP.objectives()) {
            Plan plan = set(steps(SHOP, method, 10), "population", 6).withObjectives(List.of(objective));
            for (Plan variant : List.of(plan, set(plan, "local-search", 1))) {
                try (Search search = new Search(variant)) {
                    while (!search.isOver()) {
                        search.advance();
                        assertSound(variant, search.snapshot());
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void anEvaluationLimitIsMetExactlyWhereverItFalls(Method method) {
        for (Objective objective : List.of(Objective.MAKESPAN, Objective.FLOW_TIME)) {
            for (int budget = 1; budget < 150; budget += 4) {
                Plan plan = set(set(Plan.of(SHOP, method), "population", 5), "local-search", 1)
                        .withObjectives(List.of(objective))
                        .withLimits(Limits.NONE.withEvaluations(budget));
                Snapshot last = Search.solve(plan);

                assertThat(last.evaluations()).isEqualTo(budget);
                assertThat(last.ending()).isEqualTo(Ending.EVALUATIONS);
                assertSound(plan, last);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    @Timeout(60)
    void aPauseHalfWayChangesNothing(Method method) {
        Plan plan = steps(SHOP, method, 100);
        try (Run run = Run.prepare(plan)) {
            for (int step = 0; step < 50; step++) run.step();
            Waiting.until(() -> run.latest()
                    .filter(now -> now.step() == 50 || now.isFinal())
                    .isPresent());
            run.pause();
            run.play();

            assertSameCourse(run.await(), Search.solve(plan));
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void fourThreadsGiveWhatOneDoes(Method method) {
        // Large enough that a population is worth sharing out.
        Plan plan = steps(RandomFlowShops.draw(60, 200, 1), method, 15);

        assertSameCourse(Search.solve(plan.withThreads(4)), Search.solve(plan));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aStopBeforeTheStartStillLeavesASchedule(Method method) {
        Plan plan = Plan.of(SHOP, method);
        try (Search search = new Search(plan)) {
            search.stop();
            search.advance();

            assertThat(search.snapshot().ending()).isEqualTo(Ending.STOPPED);
            assertThat(search.snapshot().evaluations()).isEqualTo(1);
            assertSound(plan, search.snapshot());
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void itsParametersFitThePanel(Method method) {
        assertThat(method.parameters())
                .extracting(Parameter::id)
                .doesNotHaveDuplicates()
                .contains("local-search");
        assertThat(method.parameters())
                .filteredOn(parameter -> !parameter.rare())
                .hasSizeLessThanOrEqualTo(6);
        assertThat(method.parameters()).allSatisfy(parameter -> {
            assertThat(parameter.label()).hasSizeLessThanOrEqualTo(18);
            assertThat(parameter.help()).endsWith(".");
            assertThat(parameter.defaultValue())
                    .isBetween(parameter.range().min(), parameter.range().max());
        });
        assertThat(Methods.suiting(SHOP)).contains(Methods.byId(method.id()));
    }

    static void assertSound(Plan plan, Snapshot snapshot) {
        assertThat(snapshot.failure()).isNull();
        Schedule schedule = plan.decoder().schedule(snapshot.best().order());
        assertThat(Checker.faults(plan.instance(), schedule)).isEmpty();
        assertThat(Checker.measure(plan.instance(), schedule))
                .containsEntry(plan.objective(), snapshot.best().value());
        assertThat(snapshot.progress().diversity()).isFinite();
        int[] genes = IntStream.range(0, plan.decoder().size()).toArray();
        assertThat(snapshot.members())
                .isNotEmpty()
                .allMatch(member -> !member.current().isBetterThan(snapshot.best())
                        && Arrays.equals(
                                IntStream.of(member.current().order()).sorted().toArray(), genes));
    }

    private static void assertSameCourse(Snapshot one, Snapshot other) {
        assertThat(one.failure()).isNull();
        assertThat(one.best()).isEqualTo(other.best());
        assertThat(one.members()).isEqualTo(other.members());
        assertThat(one.history()).isEqualTo(other.history());
    }

    static Plan steps(Instance instance, Method method, int steps) {
        return Plan.of(instance, method).withLimits(Limits.NONE.withSteps(steps));
    }

    /** Does nothing if the method has no such parameter. */
    static Plan set(Plan plan, String id, double value) {
        return plan.settings().parameters().stream()
                .filter(parameter -> parameter.id().equals(id))
                .findFirst()
                .map(parameter -> plan.withSettings(plan.settings().with(parameter, value)))
                .orElse(plan);
    }
}
