package io.swarmshop.solver.best;

import io.swarmshop.common.Dice;

/** A strategy's link to the others and to the run. */
final class Worker {
    final Dice dice;
    private final Crew crew;
    private volatile long quota;
    private volatile long ownBest = Long.MAX_VALUE;
    private long spent;

    Worker(Crew crew, Dice dice) {
        this.crew = crew;
        this.dice = dice;
    }

    /** Counts candidates scored. Between slices it blocks, and once the run is over it throws {@link SearchOver}. */
    void spend(long evaluations) {
        spent += evaluations;
        if (spent >= quota) crew.rest(this);
    }

    /** Leaves the rest of this slice unused. */
    void sitOut() {
        crew.rest(this);
    }

    /** The best that any worker has found, or the start. */
    Find leader() {
        return crew.leader();
    }

    /** Whether a solution of this value would be the best that this worker has reported. */
    boolean isNews(long value) {
        return value < ownBest;
    }

    void report(Find find) {
        if (!isNews(find.value())) return;
        ownBest = find.value();
        crew.post(this, find);
    }

    /** Tells that no schedule is better than this. */
    void prove(long bound) {
        crew.prove(bound);
    }

    void allow(long evaluations) {
        quota = evaluations;
    }

    long takeSpent() {
        long taken = spent;
        spent = 0;
        return taken;
    }
}
