package io.swarmshop.app.export;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Text, tables and charts that flow over upright pages. */
public final class Handout {
    private static final int WIDTH = 744;
    private static final int HEIGHT = 1010;
    private static final double MARGIN = 40;
    private static final double LINE = 16;

    private record Piece(Picture picture, double top, double height) {}

    private final List<List<Piece>> pages = new ArrayList<>();
    private double used = HEIGHT;

    /** The room that a schedule's chart needs. */
    public static double heightOfChart(Instance instance) {
        return Math.min(
                HEIGHT / 2.0,
                60
                        + 34.0
                                * IntStream.range(0, instance.machineNames().size())
                                        .map(instance::units)
                                        .sum());
    }

    public Handout text(String text) {
        return lines(text, Fonts.NORMAL, 0);
    }

    /** It stays on one page with the next few lines. */
    public Handout heading(String text) {
        return lines(text, Fonts.BOLD, 8 * LINE);
    }

    /** A table that is longer than a page goes on under its headings. */
    public Handout step(String lead, Working.Step step) {
        int perPage = (int) ((HEIGHT - 4 * MARGIN) / TablePicture.ROW);
        lines(lead + step.text(), Fonts.NORMAL, (Math.min(perPage, step.rows().size()) + 2) * TablePicture.ROW);
        for (int from = 0; from < Math.max(1, step.rows().size()); from += perPage) {
            int first = from;
            List<List<String>> rows =
                    step.rows().subList(from, Math.min(step.rows().size(), from + perPage));
            add(
                    new TablePicture(
                            step.headings(),
                            rows,
                            step.marked().stream().map(row -> row - first).collect(Collectors.toSet())),
                    (Math.max(1, rows.size()) + 1.8) * TablePicture.ROW,
                    0);
        }
        return this;
    }

    public Handout picture(String caption, Picture picture, double height) {
        return lines(caption, Fonts.NORMAL, height).add(picture, height + LINE, 0);
    }

    /** A question over a line to write on. */
    public Handout blank(String question) {
        return picture(
                question,
                (pen, width, height) ->
                        pen.box(0, height - LINE, width, 0.6, pen.theme().faintInk()),
                2 * LINE);
    }

    public int pageCount() {
        return pages.size();
    }

    public byte[] pdf(String title) {
        return PdfWriter.bytesOf(
                IntStream.range(0, pages.size())
                        .mapToObj(page -> new Figure(
                                title,
                                "page " + (page + 1) + " of " + pages.size(),
                                pictureOf(pages.get(page)),
                                WIDTH,
                                HEIGHT))
                        .toList(),
                Paper.usual());
    }

    private static Picture pictureOf(List<Piece> pieces) {
        return (pen, width, height) -> pieces.forEach(piece ->
                pen.shifted(MARGIN, piece.top(), () -> piece.picture().paint(pen, width - 2 * MARGIN, piece.height())));
    }

    private Handout lines(String text, Font font, double following) {
        List<String> lines = text.lines()
                .flatMap(line -> Pen.wrapped(line, (WIDTH - 2 * MARGIN) * (font.isBold() ? 0.92 : 1)).stream())
                .toList();
        return add(
                (pen, width, height) -> {
                    for (int line = 0; line < lines.size(); line++)
                        pen.text(
                                lines.get(line),
                                0,
                                (line + 0.5) * LINE,
                                Pen.Align.LEFT,
                                font,
                                pen.theme().ink());
                },
                lines.size() * LINE + (following > 0 ? 4 : LINE),
                following);
    }

    /** {@code following} is the height of what must stay on the same page. */
    private Handout add(Picture picture, double height, double following) {
        if (used + height + following > HEIGHT - MARGIN) {
            pages.add(new ArrayList<>());
            used = LINE;
        }
        pages.get(pages.size() - 1).add(new Piece(picture, used, height));
        used += height;
        return this;
    }
}
