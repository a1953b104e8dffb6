package io.swarmshop.app.draw;

import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A picture at a size of its own, under a title, for use outside the window.
 *
 * @param paging lays it out for paper, if it cannot simply be shrunk to fit
 */
public record Figure(String title, String subtitle, Picture picture, int width, int height, Optional<Paging> paging) {
    /** Cuts a picture into pages of a width and at most a height. */
    public interface Paging {
        List<Figure> pages(int width, int height);
    }

    public Figure(String title, String subtitle, Picture picture, int width, int height) {
        this(title, subtitle, picture, width, height, Optional.empty());
    }

    public Figure titled(String other) {
        return new Figure(other, subtitle, picture, width, height, paging);
    }

    /** Its pages on paper of this size, each under its title. */
    public List<Figure> pages(int pageWidth, int pageHeight) {
        List<Figure> parts = paging.map(cut -> cut.pages(pageWidth, pageHeight - HEADER - MARGIN))
                .orElse(List.of());
        if (parts.isEmpty()) return List.of(this);
        return IntStream.range(0, parts.size())
                .mapToObj(page -> {
                    Figure part = parts.get(page);
                    String place = parts.size() == 1
                            ? ""
                            : "  ·  " + part.subtitle + "  ·  page " + (page + 1) + " of " + parts.size();
                    return new Figure(title, subtitle + place, part.picture, part.width, part.height);
                })
                .toList();
    }

    private static final int HEADER = 34;
    private static final int MARGIN = 8;

    public int fullHeight() {
        return HEADER + height + MARGIN;
    }

    /** Paints it at the origin, with its background. */
    public void paint(Graphics2D graphics, Theme theme) {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Pen pen = new Pen(graphics, theme);
        pen.box(0, 0, width, fullHeight(), theme.background());
        String heading = Pen.shortened(title, Fonts.BOLD, width - 28);
        pen.text(heading, 14, 18, Pen.Align.LEFT, Fonts.BOLD, theme.ink());
        double after = 24 + Pen.widthOf(heading, Fonts.BOLD);
        pen.text(
                Pen.shortened(subtitle, Fonts.NORMAL, width - after - MARGIN),
                after,
                18,
                Pen.Align.LEFT,
                Fonts.NORMAL,
                theme.faintInk());
        graphics.translate(0, HEADER);
        picture.paint(pen, width, height);
        graphics.translate(0, -HEADER);
    }
}
