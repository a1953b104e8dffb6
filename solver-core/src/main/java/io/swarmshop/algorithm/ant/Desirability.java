package io.swarmshop.algorithm.ant;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.AntGuide;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.internal.Travel;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The greedy term, η to the power β. A row is worked out when first needed and kept while β stays, since powers are slow. */
final class Desirability {
    private interface Power {
        double of(int row, int gene, double beta);
    }

    private final int genes;
    private final Power power;
    private final double[][] rows;
    private double exponent;

    private Desirability(int genes, Power power) {
        this.genes = genes;
        this.power = power;
        rows = new double[genes + 1][];
    }

    /** By the decoder's advice. Saved runs depend on its being rounded to a float. */
    static Desirability advised(Decoder decoder) {
        return new Desirability(
                decoder.size(),
                (row, gene, beta) -> Math.max(Float.MIN_NORMAL, (float)
                        StrictMath.pow(decoder instanceof AntGuide guide ? guide.desirability(row, gene) : 1, beta)));
    }

    /** The textbook's 1 / d where there are distances. One of zero counts as a tenth. */
    static Desirability byDistance(Decoder decoder) {
        if (!(decoder instanceof Travel travel)) return advised(decoder);
        return new Desirability(decoder.size(), (row, gene, beta) -> {
            if (row == decoder.size()) return 1;
            long distance = travel.between(row, gene);
            return StrictMath.pow(distance == 0 ? 10 : Ticks.PER_UNIT / (double) distance, beta);
        });
    }

    /** By gene, and never zero. */
    double[] row(int row, double beta) {
        if (beta != exponent) Arrays.fill(rows, null);
        exponent = beta;
        if (rows[row] == null)
            rows[row] = IntStream.range(0, genes)
                    .mapToDouble(gene -> power.of(row, gene, beta))
                    .toArray();
        return rows[row];
    }
}
