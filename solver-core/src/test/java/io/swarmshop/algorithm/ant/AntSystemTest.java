package io.swarmshop.algorithm.ant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.explain.Note;
import io.swarmshop.explain.internal.TrailUpdate;
import io.swarmshop.model.Instance;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Member;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AntSystemTest {
    private static final Instance ROUND =
            Catalogue.find("milk-round").orElseThrow().load();

    @Test
    void everyAntLaysQOverItsLengthOnBothWaysOfItsTour() {
        Plan plan = planOf("ant-system", 3);
        Snapshot now = Search.solve(plan);
        for (TrailUpdate.Line line : updateOf(plan, now).lines()) {
            double laid = now.members().stream()
                    .map(Member::current)
                    .filter(ant -> joins(ant.order(), line.row(), line.gene()))
                    .mapToDouble(ant -> 100 / (ant.value() / 1000.0))
                    .sum();
            assertThat(line.after()).isCloseTo(0.5 * line.before() + laid, within(1e-9));
            assertThat(line.layers()).contains(0);
        }
    }

    @Test
    void inMaxMinOnlyTheStepsBestLaysAndTrailsKeepTheirLimits() {
        Plan plan = planOf("max-min", 400);
        Snapshot now = Search.solve(plan);
        TrailUpdate update = updateOf(plan, now);
        assertThat(update.layers())
                .extracting(TrailUpdate.Layer::value)
                .containsExactly(now.members().stream()
                        .mapToLong(ant -> ant.current().value())
                        .min()
                        .orElseThrow());
        assertThat(update.ceiling()).isCloseTo(1 / (0.02 * 363), within(1e-9));
        assertThat(update.lines())
                .allSatisfy(line -> assertThat(line.after()).isBetween(update.floor(), update.ceiling()));
    }

    @Test
    void anAntsDesirabilityIsOneOverTheDistance() {
        Plan plan = planOf("ant-system", 1);
        try (Explainer explainer = new Explainer(plan)) {
            List<Note.Chose> choices = explainer.explain(Search.solve(plan), 0).all(Note.Chose.class);
            assertThat(choices.get(1).options()).isNotEmpty().allSatisfy(option -> assertThat(
                            Math.pow(option.desirability(), -0.2))
                    .isCloseTo(
                            ((SetupCoordination) ROUND).setup(0, choices.get(0).gene(), option.gene()) / 1000.0,
                            within(1e-6)));
        }
    }

    private static Plan planOf(String method, int steps) {
        return Plan.of(ROUND, Methods.byId(method)).withLimits(Limits.NONE.withSteps(steps));
    }

    private static TrailUpdate updateOf(Plan plan, Snapshot now) {
        try (Explainer explainer = new Explainer(plan)) {
            return explainer.trailUpdate(now, 0).orElseThrow();
        }
    }

    private static boolean joins(int[] tour, int one, int other) {
        return IntStream.range(0, tour.length).anyMatch(place -> Set.of(tour[place], tour[(place + 1) % tour.length])
                .equals(Set.of(one, other)));
    }
}
