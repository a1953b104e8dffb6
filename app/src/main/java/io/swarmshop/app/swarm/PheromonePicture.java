package io.swarmshop.app.swarm;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.search.Pheromone;
import java.awt.Color;

/** A colony's trails as a matrix: a row for each gene, and a column for each place or predecessor. */
record PheromonePicture(Frame frame, Pheromone pheromone) implements Picture {
    private static final double LEFT = 46;
    private static final double TOP = 4;
    private static final double RIGHT = 13;
    private static final double BOTTOM = 18;

    @Override
    public void paint(Pen pen, double width, double height) {
        int side = pheromone.side();
        double cellWidth = (width - LEFT - RIGHT) / side;
        double cellHeight = (height - TOP - BOTTOM) / side;
        if (cellWidth <= 0 || cellHeight <= 0) return;
        double gap = Math.min(cellWidth, cellHeight) >= 7 ? 1 : 0;
        Color none = pen.theme().wash();
        Color full = pen.theme().accent();
        if (gap == 0) pen.box(LEFT, TOP, side * cellWidth, side * cellHeight, none);
        for (int gene = 0; gene < side; gene++) {
            double top = Math.rint(TOP + gene * cellHeight);
            double tall = Math.rint(TOP + (gene + 1) * cellHeight) - top - gap;
            for (int from = 0; from < side; from++) {
                double strength = pheromone.strength(from, gene);
                double left = Math.rint(LEFT + from * cellWidth);
                if (gap > 0 || strength > 0.02)
                    pen.box(
                            left,
                            top,
                            Math.rint(LEFT + (from + 1) * cellWidth) - left - gap,
                            tall,
                            Colours.mix(none, full, strength));
            }
        }
        paintLabels(pen, cellWidth, cellHeight);
    }

    private void paintLabels(Pen pen, double cellWidth, double cellHeight) {
        int side = pheromone.side();
        Color ink = pen.theme().faintInk();
        for (int row = 0; row < side; row++) {
            pen.box(LEFT - 5, TOP + row * cellHeight, 3, cellHeight, Colours.ofJob(jobAt(row)));
        }
        for (int row = 0; row < side; row += (int) Math.ceil(10 / cellHeight)) {
            pen.text(
                    Pen.shortened(nameAt(row), Fonts.TINY, LEFT - 11),
                    LEFT - 8,
                    TOP + (row + 0.5) * cellHeight,
                    Pen.Align.RIGHT,
                    Fonts.TINY,
                    ink);
        }
        boolean places = pheromone.rows() == Pheromone.Rows.PLACES;
        for (int column = 0; column < side; column += (int) Math.ceil((places ? 22 : 36) / cellWidth)) {
            String label = places ? String.valueOf(geneAt(column) + 1) : Pen.shortened(nameAt(column), Fonts.TINY, 34);
            pen.text(
                    label,
                    LEFT + (column + 0.5) * cellWidth,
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
