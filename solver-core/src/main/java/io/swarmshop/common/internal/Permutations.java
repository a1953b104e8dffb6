package io.swarmshop.common.internal;

/** Small things done to a permutation. */
public final class Permutations {
    private Permutations() {}
    /** A copy in which one gene has moved, and those between have closed up. */
    public static int[] shifted(int[] order, int from, int to) {
        return from < to ? traded(order, from, from + 1, to + 1) : traded(order, to, from, from + 1);
    }
    /** A copy in which the block that ends before {@code cut} and the one that begins there have traded places. */
    public static int[] traded(int[] order, int from, int cut, int end) {
        int[] traded = order.clone();
        System.arraycopy(order, cut, traded, from, end - cut);
        System.arraycopy(order, from, traded, from + end - cut, cut - from);
        return traded;
    }

    public static int placeOf(int gene, int[] order) {
        int place = 0;
        while (order[place] != gene) place++;
        return place;
    }
}
