package io.swarmshop.tree.internal;

import org.jspecify.annotations.Nullable;

/** A partial schedule in the search. Only its children hold on to it, so a finished branch is freed. */
public final class Subproblem {
    public final long bound;
    /** In the order of creation, from 0 for the root. */
    public final long number;

    public final int depth;
    final @Nullable Subproblem parent;
    /** Its own number if it is recorded, and otherwise that of its nearest ancestor that is. */
    final int recorded;

    private final int move;

    Subproblem(@Nullable Subproblem parent, int move, long bound, long number, int recorded) {
        this.parent = parent;
        this.move = move;
        this.bound = bound;
        this.number = number;
        this.recorded = recorded;
        depth = parent == null ? 0 : parent.depth + 1;
    }

    public int[] path() {
        int[] path = new int[depth];
        for (Subproblem node = this; node.parent != null; node = node.parent) path[node.depth - 1] = node.move;
        return path;
    }
}
