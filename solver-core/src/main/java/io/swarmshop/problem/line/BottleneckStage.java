package io.swarmshop.problem.line;

import java.util.Comparator;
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

    private double flowRatio(int at) {
        return (double) line.jobs().stream().mapToLong(job -> job.time(at)).sum() / line.units(at);
    }

    private long work(int job, int fromStage, int toStage) {
        return IntStream.range(fromStage, toStage)
                .mapToLong(line.jobs().get(job)::time)
                .sum();
    }
}
