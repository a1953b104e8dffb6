package io.swarmshop.model.internal;

import java.util.Arrays;

/** By machine, a set of operations that is walked in a given order. Joining and leaving take constant time. */
public final class RankedQueues {
    public static final int NONE = -1;

    private final int[] machineOf;

    /** Each machine has a run of slots, one for each of its operations, in the order of their ranks. */
    private final int[] firstSlot;

    private final int[] slotOf;
    private final int[] inSlot;
    private final int[] filled;
    private final long[] present;

    public RankedQueues(int machines, int[] machineOf) {
        this.machineOf = machineOf;
        firstSlot = new int[machines + 1];
        for (int machine : machineOf) firstSlot[machine + 1]++;
        Arrays.parallelPrefix(firstSlot, Integer::sum);
        slotOf = new int[machineOf.length];
        inSlot = new int[machineOf.length];
        filled = new int[machines];
        present = new long[machineOf.length / Long.SIZE + 1];
    }

    /** Takes all operations, the first in rank first. The queues must be empty. */
    public void rank(int[] operations) {
        System.arraycopy(firstSlot, 0, filled, 0, filled.length);
        for (int operation : operations) {
            int slot = filled[machineOf[operation]]++;
            slotOf[operation] = slot;
            inSlot[slot] = operation;
        }
    }

    public void add(int operation) {
        present[slotOf[operation] >> 6] |= 1L << slotOf[operation];
    }

    public void remove(int operation) {
        present[slotOf[operation] >> 6] &= ~(1L << slotOf[operation]);
    }

    public int first(int machine) {
        return between(firstSlot[machine], firstSlot[machine + 1]);
    }

    public int after(int operation) {
        return between(slotOf[operation] + 1, firstSlot[machineOf[operation] + 1]);
    }

    private int between(int from, int to) {
        int word = from >> 6;
        long bits = present[word] & (-1L << from);
        while (bits == 0) {
            if (++word << 6 >= to) return NONE;
            bits = present[word];
        }
        int slot = (word << 6) + Long.numberOfTrailingZeros(bits);
        return slot < to ? inSlot[slot] : NONE;
    }
}
