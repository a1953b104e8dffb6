package io.swarmshop.run;

import io.swarmshop.search.Solution;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/** The measures by which the two multi-objective papers judge their results, all in per cent. */
public final class FrontMeasures {
    /** Sha and Lin's average and maximum relative percentage deviation. */
    public record Deviation(double arpd, double mpd) {}

    private FrontMeasures() {}

    /** How far a front's points lie above the best value of one objective; empty unless that is above zero. */
    public static Optional<Deviation> deviation(List<Solution> front, int objective, long best) {
        if (best <= 0) return Optional.empty();
        DoubleSummaryStatistics percents = front.stream()
                .mapToDouble(point -> 100.0 * (double) (point.value(objective) - best) / (double) best)
                .summaryStatistics();
        return Optional.of(new Deviation(percents.getAverage(), percents.getMax()));
    }

    /**
     * Liao, Huang and Lin's combined RDP (equation 2): the least sum, over a front's points, of the objectives, each
     * scaled from 0 to 100 over the pool of all fronts compared.
     */
    public static double rdp(List<long[]> front, List<long[]> pool) {
        List<LongSummaryStatistics> ranges = IntStream.range(0, front.get(0).length)
                .mapToObj(i -> pool.stream().mapToLong(point -> point[i]).summaryStatistics())
                .toList();
        return front.stream()
                .mapToDouble(point -> IntStream.range(0, point.length)
                        .mapToDouble(i -> scaled(point[i], ranges.get(i)))
                        .sum())
                .min()
                .orElseThrow();
    }

    private static double scaled(long value, LongSummaryStatistics range) {
        return 100.0 * (double) (value - range.getMin()) / (double) Math.max(1, range.getMax() - range.getMin());
    }
}
