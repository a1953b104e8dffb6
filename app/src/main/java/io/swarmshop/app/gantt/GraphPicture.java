package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.ShortNames;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.internal.ScheduleGraph;
import io.swarmshop.model.Job;
import io.swarmshop.model.Shop;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A disjunctive graph with a row for each job. Straight arcs are routes, and bent ones a machine's order.
 *
 * @param selected the index of a vertex, or -1; the other machines' arcs then fade
 * @param pointed the arc under the pointer
 */
record GraphPicture(Shop shop, ScheduleGraph graph, int selected, Optional<ScheduleGraph.Arc> pointed)
        implements Picture {
    /** Beyond this many undecided pairs, their dashes would hide the rest. */
    private static final int MOST_PAIRS = 60;

    GraphGeometry geometry(double width, double height) {
        return new GraphGeometry(shop, graph, width, height);
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        GraphGeometry geometry = geometry(width, height);
        paintUndecided(pen, geometry);
        paintEnds(pen, geometry);
        graph.arcs().stream().sorted(Comparator.comparing(this::standsOut)).forEach(arc -> paint(pen, geometry, arc));
        for (int index = 0; index < graph.vertices().size(); index++) paint(pen, geometry, index);
    }

    private boolean standsOut(ScheduleGraph.Arc arc) {
        return graph.isCritical(arc) || graph.cycle().contains(arc) || pointed.equals(Optional.of(arc));
    }

    private int machineOf(int vertex) {
        return graph.vertices().get(vertex).operation().machine();
    }

    private void paint(Pen pen, GraphGeometry geometry, ScheduleGraph.Arc arc) {
        Theme theme = pen.theme();
        boolean inCycle = graph.cycle().contains(arc);
        Color colour = inCycle
                ? theme.alarm()
                : arc.onMachine()
                        ? colourOf(theme, machineOf(arc.from()))
                        : graph.isCritical(arc) ? theme.ink() : theme.faintInk();
        boolean fades = graph.cycle().isEmpty()
                ? arc.onMachine()
                        && selected >= 0
                        && machineOf(selected) != machineOf(arc.from())
                        && !pointed.equals(Optional.of(arc))
                : !inCycle;
        Color shown = Colours.translucent(colour, fades ? 0.18 : standsOut(arc) ? 1 : 0.7);
        double thickness = standsOut(arc) ? 3 : 1.2;
        List<Point2D> points = geometry.pointsOf(arc);
        Point2D tip = points.get(points.size() - 1);
        int neck = IntStream.iterate(points.size() - 1, index -> index > 0, index -> index - 1)
                .filter(index -> points.get(index).distance(tip) >= 8)
                .findFirst()
                .orElse(0);
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).getX(), points.get(0).getY());
        points.subList(0, neck + 1).forEach(point -> path.lineTo(point.getX(), point.getY()));
        pen.outline(path, shown, thickness);
        pen.arrow(
                points.get(neck).getX(),
                points.get(neck).getY(),
                tip.getX(),
                tip.getY(),
                shown,
                Math.max(2, thickness));
    }

    /** Red is kept for cycles. */
    private static Color colourOf(Theme theme, int machine) {
        return theme.series(machine < 4 ? machine : machine + 2);
    }

    private void paint(Pen pen, GraphGeometry geometry, int index) {
        Theme theme = pen.theme();
        ScheduleGraph.Vertex vertex = graph.vertices().get(index);
        Rectangle2D box = geometry.boxOf(index);
        Color colour = colourOf(theme, machineOf(index));
        RoundRectangle2D shape =
                new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 8, 8);
        pen.fill(shape, Colours.mix(colour, theme.background(), index == selected ? 0.6 : 0.88));
        pen.outline(
                shape,
                graph.isCritical(vertex) || index == selected ? theme.ink() : colour,
                graph.isCritical(vertex) ? 2.2 : 1);
        boolean twoLines = box.getHeight() >= GraphGeometry.TWO_LINES;
        String time = " " + Ticks.format(vertex.time());
        String machine = ShortNames.ofMachines(shop.machineNames())
                .fitted(
                        shop.machineNames().get(machineOf(index)),
                        Fonts.SMALL,
                        box.getWidth() - 8 - Pen.widthOf(time, Fonts.BOLD));
        double y = twoLines ? box.getY() + 0.3 * box.getHeight() : box.getCenterY();
        pen.text(machine, box.getX() + 4, y, Pen.Align.LEFT, Fonts.SMALL, theme.ink());
        pen.text(time, box.getMaxX() - 4, y, Pen.Align.RIGHT, Fonts.BOLD, theme.ink());
        if (!twoLines || !graph.cycle().isEmpty()) return;
        pen.figure(
                Ticks.format(vertex.head()),
                box.getX() + 4,
                box.getY() + 0.74 * box.getHeight(),
                Pen.Align.LEFT,
                box.getWidth() > 60 ? Fonts.SMALL : Fonts.TINY,
                theme.faintInk());
        pen.figure(
                Ticks.format(vertex.tail()),
                box.getMaxX() - 4,
                box.getY() + 0.74 * box.getHeight(),
                Pen.Align.RIGHT,
                box.getWidth() > 60 ? Fonts.SMALL : Fonts.TINY,
                theme.faintInk());
    }

    /** The jobs' names, and the source and the sink with their arcs. */
    private void paintEnds(Pen pen, GraphGeometry geometry) {
        Theme theme = pen.theme();
        for (int index = 0; index < graph.vertices().size(); index++) {
            ScheduleGraph.Vertex vertex = graph.vertices().get(index);
            Job job = shop.jobs().get(vertex.operation().job());
            Rectangle2D box = geometry.boxOf(index);
            if (vertex.operation().step() == 0) {
                pen.text(
                        ShortNames.ofJobs(shop.jobNames())
                                .fitted(job.name(), Fonts.NORMAL, geometry.source.getX() - 18),
                        8,
                        box.getCenterY(),
                        Pen.Align.LEFT,
                        Fonts.NORMAL,
                        theme.ink());
                paintEnd(
                        pen,
                        geometry.source,
                        box.getX(),
                        box.getCenterY(),
                        graph.isCritical(vertex) && vertex.head() == job.release());
            }
            if (vertex.operation().step() == job.route().size() - 1)
                paintEnd(
                        pen,
                        geometry.sink,
                        box.getMaxX(),
                        box.getCenterY(),
                        graph.isCritical(vertex) && vertex.tail() == 0);
        }
        for (Point2D end : List.of(geometry.source, geometry.sink))
            pen.fill(Pen.circle(end.getX(), end.getY(), 5), theme.ink());
        if (graph.cycle().isEmpty())
            pen.figure(
                    Ticks.format(graph.length()),
                    geometry.sink.getX() + 9,
                    geometry.sink.getY(),
                    Pen.Align.LEFT,
                    Fonts.BOLD,
                    theme.ink());
    }

    private static void paintEnd(Pen pen, Point2D end, double x, double y, boolean isCritical) {
        pen.line(
                end.getX(),
                end.getY(),
                x,
                y,
                isCritical ? pen.theme().ink() : pen.theme().rule(),
                isCritical ? 3 : 1);
    }

    /** The pairs of a machine that has no order yet. */
    private void paintUndecided(Pen pen, GraphGeometry geometry) {
        Set<Integer> ordered = graph.arcs().stream()
                .filter(ScheduleGraph.Arc::onMachine)
                .map(arc -> machineOf(arc.from()))
                .collect(Collectors.toSet());
        List<ScheduleGraph.Arc> pairs = IntStream.range(0, graph.vertices().size())
                .boxed()
                .flatMap(to -> IntStream.range(0, to)
                        .filter(from -> machineOf(from) == machineOf(to) && !ordered.contains(machineOf(to)))
                        .mapToObj(from -> new ScheduleGraph.Arc(from, to, true)))
                .toList();
        for (ScheduleGraph.Arc pair : pairs.size() <= MOST_PAIRS ? pairs : List.<ScheduleGraph.Arc>of())
            pen.dashed(
                    geometry.curveOf(pair),
                    Colours.translucent(colourOf(pen.theme(), machineOf(pair.from())), 0.45),
                    1);
    }
}
