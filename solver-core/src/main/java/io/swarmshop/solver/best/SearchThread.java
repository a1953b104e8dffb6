package io.swarmshop.solver.best;

import io.swarmshop.common.Dice;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.SearchControl;

/** A strategy's link to the others and to the run. */
final class SearchThread implements SearchControl {
    private final Dice dice;
    private final CooperativeSearch cooperation;
    private volatile long quota;
    private volatile long ownBest = Long.MAX_VALUE;
    private long spent;

    SearchThread(CooperativeSearch cooperation, Dice dice) {
        this.cooperation = cooperation;
        this.dice = dice;
    }

    /** Counts candidates scored. Between slices it blocks, and once the run is over it throws {@link SearchOver}. */
    @Override
    public void spend(long evaluations) {
        spent += evaluations;
        if (spent >= quota) cooperation.rest(this);
    }

    /** Leaves the rest of this slice unused. */
    void sitOut() {
        cooperation.rest(this);
    }

    /** The best that any worker has found, or the start. */
    @Override
    public Incumbent leader() {
        return cooperation.leader();
    }

    /** Whether a solution of this value would be the best that this worker has reported. */
    @Override
    public boolean isNews(long value) {
        return value < ownBest;
    }

    @Override
    public Dice dice() {
        return dice;
    }

    @Override
    public boolean startsAfresh() {
        return true;
    }

    @Override
    public void report(Incumbent find) {
        if (!isNews(find.value())) return;
        ownBest = find.value();
        cooperation.post(this, find);
    }

    /** Tells that no schedule is better than this. */
    void prove(long bound) {
        cooperation.prove(bound);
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
