package io.swarmshop.algorithm.rule;

import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import java.util.List;

/** A rule whose {@link #start} makes its whole schedule. */
abstract class BuiltAtOnce extends Algorithm {
    BuiltAtOnce(Context context) {
        super(context);
    }

    @Override
    public final void step() {
        // The schedule is complete from the start.
    }

    @Override
    public final boolean isFinished() {
        return true;
    }

    @Override
    public final List<Member> members() {
        return Member.allOf(List.of(evaluator.best()));
    }
}
