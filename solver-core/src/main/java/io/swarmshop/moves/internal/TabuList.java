package io.swarmshop.moves.internal;

/** Pairs of numbers that are forbidden for a while. They are hashed, so now and then an innocent pair is forbidden too. */
public final class TabuList {
    private static final int BITS = 14;
    private final long[] until = new long[1 << BITS];
    private long turn;
    private int tenure;

    /** What is forbidden from now on stays so for this many turns. */
    void nextTurn(int newTenure) {
        turn++;
        tenure = newTenure;
    }

    void forbid(int first, int second) {
        forbid(first, second, 0);
    }

    void forbid(int first, int second, int moreTurns) {
        until[slot(first, second)] = turn + tenure + moreTurns + 1;
    }

    boolean forbids(int first, int second) {
        return until[slot(first, second)] > turn;
    }

    private static int slot(int first, int second) {
        return ((first * 40_503 + second) * 0x9E3779B1) >>> (Integer.SIZE - BITS);
    }
}
