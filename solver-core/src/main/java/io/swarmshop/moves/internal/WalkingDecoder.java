package io.swarmshop.moves.internal;

import java.util.List;
import java.util.Optional;

/** A decoder whose moves and searches are those of a whole family of shops. */
public interface WalkingDecoder extends ProblemMoves {
    /** What one family of shops offers. */
    interface Repertoire {
        Moves moves();

        List<Heuristic> heuristics();
    }

    Repertoire repertoire();

    @Override
    default List<Heuristic> heuristics() {
        return repertoire().heuristics();
    }

    @Override
    default Optional<Moves> moves() {
        return Optional.of(repertoire().moves());
    }
}
