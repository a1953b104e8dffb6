package io.swarmshop.algorithm.pareto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParetoGeneticsTest {
    @Test
    void rankingGoesByFrontThenByRoomAndPutsRepeatsLast() {
        List<Solution> points = Points.of(9, 9, 2, 8, 1, 9, 5, 4, 9, 1, 5, 4, 6, 6);

        assertThat(ParetoRanking.best(7, points)).isEqualTo(Points.of(1, 9, 9, 1, 5, 4, 2, 8, 6, 6, 9, 9, 5, 4));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 1, 0, 0",
        "1, 0.95, 0.05, 0",
        "21, 0.95, 0, 0.05",
        "22, 0.9, 0.1, 0",
        "410, 0, 0.5, 0.5",
        "420, 0, 0, 1"
    })
    void theWeightPassesFromTheFirstObjectiveToTheLast(int generation, double first, double second, double third) {
        Weights weights = Weights.gradual(3, generation, 20);

        assertThat(IntStream.range(0, 3).mapToDouble(weights::share).toArray())
                .containsExactly(new double[] {first, second, third}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"12, 157", "20, 421"})
    void hgaEndsAfterThePapersNumberOfGenerations(int cut, long generations) {
        Plan plan = Plan.of(RandomFlowShops.draw(6, 3, 1), Methods.byId("hga"));

        assertThat(Search.solve(plan.withSettings(plan.settings().with(Map.of("cut", cut, "population", 4)))))
                .extracting(Snapshot::step, Snapshot::ending)
                .containsExactly(generations, Ending.COMPLETE);
    }

    @Test
    void hgaStartsFromNehForEachObjective() {
        Plan hga = Plan.of(RandomFlowShops.draw(25, 5, 1), Methods.byId("hga"));
        List<Solution> front = Search.solve(
                        hga.withSettings(hga.settings().with("population", "3")).withLimits(Limits.NONE.withSteps(1)))
                .front();

        for (int i = 0; i < 3; i++) {
            int objective = i;
            long neh = Search.solve(Plan.of(hga.instance(), Methods.byId("neh"))
                            .withObjectives(List.of(hga.objectives().get(i))))
                    .best()
                    .value();
            assertThat(front).anyMatch(point -> point.value(objective) <= neh);
        }
    }

    @Test
    void theEliteVoteByRankAndTheLargestCellsAreFixedFirst() {
        // Gene 0 has five votes for the first place and gene 3 four for the last; the best order settles the rest.
        assertThat(GeneCensus.artificialOrder(
                        List.of(new int[] {0, 1, 2, 3}, new int[] {0, 2, 3, 1}, new int[] {2, 0, 1, 3})))
                .containsExactly(0, 1, 2, 3);
        // Three orders with 3 + 2 + 1 votes overrule the best one's 4.
        int[] other = {1, 0, 2};
        assertThat(GeneCensus.artificialOrder(List.of(new int[] {0, 1, 2}, other, other, other)))
                .isEqualTo(other);
    }

    @Test
    void diversityRunsFromZeroForTwinsToOneForAnEvenSpread() {
        int[] order = {0, 1, 2};

        assertThat(GeneCensus.diversity(List.of(order, order))).isZero();
        assertThat(GeneCensus.diversity(List.of(order, new int[] {1, 2, 0}, new int[] {2, 0, 1})))
                .isCloseTo(1, within(1e-9));
    }
}
