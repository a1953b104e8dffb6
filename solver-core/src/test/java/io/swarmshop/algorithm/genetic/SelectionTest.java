package io.swarmshop.algorithm.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Dice;
import io.swarmshop.explain.Note;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.internal.Generation;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    @ParameterizedTest
    @CsvSource({
        "ROULETTE, 0.28571, 0.57143, 0.14286",
        "RANK, 0.33333, 0.5, 0.16667",
        "TOURNAMENT, 0.33333, 0.55556, 0.11111"
    })
    void parentsAreDrawnAsOftenAsTheirSharesSay(
            MatingPool.Selection selection, double middle, double best, double worst) {
        // On the wheel they weigh 60, 120 and 30: their leads over the worst, plus a third of the spread.
        List<Solution> three = IntStream.range(0, 3)
                .mapToObj(member -> Solution.of(
                        new int[] {member}, new long[] {List.of(60L, 0L, 90L).get(member)}, null))
                .toList();
        MatingPool pool = new MatingPool(three, List.of(), selection, 2, new Dice(1));
        double[] drawn = new double[3];
        for (int draw = 0; draw < 50_000; draw++) drawn[pool.parent(null)[0]] += 1 / 50_000.0;
        assertThat(drawn).containsExactly(new double[] {middle, best, worst}, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"sphere, roulette", "sphere, tournament", "bakery, rank"})
    void aGenerationTellsHowEachOfItsMembersCameAbout(String instance, String selection) {
        Plan usual = Plan.of(Catalogue.find(instance).orElseThrow().load(), Methods.byId("ga"));
        Plan plan = usual.withSettings(usual.settings().with(Map.of("population", 8, "selection", selection)))
                .withLimits(Limits.NONE.withSteps(3));
        try (Explainer explainer = new Explainer(plan)) {
            Generation bred = explainer.generation(Search.solve(plan)).orElseThrow();
            assertThat(bred.elite().stream().map(bred.parents()::get))
                    .containsExactlyElementsOf(bred.next().subList(6, 8));
            for (int child = 0; child < 6; child++) {
                Generation.Birth birth = bred.births().get(child);
                int[] first = bred.parents().get(birth.picks().get(0).member()).order();
                birth.first(Note.Crossed.class)
                        .ifPresent(crossed -> assertThat(List.of(crossed.first(), crossed.second()))
                                .containsExactly(
                                        first,
                                        bred.parents()
                                                .get(birth.picks().get(1).member())
                                                .order()));
                assertThat(birth.first(Note.Mutated.class)
                                .map(Note.Mutated::after)
                                .or(() -> birth.first(Note.Crossed.class).map(Note.Crossed::child))
                                .orElse(first))
                        .isEqualTo(bred.next().get(child).order());
            }
        }
    }
}
