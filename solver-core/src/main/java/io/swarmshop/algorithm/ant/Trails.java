package io.swarmshop.algorithm.ant;

import io.swarmshop.common.InputException;
import io.swarmshop.search.Pheromone;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A colony's pheromone τ, which starts at 1. A column is a gene. A row is a place or, for trails on
 * successors, the gene before, with a last row for the start.
 */
class Trails {
    /** Is told of one trail. */
    interface Visitor {
        void visit(int row, int gene);
    }

    private static final int MAX_GENES = 5_000;
    private static final double FIRST_LEVEL = 1;

    private final boolean onSuccessors;
    /** Whether an order is a round trip whose trails serve both ways. */
    private final boolean isTour;

    private final double[][] levels;

    Trails(int genes, boolean onSuccessors, boolean isTour) {
        this(onSuccessors ? genes + 1 : genes, genes, onSuccessors, isTour);
    }

    Trails(int rows, int genes, boolean onSuccessors, boolean isTour) {
        if ((long) Math.min(rows, genes) * genes > (long) MAX_GENES * MAX_GENES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "ants need a pheromone matrix of %,d by %,d here, and the limit is %,d by %<,d; choose another algorithm",
                    Math.min(rows, genes),
                    genes,
                    MAX_GENES));
        }
        this.onSuccessors = onSuccessors;
        this.isTour = isTour;
        levels = new double[rows][genes];
        fill(FIRST_LEVEL);
    }

    final void fill(double level) {
        for (double[] row : levels) Arrays.fill(row, level);
    }

    /** The row that governs a place, given the genes before it. */
    int row(int[] order, int place) {
        if (!onSuccessors) return place;
        return place == 0 ? order.length : order[place - 1];
    }

    /**
     * Updates what an ant smells of each gene as it comes to a row. On places it adds up the rows so far, so that a gene
     * passed over at its usual place is taken soon after (the summation rule of Merkle and Middendorf 2000).
     */
    void smell(int row, double[] scent) {
        double[] level = levels[row];
        if (onSuccessors) System.arraycopy(level, 0, scent, 0, scent.length);
        else for (int gene = 0; gene < scent.length; gene++) scent[gene] += level[gene];
    }

    /** The local update, τ ← (1 − ξ) τ + ξ τ₀ along an ant's order, which sends the next ants elsewhere. */
    void wear(int[] order, double share) {
        if (share > 0)
            along(order, (row, gene) -> levels[row][gene] = (1 - share) * levels[row][gene] + share * FIRST_LEVEL);
    }

    /** τ ← (1 − ρ) τ everywhere, down to a floor that keeps every choice possible. */
    void evaporate(double share, double floor) {
        for (double[] row : levels) {
            for (int gene = 0; gene < row.length; gene++) row[gene] = Math.max(floor, (1 - share) * row[gene]);
        }
    }

    void deposit(int[] order, double amount) {
        along(order, (row, gene) -> levels[row][gene] += amount);
    }

    /** Visits every trail on which the order lays. */
    void along(int[] order, Visitor visitor) {
        for (int place = 0; place < order.length; place++) {
            int row = rowLaid(order, place);
            visitor.visit(row, order[place]);
            if (isTour) visitor.visit(order[place], row);
        }
    }

    Pheromone.Rows rows() {
        return onSuccessors ? Pheromone.Rows.PREDECESSORS : Pheromone.Rows.PLACES;
    }

    void limit(double floor, double ceiling) {
        for (double[] row : levels) {
            for (int gene = 0; gene < row.length; gene++) row[gene] = Math.max(floor, Math.min(ceiling, row[gene]));
        }
    }

    /** The row of the matrix that an order uses at this place. A tour is closed, so its first gene follows its last. */
    int rowLaid(int[] order, int place) {
        return isTour && place == 0 ? order[order.length - 1] : row(order, place);
    }

    /** Whether the order lays on this trail. */
    boolean isOn(int[] order, int row, int gene) {
        return IntStream.range(0, order.length)
                .anyMatch(place -> (order[place] == gene && rowLaid(order, place) == row)
                        || (isTour && order[place] == row && rowLaid(order, place) == gene));
    }

    int rowCount() {
        return levels.length;
    }

    double level(int row, int gene) {
        return levels[row][gene];
    }

    double[][] copy() {
        return Arrays.stream(levels).map(double[]::clone).toArray(double[][]::new);
    }

    Pheromone picture(Pheromone.Layers layers) {
        return new Pheromone(rows(), levels, layers);
    }
}
