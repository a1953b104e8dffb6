package io.swarmshop.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A copy of a colony's trails for display. A large matrix is reduced to the strongest trail of each block. */
public final class Pheromone {
    /** What a row of trails stands for; a column is always a gene. */
    public enum Rows {
        PLACES,
        PREDECESSORS,
        /** The job that an operation goes ahead of on its machine. */
        RIVAL_JOBS
    }

    /** Who lays pheromone. */
    public enum Layers {
        BEST_SO_FAR,
        BEST_OF_STEP,
        EVERY_ANT
    }

    /** A trail from one gene to the next, with a strength from 0 for the weakest of all trails to 1 for the strongest. */
    public record Link(int from, int to, double strength) {}

    private static final int MAX_CELLS_A_SIDE = 120;
    private static final int LINKS_A_GENE = 6;
    private static final int GENES_WITH_ALL_LINKS = 30;
    private static final double FAINTEST_LINK = 0.02;

    private final Rows rows;
    private final int genes;
    private final int rowCount;
    private final float[][] cells;
    private final Layers layers;
    private final List<Link> links;

    /** Copies the first {@code trails[0].length} rows. Fewer are stretched to as many. */
    public Pheromone(Rows rows, double[][] trails) {
        this(rows, trails, Layers.BEST_SO_FAR);
    }

    public Pheromone(Rows rows, double[][] trails, Layers layers) {
        this.rows = rows;
        this.layers = layers;
        links = rows == Rows.PREDECESSORS ? linksOf(trails) : List.of();
        genes = trails[0].length;
        rowCount = Math.min(genes, trails.length);
        int side = Math.min(genes, MAX_CELLS_A_SIDE);
        double strongest = Double.MIN_NORMAL;
        for (int row = 0; row < rowCount; row++) {
            for (double trail : trails[row]) strongest = Math.max(strongest, trail);
        }
        cells = new float[side][side];
        for (int row = 0; row < genes; row++) {
            float[] block = cells[row * side / genes];
            double[] levels = trails[(int) ((long) row * rowCount / genes)];
            for (int gene = 0; gene < genes; gene++) {
                int column = gene * side / genes;
                block[column] = Math.max(block[column], (float) (levels[gene] / strongest));
            }
        }
    }

    public Rows rows() {
        return rows;
    }

    public int genes() {
        return genes;
    }

    /** The first row of trails that a row of cells shows. */
    public int rowAt(int cell) {
        return cell * rowCount / side();
    }

    /** The number of cells along each side: {@link #genes} unless the matrix was reduced. */
    public int side() {
        return cells.length;
    }

    /** From 0 to 1, the strongest trail. */
    public double strength(int row, int column) {
        return cells[row][column];
    }

    public Layers layers() {
        return layers;
    }

    /** The trails between genes that stand out from the weakest. Of many genes, each keeps only its few strongest. */
    public List<Link> links() {
        return links;
    }

    private static List<Link> linksOf(double[][] trails) {
        int genes = trails[0].length;
        double weakest = Double.POSITIVE_INFINITY;
        double strongest = 0;
        for (int from = 0; from < genes; from++) {
            for (int to = 0; to < genes; to++) {
                if (to == from) continue;
                weakest = Math.min(weakest, trails[from][to]);
                strongest = Math.max(strongest, trails[from][to]);
            }
        }
        List<Link> links = new ArrayList<>();
        for (int from = 0; from < genes; from++) {
            List<Link> own = new ArrayList<>();
            for (int to = 0; to < genes; to++) {
                double strength = (trails[from][to] - weakest) / strongest;
                if (to != from && strength >= FAINTEST_LINK) own.add(new Link(from, to, strength));
            }
            own.sort(Comparator.comparingDouble(link -> -link.strength()));
            links.addAll(own.subList(0, Math.min(own.size(), genes <= GENES_WITH_ALL_LINKS ? genes : LINKS_A_GENE)));
        }
        return List.copyOf(links);
    }
}
