package io.swarmshop.algorithm.genetic;

import io.swarmshop.common.Dice;
import io.swarmshop.explain.Note;
import io.swarmshop.operator.Crossover;
import io.swarmshop.search.Notebook;
import java.util.Arrays;

/** Crossover and mutation on strings of bits (Holland 1975). The parents stay as they are. */
final class BitOperators {
    private BitOperators() {}

    /** The child has the second parent's bits after one cut, or between two. */
    static int[] cross(int[] first, int[] second, int cuts, Dice dice, Notebook notes) {
        int one = dice.below(first.length - 1);
        int other = cuts == 1 ? first.length - 1 : dice.belowExcept(first.length - 1, one);
        int from = 1 + Math.min(one, other);
        int to = 1 + Math.max(one, other);
        int[] child = first.clone();
        System.arraycopy(second, from, child, from, to - from);
        if (notes.isWriting()) {
            int[] kept = first.clone();
            Arrays.fill(kept, from, to, -1);
            notes.add(new Note.Crossed(
                    (cuts == 1 ? Crossover.OPX : Crossover.TWO_POINT).name(),
                    first,
                    second,
                    from,
                    to,
                    false,
                    kept,
                    child));
        }
        return child;
    }

    static int[] flip(int[] bits, double chance, Dice dice, Notebook notes) {
        int[] mutant = bits.clone();
        for (int bit = 0; bit < mutant.length; bit++) {
            if (dice.chance(chance)) mutant[bit] = 1 - mutant[bit];
        }
        if (notes.isWriting()) notes.add(new Note.Mutated(false, bits, -1, -1, mutant));
        return mutant;
    }
}
