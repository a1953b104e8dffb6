package io.swarmshop.model.internal;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What a search needs to know of its candidates, apart from their values. They are orders, unless the decoder reads {@link BitStrings}. */
public interface Genome {
    static Genome of(Decoder decoder) {
        return BitStrings.of(decoder).map(Genome.class::cast).orElseGet(() -> new Orders(decoder.size()));
    }

    /** The candidate of a run that ends before it has made one. */
    int[] first();

    int[] random(Dice dice);

    boolean holds(int[] genes);

    /** What {@link #holds} asks for, in words. */
    String rule();

    /** The permutations of so many genes. */
    record Orders(int size) implements Genome {
        @Override
        public int[] first() {
            return IntStream.range(0, size).toArray();
        }

        @Override
        public int[] random(Dice dice) {
            return dice.permutation(size);
        }

        @Override
        public boolean holds(int[] genes) {
            return Arrays.equals(Arrays.stream(genes).sorted().toArray(), first());
        }

        @Override
        public String rule() {
            return "each number from 0 to " + (size - 1) + " must be there once";
        }
    }
}
