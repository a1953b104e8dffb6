package io.swarmshop.app.draw;

/** Steps for axes: 1, 2 or 5 times a power of ten. */
public final class RoundNumbers {
    private RoundNumbers() {}

    /** The smallest round number that is at least {@code value}, and at least 1. */
    public static long atLeast(double value) {
        for (long power = 1; power < Long.MAX_VALUE / 10; power *= 10) {
            for (int digit : new int[] {1, 2, 5}) {
                if ((double) (digit * power) >= value) return digit * power;
            }
        }
        return Long.MAX_VALUE;
    }
}
