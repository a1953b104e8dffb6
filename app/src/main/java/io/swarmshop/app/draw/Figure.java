package io.swarmshop.app.draw;

import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import java.awt.Graphics2D;
import java.awt.RenderingHints;

/** A picture at a size of its own, under a title, for use outside the window. */
public record Figure(String title, String subtitle, Picture picture, int width, int height) {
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
        pen.text(title, 14, 18, Pen.Align.LEFT, Fonts.BOLD, theme.ink());
        double after = 24 + Pen.widthOf(title, Fonts.BOLD);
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
