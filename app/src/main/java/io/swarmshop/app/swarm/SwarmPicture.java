package io.swarmshop.app.swarm;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.PullArrows;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.run.SwarmMap;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The population on the fixed map, with its key. */
record SwarmPicture(Flight flight, int selected, List<SwarmMap.Spot> route) implements Picture {
    /** Some 95 % of random schedules lie within this many standard deviations of the centre. */
    private static final double RANDOM_RADIUS = 2.45;

    private static final double SHOWN_RADIUS = 2.75;
    private static final double KEY_HEIGHT = 22;
    private static final double GRAB_DISTANCE = 12;

    /** With more dots, each gets smaller and plainer marks. */
    private static final int CROWD = 120;

    /** Where the map lies in a picture of some size. */
    private record Ground(double width, double height) {
        double unit() {
            return Math.max(1, Math.min(width, height)) / (2 * SHOWN_RADIUS);
        }

        /** Marks grow with the picture, but more slowly. */
        double mark() {
            return Math.max(0.8, Math.sqrt(unit() / 45));
        }

        Point2D at(SwarmMap.Spot spot) {
            return new Point2D.Double(
                    Math.max(6, Math.min(width - 6, width / 2 + spot.x() * unit())),
                    Math.max(6, Math.min(height - 6, height / 2 - spot.y() * unit())));
        }
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        Ground ground = new Ground(width, height - KEY_HEIGHT);
        Frame frame = flight.destination();
        paintGround(pen, ground);
        for (Frame.Dot dot : frame.dots()) {
            SwarmMap.Spot personalBest = dot.personalBest();
            if (personalBest != null) paintPersonalBest(pen, ground.at(personalBest), ground.mark());
        }
        List<Integer> worstFirst = IntStream.range(0, frame.dots().size())
                .boxed()
                .sorted(Comparator.comparingLong(dot -> -valueOf(dot)))
                .toList();
        if (flight.leavesTrails()) worstFirst.forEach(dot -> paintTrail(pen, ground, dot));
        worstFirst.forEach(dot -> paintDot(pen, ground, dot));
        paintBest(pen, ground.at(flight.bestSpot()), 9 * ground.mark());
        boolean hasSelection = selected >= 0 && selected < frame.dots().size();
        if (hasSelection && !route.isEmpty()) {
            paintRoute(pen, ground);
            PullArrows.paintKey(pen, route.size() - 1, height - KEY_HEIGHT / 2, width);
            return;
        }
        if (hasSelection) paintSelection(pen, ground);
        paintKey(pen, width, height - KEY_HEIGHT / 2);
    }

    /** The dot nearest to a point, if any is within reach. */
    Optional<Integer> dotAt(double x, double y, double width, double height) {
        Ground ground = new Ground(width, height - KEY_HEIGHT);
        ToDoubleFunction<Integer> distance = dot -> ground.at(flight.spot(dot)).distance(x, y);
        return IntStream.range(0, flight.destination().dots().size())
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .filter(dot -> distance.applyAsDouble(dot) <= GRAB_DISTANCE * ground.mark());
    }

    long valueOf(int dot) {
        return flight.destination().dots().get(dot).member().current().value();
    }

    private static void paintGround(Pen pen, Ground ground) {
        double radius = RANDOM_RADIUS * ground.unit();
        pen.fill(
                Pen.circle(ground.width() / 2, ground.height() / 2, radius),
                pen.theme().wash());
        for (int ring = 1; ring <= 3; ring++) {
            pen.outline(
                    Pen.circle(ground.width() / 2, ground.height() / 2, radius * ring / 3),
                    Colours.translucent(pen.theme().rule(), ring == 3 ? 1 : 0.5),
                    1);
        }
    }

    private void paintTrail(Pen pen, Ground ground, int dot) {
        Point2D head = ground.at(flight.spot(dot));
        Point2D from = ground.at(flight.origin(dot));
        double distance = head.distance(from);
        if (distance < 2) return;
        double share = Math.min(1, 0.55 * ground.unit() / distance);
        int strokes = isCrowded() ? 1 : 3;
        Color colour = Colours.translucent(pen.theme().quality(poorness(dot)), isCrowded() ? 0.25 : 0.16);
        // Strokes over one another thin out and fade towards the tail.
        for (int stroke = 1; stroke <= strokes; stroke++) {
            double reach = share * stroke / strokes;
            pen.line(
                    head.getX(),
                    head.getY(),
                    head.getX() + (from.getX() - head.getX()) * reach,
                    head.getY() + (from.getY() - head.getY()) * reach,
                    colour,
                    (isCrowded() ? 2 : 4.4 - stroke) * ground.mark());
        }
    }

    private boolean isCrowded() {
        return flight.destination().dots().size() > CROWD;
    }

    private void paintDot(Pen pen, Ground ground, int dot) {
        Point2D at = ground.at(flight.spot(dot));
        double crowding = isCrowded() ? 0.7 : 1;
        java.awt.Shape disc = Pen.circle(at.getX(), at.getY(), (5.2 - 2 * poorness(dot)) * ground.mark() * crowding);
        pen.fill(disc, pen.theme().quality(poorness(dot)));
        if (!isCrowded()) pen.outline(disc, pen.theme().background(), 0.8);
    }

    private static void paintPersonalBest(Pen pen, Point2D at, double mark) {
        Color colour = Colours.translucent(pen.theme().faintInk(), 0.75);
        // Boxes on whole pixels are sharp, and much quicker to draw than lines.
        double arm = Math.rint(2.5 * mark);
        double x = Math.floor(at.getX());
        double y = Math.floor(at.getY());
        pen.box(x - arm, y, 2 * arm + 1, 1, colour);
        pen.box(x, y - arm, 1, 2 * arm + 1, colour);
    }

    /** Hollow, so that a swarm that has collapsed onto it still shows. */
    private static void paintBest(Pen pen, Point2D at, double radius) {
        java.awt.Shape star = Pen.star(at.getX(), at.getY(), radius);
        pen.outline(star, Colours.translucent(pen.theme().background(), 0.85), 4);
        pen.outline(star, pen.theme().ink(), 1.6);
    }

    /** The other members fade, so that the arrows stand out. */
    private void paintRoute(Pen pen, Ground ground) {
        pen.box(
                0,
                0,
                ground.width(),
                ground.height(),
                Colours.translucent(pen.theme().background(), 0.6));
        paintBest(pen, ground.at(flight.bestSpot()), 9 * ground.mark());
        paintDot(pen, ground, selected);
        Point2D at = ground.at(flight.spot(selected));
        pen.outline(
                Pen.circle(at.getX(), at.getY(), 9 * ground.mark()), pen.theme().accent(), 2);
        List<Point2D> points = route.stream().map(ground::at).toList();
        PullArrows.paint(pen, points, at);
        PullArrows.paintMagnified(
                pen,
                points,
                ground.at(flight.destination().dots().get(selected).spot()),
                ground.width(),
                ground.height());
    }

    private void paintSelection(Pen pen, Ground ground) {
        Point2D at = ground.at(flight.spot(selected));
        SwarmMap.Spot personalBest = flight.destination().dots().get(selected).personalBest();
        if (personalBest != null)
            pen.dashed(
                    new Line2D.Double(at, ground.at(personalBest)), pen.theme().accent(), 1.3);
        pen.outline(
                Pen.circle(at.getX(), at.getY(), 9 * ground.mark()), pen.theme().accent(), 2);
    }

    private void paintKey(Pen pen, double width, double y) {
        Frame frame = flight.destination();
        Color ink = pen.theme().faintInk();
        String good = frame.objective().format(goodEnd());
        String poor = frame.objective().format(frame.legend().poorEnd());
        boolean hasPersonalBests = frame.dots().get(0).personalBest() != null;
        double x = 20;
        paintBest(pen, new Point2D.Double(x, y), 5.5);
        pen.text("best", x + 10, y, Pen.Align.LEFT, Fonts.SMALL, ink);
        x += 50;
        if (hasPersonalBests) {
            paintPersonalBest(pen, new Point2D.Double(x, y), 1.3);
            pen.text("personal best", x + 8, y, Pen.Align.LEFT, Fonts.SMALL, ink);
            x += 90;
        }
        double rampEnd = width - 20 - Pen.widthOf(poor, Fonts.SMALL);
        double rampStart = Math.max(x + Pen.widthOf(good, Fonts.SMALL), rampEnd - 80);
        if (rampEnd - rampStart < 20 || frame.legend().poorEnd() <= goodEnd()) return;
        for (double slice = rampStart; slice < rampEnd; slice += 2) {
            pen.box(slice, y - 4, 2.5, 8, pen.theme().quality((slice - rampStart) / (rampEnd - rampStart)));
        }
        pen.figure(good, rampStart - 5, y, Pen.Align.RIGHT, Fonts.SMALL, ink);
        pen.figure(poor, rampEnd + 6, y, Pen.Align.LEFT, Fonts.SMALL, ink);
    }

    /** From 0 at the good end of the colour scale to 1 at the poor end. */
    private double poorness(int dot) {
        double range = (double) (flight.destination().legend().poorEnd() - goodEnd());
        return range <= 0 ? 0 : Math.max(0, Math.min(1, (double) (valueOf(dot) - goodEnd()) / range));
    }

    private long goodEnd() {
        Frame frame = flight.destination();
        return Math.min(
                Math.min(frame.snapshot().best().value(), frame.legend().bestOfRivals()),
                frame.yardstick().bestKnown().orElse(Long.MAX_VALUE));
    }
}
