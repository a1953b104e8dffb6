package io.swarmshop.moves.internal;

import io.swarmshop.model.Shop;
import java.util.Arrays;

/** A shop's times as ints, counted in its {@link Shop#grain}, since the inner loops run faster on those. */
public final class IntegerTimes {
    /** Leaves room for the sum of a head and a tail. */
    private static final long LARGEST_HORIZON = 1L << 29;

    private IntegerTimes() {}

    public static boolean fit(Shop shop) {
        return horizon(shop) < LARGEST_HORIZON;
    }

    /** {@link Shop#horizon} in grains. */
    public static long horizon(Shop shop) {
        return shop.horizon() / shop.grain();
    }

    /** By job and step. */
    public static int[][] times(Shop shop) {
        long grain = shop.grain();
        return Arrays.stream(shop.times())
                .map(row -> Arrays.stream(row)
                        .mapToInt(time -> (int) (time / grain))
                        .toArray())
                .toArray(int[][]::new);
    }
}
