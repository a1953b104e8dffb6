package io.swarmshop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Progress;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Member;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QualityTest {
    @ParameterizedTest
    @CsvSource({"pso, 3.5", "dpso, 2", "ga, 2", "aco, 3.5"})
    void theDefaultsComeCloseToTheOptimumIn50000Evaluations(String id, double percent) {
        assertThat(meanGap(id)).isBetween(0.0, percent);
    }

    @Test
    void nehBuildsTheOrderWorkedOutByHand() {
        List<Job> jobs = List.of(Job.withTimes("A", 3, 6), Job.withTimes("B", 8, 2), Job.withTimes("C", 1, 4));
        Snapshot last = Search.solve(Plan.of(new FlowShop("three", List.of("M1", "M2"), jobs), Methods.byId("neh")));

        // B is longest. A before B takes 13, and after it 17. C first takes 14, second 15 and last 17.
        assertThat(last.best().order()).containsExactly(2, 0, 1);
        assertThat(last.best().value()).isEqualTo(14);
        assertThat(last)
                .extracting(Snapshot::ending, Snapshot::evaluations)
                .containsExactly(Ending.COMPLETE, 1L + 2 + 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pso", "dpso", "ga", "aco"})
    void thePopulationVisiblyGathersWithin300Steps(String id) {
        List<Progress> course = Search.solve(EveryMethodTest.steps(taillard(11), Methods.byId(id), 300))
                .history();

        assertThat(course.get(0).diversity()).isCloseTo(1, within(0.05));
        assertThat(course.subList(250, 301).stream()
                        .mapToDouble(Progress::diversity)
                        .average()
                        .orElseThrow())
                .isLessThan(0.55);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pso", "dpso"})
    void aParticlesPersonalBestIsTheBestThatItHasBeen(String id) {
        try (Search search = new Search(EveryMethodTest.steps(taillard(11), Methods.byId(id), 50))) {
            long least = Long.MAX_VALUE;
            while (!search.isOver()) {
                search.advance();
                Member particle = search.snapshot().members().get(3);
                least = Math.min(least, particle.current().value());
                assertThat(particle.personalBest().value()).isEqualTo(least);
            }
        }
    }

    private static double meanGap(String id) {
        return IntStream.rangeClosed(11, 20)
                .mapToObj(QualityTest::taillard)
                .mapToDouble(shop -> {
                    long found = Search.solve(
                                    Plan.of(shop, Methods.byId(id)).withLimits(Limits.NONE.withEvaluations(50_000)))
                            .best()
                            .value();
                    long optimum =
                            Yardstick.of(shop, Objective.MAKESPAN).bestKnown().orElseThrow();
                    return 100.0 * (double) (found - optimum) / (double) optimum;
                })
                .average()
                .orElseThrow();
    }

    private static Instance taillard(int number) {
        return Catalogue.find("ta0" + number).orElseThrow().load();
    }
}
