package io.swarmshop.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.model.Objective;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SearchTest {
    @Test
    void aStepLimitCountsTheStepsAfterTheFirstPopulation() {
        Snapshot last = solve(Scripted::scoreWorse, Limits.NONE.withSteps(7));

        assertThat(last)
                .extracting(Snapshot::ending, Snapshot::step, Snapshot::evaluations)
                .containsExactly(Ending.STEPS, 7L, 8L);
    }

    @Test
    void anEvaluationLimitEndsAnEndlessStepAndKeepsWhatItFound() {
        Snapshot last = solve(SearchTest::neverEnd, Limits.NONE.withEvaluations(100));

        assertThat(last)
                .extracting(Snapshot::ending, Snapshot::step, Snapshot::evaluations)
                .containsExactly(Ending.EVALUATIONS, 0L, 100L);
        assertThat(last.best().value()).isEqualTo(12);
    }

    @Test
    void aTimeLimitEndsAnEndlessStep() {
        Snapshot last = solve(SearchTest::neverEnd, Limits.NONE.withTime(Duration.ofMillis(20)));

        assertThat(last.ending()).isEqualTo(Ending.TIME);
        assertThat(last.seconds()).isGreaterThanOrEqualTo(0.02);
    }

    @Test
    void stagnationCountsFromTheLastImprovement() {
        Snapshot last = solve(improvingAtStep(3), Limits.NONE.withStagnation(5));

        assertThat(last).extracting(Snapshot::ending, Snapshot::step).containsExactly(Ending.STAGNATION, 8L);
    }

    @Test
    void reachingTheTargetEndsTheSearch() {
        Snapshot last = solve(improvingAtStep(3), Limits.NONE.withTarget(12));

        assertThat(last).extracting(Snapshot::ending, Snapshot::step).containsExactly(Ending.TARGET, 3L);
    }

    @Test
    void aFailingStepEndsWithItsCauseAndTheBestSoFar() {
        Snapshot last = solve(
                fake -> {
                    fake.scoreBetter();
                    throw new IllegalStateException("broken");
                },
                Limits.NONE);

        assertThat(last.ending()).isEqualTo(Ending.FAILED);
        assertThat(last.failure()).contains("broken");
        assertThat(last.best().value()).isEqualTo(12);
    }

    @Test
    void aLongHistoryIsThinnedButKeepsBothEnds() {
        List<Progress> history =
                solve(Scripted::scoreWorse, Limits.NONE.withSteps(10_001)).history();

        assertThat(history)
                .hasSizeBetween(300, 601)
                .extracting(Progress::step)
                .isSorted()
                .startsWith(0L)
                .endsWith(10_001L);
    }

    @Test
    void aStopInsideALocalSearchAllowsNoFurtherEvaluation() {
        Plan ga = Plan.of(RandomFlowShops.draw(40, 5, 1), Methods.byId("ga"))
                .withObjectives(List.of(Objective.FLOW_TIME));
        Plan plan =
                ga.withSettings(ga.settings().with(Map.of("population", 2, "local-search", true, "own-moves", false)));
        AtomicReference<Search> running = new AtomicReference<>();
        AtomicInteger pausePoints = new AtomicInteger();
        try (Search search = new Search(plan, () -> {
            if (pausePoints.incrementAndGet() == 500) running.get().stop();
            return 0;
        })) {
            running.set(search);
            while (!search.isOver()) search.advance();
            Snapshot last = search.snapshot();

            assertThat(last).extracting(Snapshot::ending, Snapshot::step).containsExactly(Ending.STOPPED, 0L);
            assertThat(pausePoints).hasValue(500);
            assertThat(last.best().value())
                    .isLessThan(Search.solve(plan.withLimits(Limits.NONE.withSteps(0)))
                            .best()
                            .value());
        }
    }

    private static Snapshot solve(Consumer<Scripted> step, Limits limits) {
        return Search.solve(Scripted.plan(step).withLimits(limits));
    }

    private static void neverEnd(Scripted fake) {
        while (true) fake.scoreBetter();
    }

    private static Consumer<Scripted> improvingAtStep(int step) {
        AtomicInteger steps = new AtomicInteger();
        return fake -> {
            if (steps.incrementAndGet() == step) fake.scoreBetter();
            else fake.scoreWorse();
        };
    }
}
