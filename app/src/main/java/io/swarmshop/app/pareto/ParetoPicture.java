package io.swarmshop.app.pareto;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.model.Objective;
import io.swarmshop.search.Solution;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The population and the front by their objective values: one scatter plot for each pair of objectives. */
final class ParetoPicture implements Picture {
    private static final double GAP = 10;
    private static final double BOTTOM = 34;
    private static final double KEY_HEIGHT = 20;
    private static final double GRAB_DISTANCE = 12;

    /** One plot: an objective across, another up, and where it lies. */
    private record Plot(int across, int up, Rectangle2D area) {}

    private final List<Objective> objectives;
    private final List<Solution> front;
    private final List<Solution> population;
    private final List<Scale> scales;
    private final Solution shown;

    /** {@code shown} is the solution in the Gantt chart. */
    ParetoPicture(Frame frame, Solution shown) {
        this.shown = shown;
        objectives = frame.plan().objectives();
        front = frame.snapshot().front();
        population = frame.dots().stream().map(dot -> dot.member().current()).toList();
        scales = IntStream.range(0, objectives.size())
                .mapToObj(objective -> Scale.of(objective, front, population))
                .toList();
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        for (Plot plot : plots(width, height)) {
            pen.fill(plot.area(), pen.theme().wash());
            paintAxes(pen, plot);
            paintPoints(pen, plot);
        }
        paintKey(pen, leftMargin());
    }

    /** The point of the front nearest to the pointer, if any is within reach. */
    Optional<Solution> pointAt(double x, double y, double width, double height) {
        List<Plot> plots = plots(width, height);
        ToDoubleFunction<Solution> distance = point -> plots.stream()
                .mapToDouble(plot -> at(plot, point).distance(x, y))
                .min()
                .orElseThrow();
        return front.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(point -> distance.applyAsDouble(point) <= GRAB_DISTANCE);
    }

    private List<Plot> plots(double width, double height) {
        int side = objectives.size() - 1;
        double left = leftMargin();
        double wide = Math.max(1, (width - left - 8) / side - GAP);
        double tall = Math.max(1, (height - KEY_HEIGHT - BOTTOM + GAP) / side - GAP);
        List<Plot> plots = new ArrayList<>();
        for (int row = 0; row < side; row++) {
            for (int column = 0; column <= row; column++)
                plots.add(new Plot(
                        column,
                        row + 1,
                        new Rectangle2D.Double(
                                left + column * (wide + GAP), KEY_HEIGHT + row * (tall + GAP), wide, tall)));
        }
        return plots;
    }

    private double leftMargin() {
        return 30
                + IntStream.range(1, objectives.size())
                        .mapToDouble(this::labelWidth)
                        .max()
                        .orElseThrow();
    }

    private double labelWidth(int objective) {
        return Pen.widthOf(
                objectives.get(objective).format(scales.get(objective).high()), Fonts.SMALL);
    }

    private Point2D at(Plot plot, Solution point) {
        return new Point2D.Double(x(plot, point.value(plot.across())), y(plot, point.value(plot.up())));
    }

    private double x(Plot plot, long value) {
        return plot.area().getX()
                + plot.area().getWidth() * scales.get(plot.across()).share(value);
    }

    private double y(Plot plot, long value) {
        return plot.area().getMaxY()
                - plot.area().getHeight() * scales.get(plot.up()).share(value);
    }

    /** Plots share their axes, so only the outer ones are labelled. */
    private void paintAxes(Pen pen, Plot plot) {
        Rectangle2D area = plot.area();
        Color ink = pen.theme().faintInk();
        boolean lowest = plot.up() == objectives.size() - 1;
        double room = labelWidth(plot.across());
        scales.get(plot.across()).marks((room + 14) / area.getWidth()).forEach(value -> {
            double x = Math.rint(x(plot, value));
            pen.box(x, area.getY(), 1, area.getHeight(), pen.theme().background());
            if (lowest && x < area.getMaxX() - room)
                pen.text(
                        objectives.get(plot.across()).format(value),
                        x,
                        area.getMaxY() + 9,
                        Pen.Align.CENTRE,
                        Fonts.SMALL,
                        ink);
        });
        scales.get(plot.up()).marks(24 / area.getHeight()).forEach(value -> {
            double y = Math.rint(y(plot, value));
            pen.box(area.getX(), y, area.getWidth(), 1, pen.theme().background());
            if (plot.across() == 0)
                pen.text(
                        objectives.get(plot.up()).format(value), area.getX() - 5, y, Pen.Align.RIGHT, Fonts.SMALL, ink);
        });
        if (lowest)
            pen.text(
                    objectives.get(plot.across()).title(),
                    area.getCenterX(),
                    area.getMaxY() + 24,
                    Pen.Align.CENTRE,
                    Fonts.SMALL,
                    ink);
        if (plot.across() == 0)
            pen.upwardText(objectives.get(plot.up()).title(), 14, area.getCenterY(), Fonts.SMALL, ink);
    }

    private void paintPoints(Pen pen, Plot plot) {
        double mark = Math.max(
                0.75, Math.sqrt(Math.min(plot.area().getWidth(), plot.area().getHeight()) / 220));
        for (Solution member : population) {
            if (plot.area().contains(at(plot, member))) paintMember(pen, at(plot, member), mark);
        }
        if (objectives.size() == 2) paintStaircase(pen, plot);
        for (Solution point : front) paintFrontPoint(pen, at(plot, point), mark);
        Point2D chosen = at(plot, shown);
        if (plot.area().contains(chosen))
            pen.outline(
                    Pen.circle(chosen.getX(), chosen.getY(), 7 * mark),
                    pen.theme().ink(),
                    1.6);
    }

    /** The edge of all that the front dominates. */
    private void paintStaircase(Pen pen, Plot plot) {
        Path2D stairs = new Path2D.Double();
        stairs.moveTo(at(plot, front.get(0)).getX(), plot.area().getY());
        for (Solution point : front) {
            Point2D corner = at(plot, point);
            stairs.lineTo(corner.getX(), stairs.getCurrentPoint().getY());
            stairs.lineTo(corner.getX(), corner.getY());
        }
        stairs.lineTo(plot.area().getMaxX(), stairs.getCurrentPoint().getY());
        pen.outline(stairs, Colours.translucent(pen.theme().accent(), 0.6), 1);
        stairs.lineTo(plot.area().getMaxX(), plot.area().getY());
        pen.fill(stairs, Colours.translucent(pen.theme().accent(), 0.07));
    }

    private static void paintMember(Pen pen, Point2D at, double mark) {
        pen.outline(
                Pen.circle(at.getX(), at.getY(), 2.4 * mark),
                Colours.translucent(pen.theme().warm(), 0.7),
                1);
    }

    private static void paintFrontPoint(Pen pen, Point2D at, double mark) {
        pen.fill(Pen.circle(at.getX(), at.getY(), 3.2 * mark), pen.theme().accent());
    }

    private static void paintKey(Pen pen, double left) {
        paintFrontPoint(pen, new Point2D.Double(left + 4, 9), 1);
        pen.text("Front", left + 12, 9, Pen.Align.LEFT, Fonts.SMALL, pen.theme().ink());
        paintMember(pen, new Point2D.Double(left + 58, 9), 1.2);
        pen.text(
                "Population",
                left + 66,
                9,
                Pen.Align.LEFT,
                Fonts.SMALL,
                pen.theme().ink());
    }
}
