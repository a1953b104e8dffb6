package io.swarmshop.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.explain.Note;
import io.swarmshop.run.internal.Landscape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class LandscapeTest {
    private final Plan usual = Plan.of(
                    Catalogue.find("print-shop").orElseThrow().load(), Methods.byId("pso"))
            .withLimits(Limits.NONE.withSteps(6));
    private final Plan plan =
            usual.withSettings(usual.settings().with(Map.of("speed-limit", 1, "walls", "none", "cognitive", 1)));
    private final Snapshot last = Search.solve(plan);

    @Test
    void theThreeArrowsAddUpToTheMove() {
        try (Explainer explainer = new Explainer(plan)) {
            for (int member = 0; member < last.members().size(); member++) {
                Landscape land = explainer.landscape(last, member, 2, 9).orElseThrow();
                List<Landscape.Point> trail = land.trails().get(member);
                assertThat(land.route()).hasSize(4).startsWith(trail.get(trail.size() - 2));
                assertThat(land.route().get(3).x())
                        .isCloseTo(trail.get(trail.size() - 1).x(), within(1e-12));
                assertThat(land.route().get(3).y())
                        .isCloseTo(trail.get(trail.size() - 1).y(), within(1e-12));
            }
        }
    }

    @Test
    void theGroundUnderTheStarHasTheBestValue() {
        try (Explainer explainer = new Explainer(plan)) {
            Landscape land = explainer.landscape(last, -1, 2, 9).orElseThrow();
            ToIntFunction<Double> cellOf = key ->
                    (int) land.borders().stream().filter(border -> border < key).count() - 1;
            Landscape.Cell cell = land.cells()
                    .get(cellOf.applyAsInt(land.globalBest().x()))
                    .get(cellOf.applyAsInt(land.globalBest().y()));
            assertThat(land.globalBest().y() > land.globalBest().x() ? cell.above() : cell.below())
                    .isEqualTo(last.best().value());
        }
    }

    @Test
    void explainOpensOnAChildThatIsLikeNeitherParent() {
        Plan discrete = Plan.of(Catalogue.find("ta011").orElseThrow().load(), Methods.byId("dpso"))
                .withLimits(Limits.NONE.withSteps(3));
        Snapshot snapshot = Search.solve(discrete);
        try (Explainer explainer = new Explainer(discrete)) {
            assertThat(explainer
                            .explain(snapshot, explainer.tellingMember(snapshot))
                            .all(Note.Crossed.class))
                    .anyMatch(cross -> !Arrays.equals(cross.child(), cross.first())
                            && !Arrays.equals(cross.child(), cross.second()));
        }
    }
}
