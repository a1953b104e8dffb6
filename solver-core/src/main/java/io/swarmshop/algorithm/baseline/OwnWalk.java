package io.swarmshop.algorithm.baseline;

import io.swarmshop.common.Dice;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.Moves;
import io.swarmshop.moves.internal.Walk;
import io.swarmshop.operator.internal.OwnSearch;
import io.swarmshop.search.Solution;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** A single solution that walks by its problem's own moves. The run sees it only at the end of a step, with the best on the way. */
final class OwnWalk {
    private final OwnSearch own;
    private final Moves moves;
    private final Walk walk;
    private @Nullable Solution standing;
    private @Nullable Incumbent record;
    private long leastValue;

    private OwnWalk(OwnSearch own, Moves moves, Dice dice) {
        this.own = own;
        this.moves = moves;
        walk = new Walk(moves, dice, own::spend);
    }

    static Optional<OwnWalk> of(OwnSearch own, Dice dice) {
        return own.newMoves().map(moves -> new OwnWalk(own, moves, dice));
    }

    /** Lets {@code steps} make its moves from a solution, and returns where they end. {@code best} is the run's. */
    @SuppressWarnings("ReferenceEquality") // An equal order may have another schedule.
    Solution from(Solution current, Solution best, Runnable steps) {
        if (current != standing) moves.load(OwnSearch.asIncumbent(current));
        leastValue = best.value();
        record = null;
        try {
            steps.run();
        } finally {
            if (record != null) own.admit(record);
        }
        standing = own.admit(moves.current());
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
