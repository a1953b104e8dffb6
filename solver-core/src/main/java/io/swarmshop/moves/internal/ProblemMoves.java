package io.swarmshop.moves.internal;

import java.util.List;
import java.util.Optional;

/** A decoder that offers what is known to work on its problem. All that it hands out belongs to its own thread. */
public interface ProblemMoves {
    /** For the local search and for {@code best}, the most dependable first. There is at least one. */
    List<Heuristic> heuristics();

    /** For searches that walk from neighbour to neighbour. Empty where moving one gene is the problem's own move. */
    default Optional<Moves> moves() {
        return Optional.empty();
    }

    /** Empty where a shift is as good. */
    default Optional<Mutator> mutator() {
        return Optional.empty();
    }

    /** What {@link #mutator} does, to follow "The problem's own move". */
    default String mutationInWords() {
        return "takes one gene to another place";
    }

    /** Where some genes are alike, the order in which each of them has the same meaning in every solution. */
    default int[] canonical(int[] order) {
        return order;
    }
}
