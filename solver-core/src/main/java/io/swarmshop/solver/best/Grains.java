package io.swarmshop.solver.best;

import io.swarmshop.model.Job;
import io.swarmshop.model.Shop;
import java.util.Arrays;

/** A shop's times as ints, counted in its {@link Shop#grain}, since the inner loops run faster on those. */
final class Grains {
    /** Leaves room for the sum of a head and a tail. */
    private static final long LARGEST_HORIZON = 1L << 29;

    private Grains() {}

    static boolean fit(Shop shop) {
        return horizon(shop) < LARGEST_HORIZON;
    }

    /** No schedule without needless waiting ends later. */
    static long horizon(Shop shop) {
        return (shop.jobs().stream().mapToLong(Job::release).max().orElseThrow()
                        + shop.jobs().stream().mapToLong(Job::totalTime).sum())
                / shop.grain();
    }

    /** By job and step. */
    static int[][] times(Shop shop) {
        long grain = shop.grain();
        return Arrays.stream(shop.times())
                .map(row -> Arrays.stream(row)
                        .mapToInt(time -> (int) (time / grain))
                        .toArray())
                .toArray(int[][]::new);
    }
}
