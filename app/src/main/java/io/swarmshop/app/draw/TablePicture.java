package io.swarmshop.app.draw;

import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of texts. With too little room it shows the rows around the first marked one, in as many columns as fit. */
public record TablePicture(List<String> headings, List<List<String>> rows, Set<Integer> marked) implements Picture {
    public static final double ROW = 18;
    private static final double GAP = 18;

    private static final double LEAST_SCALE = 0.8;

    @Override
    public void paint(Pen pen, double width, double height) {
        paint(pen, widths(width), width, height);
    }

    /** In the largest type, up to {@code most} times the usual, in which all of it has room, and spread over the width. */
    public Picture filling(double most) {
        return (pen, width, height) -> {
            double needed = Arrays.stream(widths(Double.MAX_VALUE)).sum();
            int blocks = IntStream.rangeClosed(1, 4)
                    .boxed()
                    .max(Comparator.comparingDouble(
                            count -> scaleFor(count, needed, width, height, most) / (1 + 0.15 * count)))
                    .orElseThrow();
            double scale = Math.max(needed > width ? LEAST_SCALE : 1, scaleFor(blocks, needed, width, height, most));
            double[] widths = widths(width / scale);
            double sum = Arrays.stream(widths).sum();
            int across = (int) Math.max(
                    1,
                    Math.min(
                            (width / scale + GAP) / (sum + GAP),
                            Math.ceil(rows.size() / Math.max(1, Math.floor(height / scale / ROW + 0.01) - 1))));
            double stretch = Math.max(1, ((width / scale + GAP) / across - GAP - 0.5) / sum);
            pen.magnified(
                    scale,
                    () -> paint(
                            pen,
                            Arrays.stream(widths).map(each -> each * stretch).toArray(),
                            width / scale,
                            height / scale + 0.2));
        };
    }

    private double scaleFor(int blocks, double needed, double width, double height, double most) {
        double lines = Math.ceil(Math.max(1, rows.size()) / (double) blocks) + 1;
        return Math.min(most, Math.min(width / (blocks * (needed + GAP) - GAP + 1), height / (lines * ROW)));
    }

    private void paint(Pen pen, double[] widths, double width, double height) {
        double block = Arrays.stream(widths).sum() + GAP;
        int perBlock = Math.max(1, (int) (height / ROW) - 1);
        int room = perBlock * Math.max(1, (int) ((width + GAP) / block));
        int count = rows.size() <= room ? rows.size() : Math.max(1, room - 1);
        int first = Math.max(
                0,
                Math.min(
                        rows.size() - count,
                        marked.stream().min(Integer::compare).orElse(0) - count / 2));
        for (int slot = 0; slot < Math.max(1, Math.min(room, rows.size())); slot++) {
            int column = slot / perBlock;
            double x = column * block;
            double y = (slot % perBlock + 1) * ROW;
            if (slot % perBlock == 0) {
                paintRow(pen, headings, widths, x, 0, Fonts.NORMAL, pen.theme().faintInk());
                pen.box(x, ROW - 1, block - GAP, 1, pen.theme().rule());
            }
            if (slot >= count) {
                pen.text(
                        rows.isEmpty() ? "none" : "and " + (rows.size() - count) + " more",
                        x + GAP / 2,
                        y + ROW / 2,
                        Pen.Align.LEFT,
                        Fonts.NORMAL,
                        pen.theme().faintInk());
                continue;
            }
            boolean isMarked = marked.contains(first + slot);
            if (isMarked)
                pen.box(x, y, block - GAP, ROW, Colours.translucent(pen.theme().accent(), 0.16));
            paintRow(
                    pen,
                    rows.get(first + slot),
                    widths,
                    x,
                    y,
                    isMarked ? Fonts.BOLD : Fonts.NORMAL,
                    pen.theme().ink());
        }
    }

    /** The widest columns give way first. */
    private double[] widths(double room) {
        double[] widths = IntStream.range(0, headings.size())
                .mapToDouble(column -> GAP
                        + Stream.concat(Stream.of(headings), rows.stream())
                                .mapToDouble(row -> Pen.widthOf(row.get(column), Fonts.BOLD))
                                .max()
                                .orElseThrow())
                .toArray();
        for (double most = room; Arrays.stream(widths).sum() > room && most > GAP; most *= 0.97) {
            for (int column = 0; column < widths.length; column++) widths[column] = Math.min(widths[column], most);
        }
        return widths;
    }

    private void paintRow(Pen pen, List<String> cells, double[] widths, double left, double top, Font font, Color ink) {
        double x = left;
        for (int column = 0; column < cells.size(); column++) {
            boolean isText =
                    column == 0 || (!rows.isEmpty() && !rows.get(0).get(column).matches("(★ )?[-\\d.e∞]+|none"));
            pen.text(
                    Pen.shortened(cells.get(column), font, widths[column] - GAP / 2),
                    isText ? x + GAP / 2 : x + widths[column] - GAP / 2,
                    top + ROW / 2,
                    isText ? Pen.Align.LEFT : Pen.Align.RIGHT,
                    font,
                    ink);
            x += widths[column];
        }
    }
}
