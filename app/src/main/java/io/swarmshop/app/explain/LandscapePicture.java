package io.swarmshop.app.explain;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.PullArrows;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.explain.Note;
import io.swarmshop.model.Objective;
import io.swarmshop.run.internal.Landscape;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The swarm at its real keys, over the objective's values. */
record LandscapePicture(Landscape land, Objective objective, String acrossName, String upName) implements Picture {
    private static final double LEFT = 34;
    private static final double RIGHT = 14;
    private static final double TOP = 4;
    private static final double BOTTOM = 44;
    private static final double GRAB_DISTANCE = 14;

    @Override
    public void paint(Pen pen, double width, double height) {
        Rectangle2D plane = plane(width, height);
        LongSummaryStatistics range = land.cells().stream()
                .flatMap(List::stream)
                .flatMapToLong(cell -> LongStream.of(cell.below(), cell.above()))
                .summaryStatistics();
        paintCells(
                pen,
                plane,
                value -> shade(
                        pen,
                        (double) (value - range.getMin()) / (double) Math.max(1, range.getMax() - range.getMin())));
        paintAxes(pen, plane);
        land.trails().forEach(trail -> paintParticle(pen, plane, trail));
        Point2D best = at(plane, land.globalBest());
        pen.fill(Pen.star(best.getX(), best.getY(), 11), pen.theme().background());
        pen.outline(Pen.star(best.getX(), best.getY(), 11), pen.theme().ink(), 1.6);
        paintChosen(pen, plane);
        paintKey(pen, range, width, height - 9);
    }

    Optional<Integer> particleAt(double x, double y, double width, double height) {
        ToDoubleFunction<Integer> distance =
                particle -> at(plane(width, height), placeOf(particle)).distance(x, y);
        return IntStream.range(0, land.trails().size())
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .filter(particle -> distance.applyAsDouble(particle) <= GRAB_DISTANCE);
    }

    private Landscape.Point placeOf(int particle) {
        return land.trails().get(particle).get(land.trails().get(particle).size() - 1);
    }

    private static Rectangle2D plane(double width, double height) {
        return new Rectangle2D.Double(LEFT, TOP, Math.max(1, width - LEFT - RIGHT), Math.max(1, height - TOP - BOTTOM));
    }

    private Point2D at(Rectangle2D plane, Landscape.Point point) {
        double low = land.borders().get(0);
        double span = land.borders().get(land.borders().size() - 1) - low;
        return new Point2D.Double(
                plane.getX() + (point.x() - low) / span * plane.getWidth(),
                plane.getMaxY() - (point.y() - low) / span * plane.getHeight());
    }

    /** Pale, so that the arrows stand out. */
    private static Color shade(Pen pen, double poorness) {
        return Colours.mix(pen.theme().quality(poorness), pen.theme().background(), 0.58);
    }

    private void paintCells(Pen pen, Rectangle2D plane, LongFunction<Color> colour) {
        List<Point2D> corners = land.borders().stream()
                .map(border -> at(plane, new Landscape.Point(border, border)))
                .toList();
        for (int column = 0; column + 1 < corners.size(); column++) {
            double left = Math.rint(corners.get(column).getX());
            double right = Math.rint(corners.get(column + 1).getX());
            for (int row = 0; row + 1 < corners.size(); row++) {
                double bottom = Math.rint(corners.get(row).getY());
                double top = Math.rint(corners.get(row + 1).getY());
                Landscape.Cell cell = land.cells().get(column).get(row);
                pen.box(left, top, right - left, bottom - top, colour.apply(cell.below()));
                if (cell.above() == cell.below()) continue;
                Path2D half = new Path2D.Double();
                half.moveTo(left, bottom);
                half.lineTo(left, top);
                half.lineTo(right, top);
                pen.fill(half, colour.apply(cell.above()));
            }
        }
    }

    private void paintAxes(Pen pen, Rectangle2D plane) {
        Color ink = pen.theme().faintInk();
        for (int end = 0; end <= 1; end++) {
            Point2D corner = at(plane, new Landscape.Point(end, end));
            pen.text(String.valueOf(end), corner.getX(), plane.getMaxY() + 10, Pen.Align.CENTRE, Fonts.SMALL, ink);
            pen.text(
                    String.valueOf(end),
                    plane.getX() - 6,
                    corner.getY() + (end == 0 ? -4 : 4),
                    Pen.Align.RIGHT,
                    Fonts.SMALL,
                    ink);
        }
        pen.text("key of " + acrossName, plane.getCenterX(), plane.getMaxY() + 11, Pen.Align.CENTRE, Fonts.SMALL, ink);
        pen.upwardText(
                Pen.shortened("key of " + upName, Fonts.SMALL, plane.getHeight() - 20),
                plane.getX() - 12,
                plane.getCenterY(),
                Fonts.SMALL,
                ink);
    }

    private void paintParticle(Pen pen, Rectangle2D plane, List<Landscape.Point> trail) {
        List<Point2D> points =
                trail.stream().map(point -> within(plane, at(plane, point))).toList();
        for (int leg = 1; leg < points.size(); leg++)
            pen.outline(
                    new Line2D.Double(points.get(leg - 1), points.get(leg)),
                    Colours.translucent(pen.theme().ink(), 0.22 * Math.pow(0.55, points.size() - 1.0 - leg)),
                    1.2);
        Point2D head = points.get(points.size() - 1);
        pen.fill(
                Pen.circle(head.getX(), head.getY(), 3.2),
                Colours.translucent(pen.theme().ink(), 0.75));
    }

    private static Point2D within(Rectangle2D plane, Point2D point) {
        return new Point2D.Double(
                Math.max(plane.getX(), Math.min(plane.getMaxX(), point.getX())),
                Math.max(plane.getY(), Math.min(plane.getMaxY(), point.getY())));
    }

    private void paintChosen(Pen pen, Rectangle2D plane) {
        Point2D own = at(plane, land.personalBest());
        Color green = PullArrows.colour(Note.Pull.COGNITIVE, pen.theme());
        pen.line(own.getX() - 6, own.getY(), own.getX() + 6, own.getY(), green, 2.4);
        pen.line(own.getX(), own.getY() - 6, own.getX(), own.getY() + 6, green, 2.4);
        Point2D now = at(plane, placeOf(land.chosen()));
        pen.outline(Pen.circle(now.getX(), now.getY(), 8), pen.theme().ink(), 2);
        if (!land.route().isEmpty())
            PullArrows.paint(
                    pen, land.route().stream().map(point -> at(plane, point)).toList(), now);
    }

    private void paintKey(Pen pen, LongSummaryStatistics range, double width, double y) {
        String good = objective.format(range.getMin());
        String poor = objective.format(range.getMax());
        double end = width - RIGHT - Pen.widthOf(poor, Fonts.SMALL) - 5;
        double start = end - 60;
        if (!land.route().isEmpty())
            PullArrows.paintKey(pen, land.route().size() - 1, y, start - Pen.widthOf(good, Fonts.SMALL) - 12);
        for (double x = start; x < end; x += 2) pen.box(x, y - 4, 2.5, 8, shade(pen, (x - start) / (end - start)));
        pen.text(good, start - 5, y, Pen.Align.RIGHT, Fonts.SMALL, pen.theme().faintInk());
        pen.text(poor, end + 5, y, Pen.Align.LEFT, Fonts.SMALL, pen.theme().faintInk());
    }
}
