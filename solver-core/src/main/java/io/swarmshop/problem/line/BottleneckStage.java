package io.swarmshop.problem.line;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The stage with the most work for each of its machines, and the order that suits it (Liao 2010, part III, section 3.3). */
final class BottleneckStage {
    private final FlexibleLine line;
    private final int stage;

    BottleneckStage(FlexibleLine line) {
        this.line = line;
        int busiest = 0;
        for (int other = 1; other < line.machineCount(); other++) {
            if (flowRatio(other) > flowRatio(busiest)) busiest = other;
        }
        stage = busiest;
    }

    int index() {
        return stage;
    }

    /** By earliest arrival R, then by earliest deadline D, which is the most work still to come, then by time here. */
    int[] jobOrder() {
        Comparator<Integer> byArrival =
                Comparator.comparingLong(job -> line.jobs().get(job).release() + work(job, 0, stage));
        return IntStream.range(0, line.jobCount())
                .boxed()
                .sorted(byArrival
                        .thenComparingLong(job -> -work(job, stage + 1, line.machineCount()))
                        .thenComparingLong(job -> work(job, stage, stage + 1)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    void show(Working working) {
        working.add(() -> new Working.Step(
                line.machineNames().get(stage)
                        + " has the most work for each of its machines, so it is the bottleneck.",
                List.of("Stage", "machines", "work for each"),
                IntStream.range(0, line.machineCount())
                        .mapToObj(each -> List.of(
                                line.machineNames().get(each),
                                String.valueOf(line.units(each)),
                                Working.figure(flowRatio(each) / Ticks.PER_UNIT)))
                        .toList(),
                stage));
        working.add(() -> new Working.Step(
                "The jobs go by their earliest arrival there, then by the most work to come, then by the shortest time there.",
                List.of("Job", "arrival", "to come", "there"),
                Arrays.stream(jobOrder())
                        .mapToObj(job -> List.of(
                                line.jobNames().get(job),
                                Ticks.format(line.jobs().get(job).release() + work(job, 0, stage)),
                                Ticks.format(work(job, stage + 1, line.machineCount())),
                                Ticks.format(work(job, stage, stage + 1))))
                        .toList(),
                Set.of()));
    }

    private double flowRatio(int at) {
        return (double) line.jobs().stream().mapToLong(job -> job.time(at)).sum() / line.units(at);
    }

    private long work(int job, int fromStage, int toStage) {
        return IntStream.range(fromStage, toStage)
                .mapToLong(line.jobs().get(job)::time)
                .sum();
    }
}
