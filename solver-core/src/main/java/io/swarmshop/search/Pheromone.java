package io.swarmshop.search;

/** A copy of a colony's trails for display. A large matrix is reduced to the strongest trail of each block. */
public final class Pheromone {
    /** What a row of trails stands for; a column is always a gene. */
    public enum Rows {
        PLACES,
        PREDECESSORS
    }

    private static final int MAX_CELLS_A_SIDE = 120;

    private final Rows rows;
    private final int genes;
    private final float[][] cells;

    /** Copies the first {@code trails[0].length} rows. */
    public Pheromone(Rows rows, double[][] trails) {
        this.rows = rows;
        genes = trails[0].length;
        int side = Math.min(genes, MAX_CELLS_A_SIDE);
        double strongest = Double.MIN_NORMAL;
        for (int row = 0; row < genes; row++) {
            for (double trail : trails[row]) strongest = Math.max(strongest, trail);
        }
        cells = new float[side][side];
        for (int row = 0; row < genes; row++) {
            float[] block = cells[row * side / genes];
            for (int gene = 0; gene < genes; gene++) {
                int column = gene * side / genes;
                block[column] = Math.max(block[column], (float) (trails[row][gene] / strongest));
            }
        }
    }

    public Rows rows() {
        return rows;
    }

    public int genes() {
        return genes;
    }

    /** The number of cells along each side: {@link #genes} unless the matrix was reduced. */
    public int side() {
        return cells.length;
    }

    /** From 0 to 1, the strongest trail. */
    public double strength(int row, int column) {
        return cells[row][column];
    }
}
