package io.swarmshop.app.swarm;

import io.swarmshop.app.draw.ColourKey;
import io.swarmshop.app.draw.JobPaint;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.search.Solution;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A GA's population as rows of genes in their jobs' colours, best first. */
record GenePicture(Frame frame, int selectedMember, int highlightedJob) implements Picture {
    private static final double MARGIN = 13;
    private static final double BLOCK_GAP = 3;
    private static final double MIN_ROW_HEIGHT = 4;
    private static final double MIN_GENE_WIDTH = 1;

    @Override
    public void paint(Pen pen, double width, double whole) {
        double height = heightOfRows(width, whole);
        if (height < whole) key().paint(pen, height, width);
        List<Integer> rows = rows(height);
        double rowHeight = rowHeight(rows, height);
        String widest =
                frame.objective().format(solution(rows.get(rows.size() - 1)).value());
        double right = width - MARGIN - Pen.widthOf(widest, Fonts.SMALL) - 6;
        int labelEvery = (int) Math.ceil(28 / rowHeight);
        for (int row = 0; row < rows.size(); row++) {
            double top = Math.rint(top() + row * rowHeight);
            double thickness = Math.rint(top() + (row + 1) * rowHeight) - top - 1;
            Solution solution = solution(rows.get(row));
            List<List<Integer>> blocks = blocksOf(rows.get(row));
            double pitch = (right - MARGIN + BLOCK_GAP) / blocks.size();
            for (int block = 0; block < blocks.size(); block++) {
                double left = MARGIN + block * pitch;
                paintGenes(pen, blocks.get(block), left, left + pitch - BLOCK_GAP, top, thickness);
                if (row == 0 && showsQueues() && pitch >= 14)
                    pen.text(
                            Pen.shortened(frame.plan().instance().machineNames().get(block), Fonts.TINY, pitch - 1),
                            left,
                            7,
                            Pen.Align.LEFT,
                            Fonts.TINY,
                            pen.theme().faintInk());
            }
            if (rowHeight >= 14 || (row % labelEvery == 0 && top + 8 < height)) {
                pen.figure(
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

    ColourKey key() {
        List<String> names = frame.plan().instance().jobNames();
        // A gene with room shows its job's place in the list, which a name may not tell.
        boolean numbers =
                IntStream.range(0, names.size()).anyMatch(job -> !names.get(job).matches("\\D*" + (job + 1)));
        return ColourKey.sorted(IntStream.range(0, names.size())
                .mapToObj(job -> new ColourKey.Swatch(
                        (numbers ? (job + 1) + " " : "") + names.get(job), Colours.tintOf(names.get(job), job)))
                .toList());
    }

    /** The key is left out where it would take over a quarter of the room. */
    private double heightOfRows(double width, double height) {
        int key = key().height(width);
        return key <= height / 4 ? height - key : height;
    }

    Optional<Integer> memberAt(double y, double width, double whole) {
        double height = heightOfRows(width, whole);
        List<Integer> rows = rows(height);
        int row = (int) Math.floor((y - top()) / rowHeight(rows, height));
        return row >= 0 && row < rows.size() ? Optional.of(rows.get(row)) : Optional.empty();
    }

    boolean showsQueues() {
        return !frame.dots().get(0).queues().isEmpty();
    }

    private double top() {
        return showsQueues() ? 15 : 4;
    }

    /** The jobs of each machine, or those of all genes as one block. */
    private List<List<Integer>> blocksOf(int member) {
        return showsQueues()
                ? frame.dots().get(member).queues()
                : List.of(Arrays.stream(solution(member).order())
                        .mapToObj(frame.legend().jobByGene()::get)
                        .toList());
    }

    private void paintGenes(Pen pen, List<Integer> jobs, double from, double right, double top, double thickness) {
        int cells = (int) Math.min(jobs.size(), Math.max(1, (right - from) / MIN_GENE_WIDTH));
        double cellWidth = (right - from) / cells;
        for (int cell = 0; cell < cells; cell++) {
            int job = jobs.get((int) ((long) cell * jobs.size() / cells));
            int tint = job < 0
                    ? job
                    : Colours.tintOf(frame.plan().instance().jobNames().get(job), job);
            double left = Math.rint(from + cell * cellWidth);
            double span = Math.rint(from + (cell + 1) * cellWidth) - left - (cellWidth >= 6 ? 1 : 0);
            JobPaint.fill(
                    pen,
                    new Rectangle2D.Double(left, top, span, thickness),
                    tint,
                    highlightedJob != Selection.NONE && job != highlightedJob ? 0.75 : 0);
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
        int count = (int) Math.max(1, Math.min(ranked.size(), (height - top() - 4) / MIN_ROW_HEIGHT));
        return IntStream.range(0, count)
                .mapToObj(row -> ranked.get(row * ranked.size() / count))
                .toList();
    }

    private double rowHeight(List<Integer> rows, double height) {
        return Math.max(1, Math.min(26, (height - top() - 4) / rows.size()));
    }

    private Solution solution(int member) {
        return frame.dots().get(member).member().current();
    }
}
