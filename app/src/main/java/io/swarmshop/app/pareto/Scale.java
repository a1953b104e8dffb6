package io.swarmshop.app.pareto;

import io.swarmshop.app.draw.RoundNumbers;
import io.swarmshop.common.Ticks;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.LongStream;

/** One objective's axis. Its ends are round numbers, so that it moves in rare jumps while the front creeps. */
record Scale(long low, long high, long step) {
    /** Covers the front and the better three quarters of the population. */
    static Scale of(int objective, List<Solution> front, List<Solution> population) {
        LongSummaryStatistics values =
                front.stream().mapToLong(point -> point.value(objective)).summaryStatistics();
        long typical = population.stream()
                .mapToLong(member -> member.value(objective))
                .sorted()
                .skip(population.size() * 3L / 4)
                .findFirst()
                .orElse(0);
        long top = Math.max(values.getMax(), typical);
        long step = RoundNumbers.atLeast((double) Math.max(Ticks.PER_UNIT, top - values.getMin()) / 5);
        return new Scale(values.getMin() / step * step, (top / step + 1) * step, step);
    }

    /** From 0 to 1 within the axis, with a margin so that a point at its low end is drawn whole. */
    double share(long value) {
        return 0.04 + 0.96 * (double) (value - low) / (double) (high - low);
    }

    /** Round values, no closer than the given share of the axis. */
    LongStream marks(double apart) {
        long every = step * (long) Math.ceil(apart * (double) (high - low) / (double) step);
        return LongStream.iterate(low, value -> value <= high, value -> value + every);
    }
}
