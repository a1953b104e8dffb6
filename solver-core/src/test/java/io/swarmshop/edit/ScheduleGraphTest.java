package io.swarmshop.edit;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.check.Checker;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.internal.ScheduleGraph;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.run.Explainer;
import io.swarmshop.run.Plan;
import io.swarmshop.tree.internal.SmallShops;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleGraphTest {
    @Test
    void headsAreStartsAndEveryReversalGivesAFeasibleScheduleOrItsCycle() {
        int cycles = 0;
        for (int seed = 0; seed < 30; seed++) {
            Shop shop = SmallShops.draw("job shop", 4, 3, seed);
            Schedule schedule = Edits.earliest(shop, Edits.byTime(Edits.inOrder(shop, List.of(2, 0, 3, 1))));
            ScheduleGraph graph = Edits.graphOf(shop, schedule);

            assertThat(graph.length()).isEqualTo(schedule.end());
            assertThat(graph.vertices())
                    .allMatch(vertex -> vertex.head() == vertex.operation().start());
            assertThat(graph.vertices())
                    .allMatch(vertex -> graph.length() - vertex.longestPath()
                            == new Analysis(shop, schedule).slackOf(vertex.operation()));
            for (ScheduleGraph.Arc arc :
                    graph.arcs().stream().filter(ScheduleGraph.Arc::onMachine).toList()) {
                ScheduleGraph reversed = Edits.graphOf(shop, graph.reversing(arc));
                ScheduleGraph.Arc back = new ScheduleGraph.Arc(arc.to(), arc.from(), true);
                assertThat(reversed.arcs()).contains(back).doesNotContain(arc);
                if (reversed.cycle().isEmpty()) {
                    Schedule changed = Edits.earliest(shop, graph.reversing(arc));
                    assertThat(Checker.faults(shop, changed)).isEmpty();
                    assertThat(changed.end()).isEqualTo(reversed.length());
                } else {
                    cycles++;
                    assertThat(reversed.cycle())
                            .contains(back)
                            .map(ScheduleGraph.Arc::from)
                            .containsExactlyInAnyOrderElementsOf(reversed.cycle().stream()
                                    .map(ScheduleGraph.Arc::to)
                                    .toList());
                }
            }
        }
        assertThat(cycles).isPositive();
    }

    @Test
    void theShiftingBottlenecksGraphGrowsFromTheRoutesToTheSchedule() {
        Shop shop = (Shop) Catalogue.find("joinery").orElseThrow().load();
        Working working = Explainer.workingOf(Plan.of(shop, Methods.byId("shifting-bottleneck")));
        List<ScheduleGraph> graphs = IntStream.range(0, working.steps().size())
                .mapToObj(step -> Edits.graphOf(
                        shop, working.sketchAfter(step).sequenced().orElseThrow()))
                .toList();

        assertThat(graphs.get(0).arcs()).noneMatch(ScheduleGraph.Arc::onMachine);
        assertThat(graphs).map(graph -> graph.arcs().size()).isSorted();
        assertThat(graphs.get(graphs.size() - 1).length()).isEqualTo(Ticks.of(14));
    }
}
