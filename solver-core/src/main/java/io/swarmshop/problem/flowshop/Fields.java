package io.swarmshop.problem.flowshop;

import java.util.function.IntPredicate;

/**
 * Up to four numbers side by side in one long, so that one instruction works on all of them.
 * The top bit of each field stays clear, which keeps a subtraction from borrowing from the next.
 *
 * @param width in bits
 */
record Fields(int count, int width) {
    private static final int MOST = 4;

    /** As many fields as can each hold this number, but no more than are wanted. */
    static Fields holding(long largest, int wanted) {
        int count = Math.min(Math.min(wanted, MOST), Long.SIZE / (bitsOf(largest) + 1));
        return new Fields(count, Long.SIZE / count);
    }

    static int bitsOf(long number) {
        return Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(number));
    }

    /** The number in every field. */
    long each(long number) {
        long word = 0;
        for (int field = 0; field < count; field++) word |= number << (field * width);
        return word;
    }

    /** All bits of the chosen fields. */
    long mask(IntPredicate chosen) {
        long word = 0;
        for (int field = 0; field < count; field++) {
            if (chosen.test(field)) word |= whole() << (field * width);
        }
        return word;
    }

    long get(long word, int field) {
        return (word >>> (field * width)) & whole();
    }

    private long whole() {
        return -1L >>> (Long.SIZE - width);
    }
}
