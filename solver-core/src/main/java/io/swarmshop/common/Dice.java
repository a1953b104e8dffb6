package io.swarmshop.common;

import java.util.List;
import java.util.SplittableRandom;

/** The random choices of one run or generator. A seed gives the same choices on every JDK. */
public final class Dice {
    private final SplittableRandom bits;

    public Dice(long seed) {
        bits = new SplittableRandom(seed);
    }

    /** Uniform in [0, 1). */
    public double uniform() {
        return (bits.nextLong() >>> 11) * 0x1.0p-53;
    }

    public double uniform(double low, double high) {
        return low + (high - low) * uniform();
    }

    public boolean chance(double probability) {
        return uniform() < probability;
    }

    /** Uniform among 0 to {@code count - 1}. */
    public int below(int count) {
        return (int) (((bits.nextLong() >>> 32) * count) >>> 32);
    }

    /** Uniform among {@code low} to {@code high}, both included. */
    public long between(long low, long high) {
        return low + (long) (uniform() * (double) (high - low + 1));
    }

    /** Like {@link #below}, but never {@code taken} while there is another choice. */
    public int belowExcept(int count, int taken) {
        if (count < 2) return taken;
        int drawn = below(count - 1);
        return drawn < taken ? drawn : drawn + 1;
    }

    public <T> T pick(List<T> items) {
        return items.get(below(items.size()));
    }

    /** The numbers 0 to {@code size - 1} in random order. */
    public int[] permutation(int size) {
        int[] order = new int[size];
        for (int next = 0; next < size; next++) {
            int place = below(next + 1);
            order[next] = order[place];
            order[place] = next;
        }
        return order;
    }
}
