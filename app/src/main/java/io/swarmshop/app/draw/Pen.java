package io.swarmshop.app.draw;

import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;

/** Draws on any {@link Graphics2D}, so that one painter serves the window's canvases and every export. */
public final class Pen {
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    private static final FontRenderContext MEASURING = new FontRenderContext(null, true, true);

    /** How far the baseline lies below the middle of a capital letter, as a share of the font size. */
    private static final double HALF_CAP_HEIGHT = 0.36;

    private final Graphics2D graphics;
    private final Theme theme;

    private final boolean hidesFigures;

    public Pen(Graphics2D graphics, Theme theme) {
        this(graphics, theme, false);
    }

    private Pen(Graphics2D graphics, Theme theme, boolean hidesFigures) {
        this.graphics = graphics;
        this.theme = theme;
        this.hidesFigures = hidesFigures;
    }

    /** One that leaves out every {@link #figure}, for a question whose answer is a value. */
    public Pen withoutFigures() {
        return new Pen(graphics, theme, true);
    }

    /** Writes a text that tells a time or an objective's value. */
    public void figure(String text, double x, double y, Align align, Font font, Color colour) {
        if (!hidesFigures) text(text, x, y, align, font, colour);
    }

    /** Paints so many times as large, from the origin. */
    public void magnified(double factor, Runnable painting) {
        graphics.scale(factor, factor);
        painting.run();
        graphics.scale(1 / factor, 1 / factor);
    }

    public static double widthOf(String text, Font font) {
        return Fonts.ableToShow(text, font).getStringBounds(text, MEASURING).getWidth();
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    public static String shortened(String text, Font font, double room) {
        if (widthOf(text, font) <= room) return text;
        int letters = Math.min(text.codePointCount(0, text.length()), (int) (room / 2));
        while (letters > 1 && widthOf(text.substring(0, text.offsetByCodePoints(0, letters)) + "…", font) > room)
            letters--;
        return text.substring(0, text.offsetByCodePoints(0, Math.max(0, letters))) + "…";
    }

    /** The lines of a text in the normal font. */
    public static List<String> wrapped(String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && widthOf(lines.get(last) + " " + word, Fonts.NORMAL) <= width)
                lines.set(last, lines.get(last) + " " + word);
            else lines.add(word);
        }
        return lines;
    }

    public Theme theme() {
        return theme;
    }

    public Graphics2D graphics() {
        return graphics;
    }

    public void fill(Shape shape, Color colour) {
        graphics.setColor(colour);
        graphics.fill(shape);
    }

    public void outline(Shape shape, Color colour, double thickness) {
        stroke(shape, colour, new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    }

    public void dashed(Shape shape, Color colour, double thickness) {
        stroke(
                shape,
                colour,
                new BasicStroke(
                        (float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {4, 4}, 0));
    }

    public void box(double x, double y, double width, double height, Color colour) {
        fill(new Rectangle2D.Double(x, y, width, height), colour);
    }

    public void line(double x1, double y1, double x2, double y2, Color colour, double thickness) {
        outline(new Line2D.Double(x1, y1, x2, y2), colour, thickness);
    }

    /** One that is too short for a head is left out. */
    public void arrow(double x1, double y1, double x2, double y2, Color colour, double thickness) {
        double length = Math.hypot(x2 - x1, y2 - y1);
        if (length < 1) return;
        double head = Math.min(1, 3.5 * thickness / length);
        double backX = (x1 - x2) * head;
        double backY = (y1 - y2) * head;
        line(x1, y1, x2 + backX, y2 + backY, colour, thickness);
        Path2D tip = new Path2D.Double();
        tip.moveTo(x2, y2);
        tip.lineTo(x2 + backX + backY / 2, y2 + backY - backX / 2);
        tip.lineTo(x2 + backX - backY / 2, y2 + backY + backX / 2);
        tip.closePath();
        fill(tip, colour);
    }

    /** Paints with the origin moved to a point. */
    public void shifted(double x, double y, Runnable painting) {
        graphics.translate(x, y);
        painting.run();
        graphics.translate(-x, -y);
    }

    /** Writes one line, with {@code y} at its middle. */
    public void text(String text, double x, double y, Align align, Font font, Color colour) {
        double shift =
                switch (align) {
                    case LEFT -> 0;
                    case CENTRE -> widthOf(text, font) / 2;
                    case RIGHT -> widthOf(text, font);
                };
        graphics.setFont(Fonts.ableToShow(text, font));
        graphics.setColor(colour);
        graphics.drawString(text, (float) (x - shift), (float) Math.rint(y + font.getSize() * HALF_CAP_HEIGHT));
    }

    /** Writes one line from bottom to top, centred on the point. */
    public void upwardText(String text, double x, double y, Font font, Color colour) {
        AffineTransform before = graphics.getTransform();
        graphics.rotate(-Math.PI / 2, x, y);
        text(text, x, y, Align.CENTRE, font, colour);
        graphics.setTransform(before);
    }

    public static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    public static Shape star(double x, double y, double radius) {
        Path2D star = new Path2D.Double();
        star.moveTo(x, y - radius);
        for (int corner = 1; corner < 10; corner++) {
            double reach = corner % 2 == 0 ? radius : 0.45 * radius;
            star.lineTo(x + reach * Math.sin(corner * Math.PI / 5), y - reach * Math.cos(corner * Math.PI / 5));
        }
        star.closePath();
        return star;
    }

    private void stroke(Shape shape, Color colour, BasicStroke stroke) {
        graphics.setColor(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    /** The image must not change afterwards, since the window keeps a copy of it. */
    public void image(BufferedImage image, Rectangle2D area) {
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(
                image, (int) area.getX(), (int) area.getY(), (int) area.getWidth(), (int) area.getHeight(), null);
    }
}
