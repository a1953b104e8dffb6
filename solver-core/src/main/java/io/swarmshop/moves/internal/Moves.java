package io.swarmshop.moves.internal;

import io.swarmshop.common.Dice;

/** One schedule, and the moves that lead away from it. Values are of the first objective. */
public interface Moves {
    /** The estimate of a move that turns out to be impossible. */
    long IMPOSSIBLE = Long.MAX_VALUE;

    void load(Incumbent start);

    long value();
    /** The present schedule, which later moves leave alone. */
    Incumbent current();
    /** Lists up to so many moves, a random sample if there are more, and returns their number. */
    int list(int most, Dice dice);
    /** The value after a listed move, or a close guess. It counts as one evaluation. */
    long estimate(int move);
    /** Whether the move would bring back something that was lately given up. */
    boolean isTabu(int move, TabuList tabu);
    /** Makes a listed move, which ends the list, and forbids what it gives up. */
    void make(int move, TabuList tabu);
    /** Whether {@link #estimate} only guesses, so that making the move takes one more evaluation. */
    default boolean guesses() {
        return false;
    }
}
