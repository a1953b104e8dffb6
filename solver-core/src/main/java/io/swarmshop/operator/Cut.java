package io.swarmshop.operator;

import io.swarmshop.common.Dice;

/**
 * The random choices of one crossover: a block of places, from {@code from} up to but not including {@code to}.
 *
 * @param toFront for a crossover that moves the block, whether to the front or to the back
 */
public record Cut(int from, int to, boolean toFront) {
    /** A block of at least one gene. */
    static Cut draw(int size, Dice dice) {
        int one = dice.below(size + 1);
        int other = dice.belowExcept(size + 1, one);
        return new Cut(Math.min(one, other), Math.max(one, other), dice.chance(0.5));
    }

    boolean holds(int place) {
        return from <= place && place < to;
    }
}
