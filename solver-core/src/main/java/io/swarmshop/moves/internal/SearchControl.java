package io.swarmshop.moves.internal;

import io.swarmshop.common.Dice;

/** What a {@link Heuristic} needs from whoever runs it: a local search with a small budget, or a thread of {@code best}. */
public interface SearchControl {
    Dice dice();
    /** Counts candidates scored or estimated. It may block, and it ends the search by throwing. */
    void spend(long evaluations);
    /** The best that is known, which at first is the start. */
    Incumbent leader();
    /** Whether a solution of this value is worth reporting. */
    boolean isNews(long value);

    void report(Incumbent found);
    /** Whether the start is only a placeholder, so that a search had better build its own. */
    boolean startsAfresh();
}
