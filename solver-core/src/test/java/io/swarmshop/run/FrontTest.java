package io.swarmshop.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Objective;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FrontTest {
    @Test
    void theStaircaseOfThreePointsCoversSixWithOrWithoutDuplicates() {
        List<long[]> points = List.of(new long[] {1, 3}, new long[] {2, 2}, new long[] {3, 1});
        long[] reference = {4, 4};
        assertThat(Hypervolume.of(points, reference)).isEqualTo(6);
        assertThat(Hypervolume.of(
                        Stream.of(points, points, List.of(new long[] {3, 3}, new long[] {0, 5}))
                                .flatMap(List::stream)
                                .toList(),
                        reference))
                .isEqualTo(6);
    }

    @Property(tries = 200, seed = "1")
    void theVolumeInThreeObjectivesIsTheNumberOfDominatedCells(@ForAll long seed) {
        Dice dice = new Dice(seed);
        List<long[]> points = Stream.generate(() -> new long[] {dice.below(8), dice.below(8), dice.below(8)})
                .limit(dice.below(12))
                .toList();
        long cells = IntStream.range(0, 216)
                .filter(cell -> points.stream()
                        .anyMatch(point -> point[0] <= cell % 6 && point[1] <= cell / 6 % 6 && point[2] <= cell / 36))
                .count();
        assertThat(Hypervolume.of(points, new long[] {6, 6, 6})).isEqualTo((double) cells);
    }

    @Test
    void rdpIsTheBestCompromiseWithinTheRangesOfAllFronts() {
        List<long[]> front = List.of(new long[] {10, 300}, new long[] {12, 150}, new long[] {20, 100});
        assertThat(FrontMeasures.rdp(front, front)).isEqualTo(20 + 25);
        assertThat(FrontMeasures.rdp(front.subList(0, 1), front)).isEqualTo(100);
    }

    @Test
    void aRunKeepsExactlyTheUndominatedOfAllThatItScoredAndItsHypervolumeNeverFalls() {
        Method sampling = Methods.byId("random")
                .tradingOff(instance -> List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.TARDINESS));
        Plan plan = Plan.of(Catalogue.find("print-shop").orElseThrow().load(), sampling)
                .withLimits(Limits.NONE.withSteps(20));
        List<Solution> scored = new ArrayList<>();
        try (Search search = new Search(plan)) {
            while (!search.isOver()) {
                search.advance();
                search.snapshot().members().forEach(member -> scored.add(member.current()));
            }
            Snapshot last = search.snapshot();
            assertThat(last.front())
                    .hasSizeGreaterThan(1)
                    .containsExactlyInAnyOrderElementsOf(scored.stream()
                            .filter(one -> scored.stream().noneMatch(other -> other.dominates(one)))
                            .toList());
            assertThat(last.history())
                    .extracting(Progress::hypervolume)
                    .isSorted()
                    .allMatch(share -> share > 0 && share < 1);
            long best = last.best().value();
            FrontMeasures.Deviation deviation =
                    FrontMeasures.deviation(last.front(), 0, best).orElseThrow();
            assertThat(deviation.mpd())
                    .isEqualTo(100.0
                            * (double)
                                    (last.front().get(last.front().size() - 1).value() - best)
                            / (double) best)
                    .isGreaterThan(deviation.arpd());
        }
    }
}
