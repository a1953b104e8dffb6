package io.swarmshop.common;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Orders of the numbers from 0 up. */
public final class Ranks {
    private Ranks() {}

    /** The numbers below {@code count}, the one of least measure first; of equals, the lower number. */
    public static int[] ascending(int count, IntToDoubleFunction measure) {
        double[] measures = IntStream.range(0, count).mapToDouble(measure).toArray();
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> measures[item]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The place of each item in an order. */
    public static int[] of(int[] order) {
        int[] ranks = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) ranks[order[rank]] = rank;
        return ranks;
    }
}
