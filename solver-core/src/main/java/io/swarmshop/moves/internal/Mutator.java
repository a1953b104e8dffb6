package io.swarmshop.moves.internal;

import io.swarmshop.common.Dice;
import io.swarmshop.common.internal.Permutations;

/** A small random change, made to a copy of an order without scoring anything. */
public interface Mutator {
    int[] mutate(int[] order, Dice dice);

    /** Knows no problem: swaps two genes, or moves one or a block, mostly not far. */
    static int[] blindly(int[] order, Dice dice) {
        int near = 12;
        int longestBlock = 8;
        int size = order.length;
        if (size < 2) return order.clone();
        int first = dice.below(size - 1);
        int last = first + 1 + dice.below(Math.min(size - 1 - first, dice.chance(0.5) ? near : size));
        if (dice.chance(0.35)) {
            int[] swapped = order.clone();
            swapped[first] = order[last];
            swapped[last] = order[first];
            return swapped;
        }
        int block = dice.chance(0.75) ? 1 : 1 + dice.below(Math.min(last - first, longestBlock));
        return Permutations.traded(order, first, dice.chance(0.5) ? first + block : last + 1 - block, last + 1);
    }
}
