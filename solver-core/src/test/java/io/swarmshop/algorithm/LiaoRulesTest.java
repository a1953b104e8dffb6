package io.swarmshop.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.crossdock.CrossDock.Dock;
import io.swarmshop.problem.crossdock.CrossDock.Shipment;
import io.swarmshop.problem.crossdock.CrossDock.Truck;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LiaoRulesTest {
    @Test
    void theBottleneckExampleGivesThirtyNine() {
        Instance line = FlexibleLine.hybrid(
                "liao",
                List.of("S1", "S2", "S3"),
                List.of(1, 2, 1),
                List.of(
                        Job.withTimes("1", 5000, 10_000, 6000), Job.withTimes("2", 2000, 13_000, 3000),
                        Job.withTimes("3", 3000, 14_000, 2000), Job.withTimes("4", 6000, 15_000, 5000)));
        Schedule schedule = build(line, "bottleneck");

        assertThat(schedule.end()).isEqualTo(39_000);
        assertThat(schedule.jobsByStart()).containsExactly(1, 2, 0, 3);
        assertThat(schedule.operations())
                .filteredOn(operation -> operation.machine() == 2)
                .extracting(Operation::start)
                .as("the paper's Table 4")
                .containsExactly(15_000L, 19_000L, 25_000L, 34_000L);
    }

    @Test
    void lfsStartsAtTheLeastFlexibleBatchAndWeighsFlexibilityAgainstSetups() {
        // Every change costs the same. Flexibilities are 3, 2, 2, 1 and 0; after batch 4, batch 3 has the lowest.
        int[][] levels = {{0, 0}, {0, 1}, {0, 2}, {1, 0}, {2, 3}};
        SetupCoordination plant = new SetupCoordination(
                "plant",
                List.of(stage("Cut"), stage("Paint")),
                IntStream.range(0, levels.length)
                        .mapToObj(batch ->
                                new SetupCoordination.Batch("B" + batch, List.of(levels[batch][0], levels[batch][1])))
                        .toList(),
                false);

        assertThat(build(plant, "lfs").jobsByStart()).containsExactly(4, 3, 0, 1, 2);
    }

    @Test
    void greedyDockingPrefersTrucksWithSuccessorsAndKeepsTheBetterRanking() {
        // The long stay would block all others. B and C clash: B has more pallets, but C the higher penalty.
        List<Truck> trucks = List.of(
                new Truck("Long", 0, 9000),
                new Truck("A", 0, 2000),
                new Truck("B", 3000, 5000),
                new Truck("C", 4000, 6000));
        CrossDock dock = new CrossDock(
                "yard",
                List.of(new Dock("D1", List.of(0L), List.of(0L))),
                99_000,
                trucks,
                List.of(new Shipment(1, 2, 9000, 1000), new Shipment(1, 3, 2000, 8000)));

        assertThat(build(dock, "dock-greedy").jobsByStart()).containsExactly(1, 3);
    }

    private static SetupCoordination.Stage stage(String name) {
        return new SetupCoordination.Stage(
                name, List.of("a", "b", "c", "d"), new Setups(Setups.drawMatrix(4, () -> 1000), new long[0]));
    }

    private static Schedule build(Instance instance, String rule) {
        Plan plan = Plan.of(instance, Methods.byId(rule));
        return plan.decoder().schedule(Search.solve(plan).best().order());
    }
}
