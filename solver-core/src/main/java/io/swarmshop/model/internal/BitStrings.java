package io.swarmshop.model.internal;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.parameter.Parameter;
import java.util.Arrays;
import java.util.Optional;

/** Candidates that spell two keys from 0 to 1 in binary, each with so many bits, the most significant first. */
public record BitStrings(int bits) implements Genome {
    public static final int KEYS = 2;

    /** A method that does not offer it gets all that a double holds, and so works on the keys themselves. */
    public static final Parameter BITS = Parameter.whole("bits", "Bits for x and for y", 2, 52, 52)
            .withHelp("More bits make a finer grid of points, and a longer string.")
            .needingRestart();

    public static final Parameter FLIP = Parameter.number("flip", "Mutation of a bit", 0, 0.5, 0.03)
            .withSymbol("pₘ")
            .withHelp("Higher flips more of a child's bits, which keeps the population varied.");
    public static final Parameter CUTS = Parameter.whole("cuts", "Cuts", 1, 2, 1)
            .withHelp("With one, a child has its first parent's head. With two, it has both ends.")
            .foldedAway();

    /** A decoder whose genes are bits. */
    public interface Reader {
        BitStrings strings();
    }

    public static Optional<BitStrings> of(Decoder decoder) {
        return decoder instanceof Reader reader ? Optional.of(reader.strings()) : Optional.empty();
    }

    public int size() {
        return KEYS * bits;
    }

    /** The whole number that all ones spell. */
    public long largest() {
        return (1L << bits) - 1;
    }

    /** The whole number that one key's bits spell. */
    public long number(int[] genes, int key) {
        long number = 0;
        for (int bit = key * bits; bit < (key + 1) * bits; bit++) number = 2 * number + genes[bit];
        return number;
    }

    public double key(int[] genes, int key) {
        return (double) number(genes, key) / (double) largest();
    }

    /** The string that comes nearest to the keys. */
    public int[] genesOf(double[] keys) {
        int[] genes = new int[size()];
        for (int key = 0; key < KEYS; key++) {
            long number = Math.round(Math.max(0, Math.min(1, keys[key])) * (double) largest());
            for (int bit = 0; bit < bits; bit++) genes[(key + 1) * bits - 1 - bit] = (int) (number >> bit & 1);
        }
        return genes;
    }

    @Override
    public int[] first() {
        return new int[size()];
    }

    @Override
    public int[] random(Dice dice) {
        int[] genes = first();
        for (int bit = 0; bit < genes.length; bit++) genes[bit] = dice.below(2);
        return genes;
    }

    @Override
    public boolean holds(int[] genes) {
        return genes.length == size() && Arrays.stream(genes).allMatch(bit -> bit == 0 || bit == 1);
    }

    @Override
    public String rule() {
        return "there must be " + size() + " bits, each 0 or 1";
    }
}
