package io.swarmshop.algorithm.ant;

import io.swarmshop.model.AntGuide;
import io.swarmshop.model.Decoder;
import java.util.Arrays;

/** The greedy term η^β. A row is worked out when first needed and kept while β stays, since powers are slow. */
final class Desirability {
    private final Decoder decoder;
    private final float[][] rows;
    private double exponent;

    Desirability(Decoder decoder) {
        this.decoder = decoder;
        rows = new float[decoder.size() + 1][];
    }

    /** By gene, and never zero. */
    float[] row(int row, double beta) {
        if (beta != exponent) Arrays.fill(rows, null);
        exponent = beta;
        if (rows[row] == null) rows[row] = compute(row);
        return rows[row];
    }

    private float[] compute(int row) {
        float[] powers = new float[decoder.size()];
        for (int gene = 0; gene < powers.length; gene++) {
            double eta = decoder instanceof AntGuide guide ? guide.desirability(row, gene) : 1;
            powers[gene] = Math.max(Float.MIN_NORMAL, (float) StrictMath.pow(eta, exponent));
        }
        return powers;
    }
}
