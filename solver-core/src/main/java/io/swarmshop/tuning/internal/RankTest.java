package io.swarmshop.tuning.internal;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** The test of F-race (Birattari et al. 2002): Friedman's, and then Conover's comparisons with the leader. */
final class RankTest {
    private static final double LEVEL = 0.05;

    private final int blocks;
    private final double[] sums;
    private double squares;

    /** For each block, each contender's cost. */
    RankTest(List<double[]> costs) {
        blocks = costs.size();
        sums = new double[costs.get(0).length];
        for (double[] block : costs) {
            double[] ranks = new NaturalRanking().apply(block);
            for (int each = 0; each < ranks.length; each++) {
                sums[each] += ranks[each];
                squares += ranks[each] * ranks[each];
            }
        }
    }

    double rankSum(int contender) {
        return sums[contender];
    }

    /** The rank sum above which a contender is shown to be worse than the leader; infinite if none is. */
    double threshold() {
        int count = sums.length;
        double middle = (count + 1) / 2.0;
        double spread = squares - blocks * count * middle * middle;
        if (count < 2 || blocks < 2 || spread < 1e-9) return Double.POSITIVE_INFINITY;
        double statistic = (count - 1)
                * Arrays.stream(sums)
                        .map(sum -> (sum - blocks * middle) * (sum - blocks * middle))
                        .sum()
                / spread;
        if (ChiSquaredDistribution.of(count - 1).survivalProbability(statistic) >= LEVEL)
            return Double.POSITIVE_INFINITY;
        double freedom = (blocks - 1.0) * (count - 1);
        double variance = 2
                * (blocks * squares - Arrays.stream(sums).map(sum -> sum * sum).sum())
                / freedom;
        return Arrays.stream(sums).min().orElseThrow()
                + TDistribution.of(freedom).inverseSurvivalProbability(LEVEL / 2) * Math.sqrt(Math.max(0, variance));
    }
}
