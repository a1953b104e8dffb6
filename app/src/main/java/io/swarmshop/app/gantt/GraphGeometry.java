package io.swarmshop.app.gantt;

import io.swarmshop.edit.internal.ScheduleGraph;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Shop;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Where a graph's operations and arcs lie in a pane. */
final class GraphGeometry {
    /** A box of this height has room for the head and the tail. */
    static final double TWO_LINES = 25;

    private static final double NAMES = 64;
    private static final double END = 26;
    private static final double TOTAL = 48;
    private static final double REACH = 7;
    private static final int SAMPLES = 60;

    final Point2D source;
    final Point2D sink;

    private final ScheduleGraph graph;
    private final double pitch;
    private final double rise;

    GraphGeometry(Shop shop, ScheduleGraph graph, double width, double height) {
        this.graph = graph;
        source = new Point2D.Double(NAMES, height / 2);
        sink = new Point2D.Double(width - TOTAL, height / 2);
        pitch = Math.max(1, width - NAMES - TOTAL - 2 * END)
                / shop.jobs().stream().mapToInt(job -> job.route().size()).max().orElseThrow();
        rise = height / shop.jobCount();
    }

    Rectangle2D boxOf(int vertex) {
        Operation operation = graph.vertices().get(vertex).operation();
        double width = Math.min(88, Math.max(0.58 * pitch, Math.min(50, 0.8 * pitch)));
        double height = Math.min(36, Math.max(0.55 * rise, Math.min(TWO_LINES, rise - 4)));
        return new Rectangle2D.Double(
                NAMES + END + (operation.step() + 0.5) * pitch - width / 2,
                (operation.job() + 0.5) * rise - height / 2,
                width,
                height);
    }

    /** A machine's arc bends to its left, so that it passes beside the operations between its ends. */
    QuadCurve2D curveOf(ScheduleGraph.Arc arc) {
        Rectangle2D from = boxOf(arc.from());
        Rectangle2D to = boxOf(arc.to());
        double across = to.getCenterX() - from.getCenterX();
        double down = to.getCenterY() - from.getCenterY();
        double length = Math.max(1, Math.hypot(across, down));
        double bend = !arc.onMachine()
                ? 0
                : Math.abs(down) < 1
                        ? 1.6 * from.getHeight()
                        : Math.abs(across) < 1 && Math.abs(down) > 1.5 * rise
                                ? 1.3 * from.getWidth()
                                : Math.min(0.12 * length, 0.6 * rise);
        return new QuadCurve2D.Double(
                from.getCenterX(),
                from.getCenterY(),
                from.getCenterX() + across / 2 + bend * down / length,
                from.getCenterY() + down / 2 - bend * across / length,
                to.getCenterX(),
                to.getCenterY());
    }

    /** Along the part of the arc that lies between its two boxes. */
    List<Point2D> pointsOf(ScheduleGraph.Arc arc) {
        QuadCurve2D curve = curveOf(arc);
        int samples = Math.max(SAMPLES, (int) curve.getP1().distance(curve.getP2()) / 2);
        List<Point2D> all = IntStream.rangeClosed(0, samples)
                .mapToObj(step -> pointOn(curve, (double) step / samples))
                .toList();
        List<Point2D> between = all.stream()
                .filter(point ->
                        !boxOf(arc.from()).contains(point) && !boxOf(arc.to()).contains(point))
                .toList();
        return between.size() < 2 ? all : between;
    }

    OptionalInt vertexAt(double x, double y) {
        return IntStream.range(0, graph.vertices().size())
                .filter(vertex -> boxOf(vertex).contains(x, y))
                .findFirst();
    }

    /** The nearest arc within reach. A machine's arc goes before a route's. */
    Optional<ScheduleGraph.Arc> arcAt(double x, double y) {
        ToDoubleFunction<ScheduleGraph.Arc> distance = arc -> pointsOf(arc).stream()
                .mapToDouble(point -> point.distance(x, y))
                .min()
                .orElseThrow();
        return graph.arcs().stream()
                .filter(arc -> vertexAt(x, y).isEmpty() && distance.applyAsDouble(arc) <= REACH)
                .min(Comparator.comparing((ScheduleGraph.Arc arc) -> !arc.onMachine())
                        .thenComparingDouble(distance));
    }

    private static Point2D pointOn(QuadCurve2D curve, double t) {
        double s = 1 - t;
        return new Point2D.Double(
                s * s * curve.getX1() + 2 * s * t * curve.getCtrlX() + t * t * curve.getX2(),
                s * s * curve.getY1() + 2 * s * t * curve.getCtrlY() + t * t * curve.getY2());
    }
}
