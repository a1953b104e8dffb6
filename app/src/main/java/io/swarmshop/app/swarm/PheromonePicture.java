package io.swarmshop.app.swarm;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.search.Pheromone;
import java.awt.Color;
import java.util.stream.IntStream;

/** A colony's trails as a matrix: a row for each gene, and a column for each place or predecessor. */
record PheromonePicture(Frame frame, Pheromone pheromone) implements Picture {
    private static final double WIDEST_NAME = 78;
    private static final double TOP = 4;
    private static final double RIGHT = 13;
    private static final double BOTTOM = 18;

    @Override
    public void paint(Pen pen, double width, double height) {
        int side = pheromone.side();
        double left = 14
                + Math.min(
                        Math.min(WIDEST_NAME, width / 4),
                        frame.plan().instance().jobNames().stream()
                                .mapToDouble(name -> Pen.widthOf(name, Fonts.TINY))
                                .max()
                                .orElseThrow());
        // Even trails mean that nothing has been learnt, so the weakest is blank.
        double weakest = IntStream.range(0, side * side)
                .mapToDouble(cell -> pheromone.strength(cell / side, cell % side))
                .min()
                .orElseThrow();
        double cellWidth = (width - left - RIGHT) / side;
        double cellHeight = (height - TOP - BOTTOM) / side;
        if (cellWidth <= 0 || cellHeight <= 0) return;
        double gap = Math.min(cellWidth, cellHeight) >= 7 ? 1 : 0;
        Color none = pen.theme().wash();
        Color full = pen.theme().accent();
        if (gap == 0) pen.box(left, TOP, side * cellWidth, side * cellHeight, none);
        for (int gene = 0; gene < side; gene++) {
            double top = Math.rint(TOP + gene * cellHeight);
            double tall = Math.rint(TOP + (gene + 1) * cellHeight) - top - gap;
            for (int from = 0; from < side; from++) {
                double strength = pheromone.strength(from, gene) - weakest;
                double x = Math.rint(left + from * cellWidth);
                if (gap > 0 || strength > 0.02)
                    pen.box(
                            x,
                            top,
                            Math.rint(left + (from + 1) * cellWidth) - x - gap,
                            tall,
                            Colours.mix(none, full, strength));
            }
        }
        paintLabels(pen, left, cellWidth, cellHeight);
    }

    private void paintLabels(Pen pen, double left, double cellWidth, double cellHeight) {
        int side = pheromone.side();
        Color ink = pen.theme().faintInk();
        for (int row = 0; row < side; row++) {
            pen.box(
                    left - 5,
                    TOP + row * cellHeight,
                    3,
                    cellHeight,
                    Colours.ofJob(frame.plan().instance(), jobAt(row)));
        }
        // A job with several genes is named once, beside the middle of its rows.
        double taken = Double.NEGATIVE_INFINITY;
        for (int first = 0, next = 1; first < side; first = next++) {
            while (next < side && jobAt(next) == jobAt(first)) next++;
            double middle = TOP + (first + next) / 2.0 * cellHeight;
            if (middle < taken + 9.5) continue;
            taken = middle;
            pen.text(
                    Pen.shortened(nameAt(first), Fonts.TINY, left - 11),
                    left - 8,
                    middle,
                    Pen.Align.RIGHT,
                    Fonts.TINY,
                    ink);
        }
        boolean places = pheromone.rows() != Pheromone.Rows.PREDECESSORS;
        int stride = (int) Math.ceil((places ? 22 : 36) / cellWidth);
        for (int column = 0; column < side; column += stride) {
            if (column > 0 && pheromone.rowAt(column) == pheromone.rowAt(column - stride)) continue;
            String label = places
                    ? String.valueOf(pheromone.rowAt(column) + 1)
                    : Pen.shortened(nameAt(column), Fonts.TINY, 34);
            pen.text(
                    label,
                    left + (column + 0.5) * cellWidth,
                    TOP + side * cellHeight + 9,
                    Pen.Align.CENTRE,
                    Fonts.TINY,
                    ink);
        }
    }

    private int geneAt(int cell) {
        return cell * pheromone.genes() / pheromone.side();
    }

    private int jobAt(int cell) {
        return frame.legend().jobByGene().get(geneAt(cell));
    }

    private String nameAt(int cell) {
        return jobAt(cell) < 0 ? "" : frame.plan().instance().jobNames().get(jobAt(cell));
    }
}
