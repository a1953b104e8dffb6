package io.swarmshop.app.swarm;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.search.Solution;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A GA's population as rows of genes in their jobs' colours, best first. */
record GenePicture(Frame frame, int selectedMember, int highlightedJob) implements Picture {
    private static final double MARGIN = 13;
    private static final double MIN_ROW_HEIGHT = 4;
    private static final double MIN_GENE_WIDTH = 2;

    @Override
    public void paint(Pen pen, double width, double height) {
        List<Integer> rows = rows(height);
        double rowHeight = rowHeight(rows, height);
        String widest =
                frame.objective().format(solution(rows.get(rows.size() - 1)).value());
        double right = width - MARGIN - Pen.widthOf(widest, Fonts.SMALL) - 6;
        int labelEvery = (int) Math.ceil(28 / rowHeight);
        for (int row = 0; row < rows.size(); row++) {
            double top = Math.rint(4 + row * rowHeight);
            double thickness = Math.rint(4 + (row + 1) * rowHeight) - top - 1;
            Solution solution = solution(rows.get(row));
            paintGenes(pen, solution.order(), right, top, thickness);
            if (rowHeight >= 14 || (row % labelEvery == 0 && top + 8 < height)) {
                pen.text(
                        frame.objective().format(solution.value()),
                        right + 6,
                        top + thickness / 2,
                        Pen.Align.LEFT,
                        Fonts.SMALL,
                        pen.theme().faintInk());
            }
            if (rows.get(row) == selectedMember)
                pen.outline(
                        new Rectangle2D.Double(MARGIN - 1, top - 1, right - MARGIN + 1, thickness + 2),
                        pen.theme().ink(),
                        2);
        }
    }

    Optional<Integer> memberAt(double y, double height) {
        List<Integer> rows = rows(height);
        int row = (int) Math.floor((y - 4) / rowHeight(rows, height));
        return row >= 0 && row < rows.size() ? Optional.of(rows.get(row)) : Optional.empty();
    }

    private void paintGenes(Pen pen, int[] order, double right, double top, double thickness) {
        int cells = (int) Math.max(1, Math.min(order.length, (right - MARGIN) / MIN_GENE_WIDTH));
        double cellWidth = (right - MARGIN) / cells;
        for (int cell = 0; cell < cells; cell++) {
            int job = frame.legend().jobByGene().get(order[(int) ((long) cell * order.length / cells)]);
            Color colour = Colours.ofJob(job);
            if (highlightedJob != Selection.NONE && job != highlightedJob)
                colour = Colours.mix(colour, pen.theme().background(), 0.75);
            double left = Math.rint(MARGIN + cell * cellWidth);
            double span = Math.rint(MARGIN + (cell + 1) * cellWidth) - left - (cellWidth >= 6 ? 1 : 0);
            pen.box(left, top, span, thickness, colour);
            if (thickness >= 11 && span >= 16 && job >= 0)
                pen.text(
                        String.valueOf(job + 1),
                        left + span / 2,
                        top + thickness / 2,
                        Pen.Align.CENTRE,
                        Fonts.TINY,
                        Colours.ON_JOB);
        }
    }

    /** The members that have room, evenly spread from the best to the worst. */
    private List<Integer> rows(double height) {
        List<Integer> ranked = IntStream.range(0, frame.dots().size())
                .boxed()
                .sorted(Comparator.comparing(this::solution, Solution.BEST_FIRST))
                .toList();
        int count = (int) Math.max(1, Math.min(ranked.size(), (height - 8) / MIN_ROW_HEIGHT));
        return IntStream.range(0, count)
                .mapToObj(row -> ranked.get(row * ranked.size() / count))
                .toList();
    }

    private static double rowHeight(List<Integer> rows, double height) {
        return Math.max(1, Math.min(26, (height - 8) / rows.size()));
    }

    private Solution solution(int member) {
        return frame.dots().get(member).member().current();
    }
}
