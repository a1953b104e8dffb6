package io.swarmshop.moves.internal;

import io.swarmshop.common.Dice;

/** The Metropolis rule, at a temperature that steers itself until a given share of the losses is accepted. It thus needs no scale. */
public final class AdaptiveTemperature {
    private static final double STEERING = 0.02;
    private static final double FIRST_SHARE_OF_LOSS = 0.3;
    private static final int MOVES_A_NOTCH = 64;
    private static final double GROWTH = 1.5;

    private final Dice dice;
    private final double hot;
    private final double cold;
    private double cycleLength;
    private long moves;
    private double share;
    private double temperature;

    /** The share falls from hot to cold in each cycle. The cycles grow, as nobody knows how long the run will be. */
    public AdaptiveTemperature(double hot, double cold, long firstCycle, Dice dice) {
        this.hot = hot;
        this.cold = cold;
        this.dice = dice;
        cycleLength = (double) firstCycle;
        share = hot;
    }

    /** Counts a move, and tells whether a new cycle begins. */
    public boolean tick() {
        if (++moves % MOVES_A_NOTCH != 0) return false;
        boolean over = moves >= cycleLength;
        if (over) {
            moves = 0;
            cycleLength *= GROWTH;
        }
        share = hot * StrictMath.pow(cold / hot, (double) moves / cycleLength);
        return over;
    }

    public boolean accepts(long loss) {
        return loss <= 0 || accepts(loss, tolerance());
    }

    /** Draws the largest loss that the next move may have. */
    public double tolerance() {
        return -temperature * StrictMath.log(1 - dice.uniform());
    }

    public boolean accepts(long loss, double tolerance) {
        if (loss <= 0) return true;
        if (temperature == 0) temperature = FIRST_SHARE_OF_LOSS * (double) loss;
        boolean accepted = loss <= tolerance;
        temperature *= 1 + STEERING * (accepted ? share - 1 : share);
        return accepted;
    }
}
