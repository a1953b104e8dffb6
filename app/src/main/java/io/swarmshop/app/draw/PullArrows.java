package io.swarmshop.app.draw;

import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.common.Ids;
import io.swarmshop.explain.Note;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.UnaryOperator;

/** A particle's pulls laid end to end on the map: each arrow ends at the schedule that the keys would mean by then. */
public final class PullArrows {
    private static final List<Note.Pull> PULLS = List.of(Note.Pull.values());
    private static final List<String> SYMBOLS = List.of("w", "c₁", "c₂", "c₃");

    private static final int MOST_MAGNIFIED = 50;

    private PullArrows() {}

    public static Color colour(Note.Pull pull, Theme theme) {
        return switch (pull) {
            case INERTIA -> theme.warm();
            case COGNITIVE -> theme.good();
            case SOCIAL -> theme.violet();
            case CONGREGATION -> theme.accent();
        };
    }

    /** A dashed line goes on to where the particle really is, if a limit, a wall or a local search had a say. */
    public static void paint(Pen pen, List<Point2D> route, Point2D arrival) {
        Point2D start = route.get(0);
        pen.dashed(
                new Line2D.Double(route.get(route.size() - 1), arrival),
                pen.theme().ink(),
                1.2);
        pen.outline(Pen.circle(start.getX(), start.getY(), 3.5), pen.theme().ink(), 1.4);
        for (int leg = 0; leg + 1 < route.size(); leg++) {
            Point2D from = route.get(leg);
            Point2D to = route.get(leg + 1);
            Color colour = colour(PULLS.get(leg), pen.theme());
            pen.arrow(from.getX(), from.getY(), to.getX(), to.getY(), colour, 2.4);
            double length = from.distance(to);
            if (length < 24) continue;
            pen.text(
                    SYMBOLS.get(leg),
                    (from.getX() + to.getX()) / 2 + 11 * (to.getY() - from.getY()) / length,
                    (from.getY() + to.getY()) / 2 - 11 * (to.getX() - from.getX()) / length,
                    Pen.Align.CENTRE,
                    Fonts.BOLD,
                    colour);
        }
    }

    /** Repeats a short route at a larger scale, in the corner furthest from it. */
    public static void paintMagnified(Pen pen, List<Point2D> route, Point2D arrival, double width, double height) {
        Rectangle2D extent = new Rectangle2D.Double(arrival.getX(), arrival.getY(), 0, 0);
        route.forEach(extent::add);
        double side = Math.min(170, 0.4 * Math.min(width, height));
        double reach = Math.max(extent.getWidth(), extent.getHeight());
        int scale = (int) Math.min(MOST_MAGNIFIED, (side - 30) / reach);
        if (reach == 0 || scale < 2) return;
        Rectangle2D box = new Rectangle2D.Double(
                extent.getCenterX() > width / 2 ? 8 : width - side - 8,
                extent.getCenterY() > height / 2 ? 2 : height - side - 2,
                side,
                side);
        pen.fill(box, pen.theme().background());
        pen.outline(box, pen.theme().rule(), 1);
        pen.text(
                "× " + scale,
                box.getMaxX() - 4,
                box.getMaxY() - 8,
                Pen.Align.RIGHT,
                Fonts.TINY,
                pen.theme().faintInk());
        UnaryOperator<Point2D> magnified = point -> new Point2D.Double(
                box.getCenterX() + scale * (point.getX() - extent.getCenterX()),
                box.getCenterY() + scale * (point.getY() - extent.getCenterY()));
        Point2D end = magnified.apply(arrival);
        pen.outline(Pen.circle(end.getX(), end.getY(), 6), pen.theme().accent(), 2);
        paint(pen, route.stream().map(magnified).toList(), end);
    }

    /** With too little room, only the symbols. */
    public static void paintKey(Pen pen, int pulls, double y, double room) {
        double x = 13;
        for (int leg = 0; leg < pulls; leg++) {
            Note.Pull pull = PULLS.get(leg);
            String name = room < 85.0 * pulls ? SYMBOLS.get(leg) : SYMBOLS.get(leg) + " " + Ids.of(pull);
            pen.text(name, x, y, Pen.Align.LEFT, Fonts.BOLD, colour(pull, pen.theme()));
            x += Pen.widthOf(name, Fonts.BOLD) + 14;
        }
    }
}
