package io.swarmshop.common.internal;

/** When a gap is better told as a difference than as a percentage. */
public final class NearZero {
    /** A gap of 500 %. */
    private static final double MOST_TIMES = 6;

    private NearZero() {}

    public static boolean isFor(double reference, double value) {
        return reference <= 0 || value > MOST_TIMES * reference;
    }
}
