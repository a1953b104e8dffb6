package io.swarmshop.algorithm;

import static io.swarmshop.algorithm.EveryMethodTest.assertSound;
import static io.swarmshop.algorithm.EveryMethodTest.set;
import static io.swarmshop.algorithm.EveryMethodTest.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarmshop.algorithm.ant.AntColony;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Dice;
import io.swarmshop.common.InputException;
import io.swarmshop.model.AntGuide;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Evaluator;
import io.swarmshop.search.Pheromone;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AntColonyTest {
    private static final List<String> RATES = List.of("evaporation", "local-evaporation", "alpha", "beta", "deposit");

    @Test
    void everyMixOfExtremesLeavesSoundTrailsAfter2000Steps() {
        for (int corner = 0; corner < 1 << RATES.size(); corner++) {
            Plan plan = set(steps(RandomFlowShops.draw(6, 3, 1), AntColony.METHOD, 2000), "population", 2)
                    .withObjectives(List.of(Objective.WEIGHTED_TARDINESS));
            for (int i = 0; i < RATES.size(); i++) {
                Parameter.Range range = plan.settings().parameter(RATES.get(i)).range();
                plan = set(plan, RATES.get(i), (corner >> i) % 2 == 0 ? range.min() : range.max());
            }
            Snapshot last = Search.solve(plan);

            assertSound(plan, last);
            assertThat(strengths(last.pheromone())).allMatch(strength -> strength > 0 && strength <= 1);
        }
    }

    @Test
    void anEvenMatrixFormsAPattern() {
        Instance shop = Catalogue.find("ta011").orElseThrow().load();
        List<Double> early =
                strengths(Search.solve(steps(shop, AntColony.METHOD, 0)).pheromone());
        List<Double> late =
                strengths(Search.solve(steps(shop, AntColony.METHOD, 300)).pheromone());

        assertThat(early).containsOnly(1.0);
        assertThat(late).filteredOn(strength -> strength > 0.25).hasSizeBetween(10, 80);
    }

    @Test
    void trailsOnSuccessorsFindTheOnlyFreePath() {
        Settings settings = Settings.of(AntColony.METHOD.parameters());
        try (Evaluator evaluator = new Evaluator(Chain::new, 1, 1, spent -> Limits.UNLIMITED)) {
            Algorithm colony = AntColony.METHOD
                    .factory()
                    .apply(new Context(
                            RandomFlowShops.draw(1, 1, 1),
                            List.of(Objective.MAKESPAN),
                            () -> settings,
                            new Dice(1),
                            evaluator,
                            Optional.empty(),
                            1));
            colony.start();
            for (int step = 0; step < 300; step++) colony.step();
            Pheromone trails = colony.pheromone().orElseThrow();

            assertThat(evaluator.best().value()).isZero();
            assertThat(trails.rows()).isEqualTo(Pheromone.Rows.PREDECESSORS);
            assertThat(trails.strength(3, 4)).isGreaterThan(10 * trails.strength(3, 3));
        }
    }

    @Test
    void aMatrixThatCannotFitIsRefused() {
        Plan plan = Plan.of(RandomFlowShops.withEqualTimes(5001, 1, 1), AntColony.METHOD);

        assertThatThrownBy(() -> Search.solve(plan))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("5,001 by 5,001", "5,000");
    }

    private static List<Double> strengths(Pheromone trails) {
        int side = trails.side();
        return IntStream.range(0, side * side)
                .mapToObj(cell -> trails.strength(cell / side, cell % side))
                .toList();
    }

    /** Each gene costs a setup unless it follows the gene one below it. */
    private static final class Chain implements Decoder, AntGuide {
        @Override
        public int size() {
            return 10;
        }

        @Override
        public void evaluate(int[] order, int length, long[] values) {
            values[0] = IntStream.range(1, length)
                    .filter(place -> order[place] != order[place - 1] + 1)
                    .count();
        }

        @Override
        public Schedule schedule(int[] order) {
            return new Schedule(List.of());
        }

        @Override
        public boolean trailsOnSuccessors() {
            return true;
        }

        @Override
        public double desirability(int before, int gene) {
            return gene == (before + 1) % (size() + 1) ? 1 : 0.5;
        }
    }
}
