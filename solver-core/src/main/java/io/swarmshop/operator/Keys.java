package io.swarmshop.operator;

import io.swarmshop.common.Dice;
import java.util.Arrays;

/** Random keys (Bean 1994): a number from 0 to 1 for each gene. Keys {@code .7 .1 .4} mean the order {@code 2 3 1}. */
public final class Keys {
    private static final double KEY_STEPS = 0x1p42;
    private static final int GENE_BITS = 20;

    private Keys() {}

    public static double[] random(int size, Dice dice) {
        double[] keys = new double[size];
        for (int gene = 0; gene < size; gene++) keys[gene] = dice.uniform();
        return keys;
    }

    /** The genes by key, smallest first. Of keys that agree to twelve decimals or so, the lower gene goes first. */
    public static int[] toOrder(double[] keys) {
        // A key and its gene share one long, because Java sorts longs several times faster than objects.
        long[] sorted = new long[keys.length];
        for (int gene = 0; gene < keys.length; gene++)
            sorted[gene] = ((long) (keys[gene] * KEY_STEPS) << GENE_BITS) | gene;
        Arrays.sort(sorted);
        int[] order = new int[keys.length];
        for (int place = 0; place < order.length; place++)
            order[place] = (int) (sorted[place] & ((1 << GENE_BITS) - 1));
        return order;
    }

    /** Evenly spaced keys that mean this order. */
    public static double[] of(int[] order) {
        double[] keys = new double[order.length];
        for (int place = 0; place < order.length; place++) keys[order[place]] = (place + 0.5) / order.length;
        return keys;
    }
}
