package io.swarmshop.algorithm.baseline;

import io.swarmshop.common.Dice;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.Moves;
import io.swarmshop.moves.internal.Walk;
import io.swarmshop.operator.internal.Improver;
import io.swarmshop.search.Solution;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** A single solution that walks by its problem's own moves. The run sees it only at the end of a step, with the best on the way. */
final class ProblemWalk {
    private final Improver improver;
    private final Moves moves;
    private final Walk walk;
    private @Nullable Solution standing;
    private @Nullable Incumbent record;
    private long leastValue;

    private ProblemWalk(Improver improver, Moves moves, Dice dice) {
        this.improver = improver;
        this.moves = moves;
        walk = new Walk(moves, dice, improver::spend);
    }

    static Optional<ProblemWalk> of(Improver improver, Dice dice) {
        return improver.newMoves().map(moves -> new ProblemWalk(improver, moves, dice));
    }

    /** Lets {@code steps} make its moves from a solution, and returns where they end. {@code best} is the run's. */
    @SuppressWarnings("ReferenceEquality") // An equal order may have another schedule.
    Solution from(Solution current, Solution best, Runnable steps) {
        if (current != standing) moves.load(Improver.asIncumbent(current));
        leastValue = best.value();
        record = null;
        try {
            steps.run();
        } finally {
            if (record != null) improver.admit(record);
        }
        standing = improver.admit(moves.current());
        return standing;
    }

    long value() {
        return moves.value();
    }

    /** Returns whether the move set a record. */
    boolean takeBest(int candidates, int tenure) {
        walk.takeBest(candidates, tenure, leastValue);
        return noteRecord();
    }

    boolean tryRandom(LongPredicate accepts) {
        boolean made = walk.tryRandom(accepts);
        noteRecord();
        return made;
    }

    private boolean noteRecord() {
        if (moves.value() >= leastValue) return false;
        leastValue = moves.value();
        record = moves.current();
        return true;
    }
}
