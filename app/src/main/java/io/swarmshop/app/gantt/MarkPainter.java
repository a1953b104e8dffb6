package io.swarmshop.app.gantt;

import io.swarmshop.app.controls.Words;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.model.Operation;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Paints what lies over the bars: the critical path, the selection, the time cursor and a bar being dragged. */
record MarkPainter(Pen pen, GanttChart chart, GanttGeometry geometry, Marks marks) {
    void paint() {
        Map<Operation, Rectangle2D> areas = areasOfMarked();
        paintCriticalPath(areas);
        marks.moved().stream()
                .map(areas::get)
                .filter(Objects::nonNull)
                .forEach(area -> pen.outline(
                        area, pen.theme().ink(), area.getWidth() < 4 ? 0.6 : area.getHeight() < 20 ? 1 : 1.6));
        marks.cursor().ifPresent(this::paintCursor);
        marks.selected()
                .map(areas::get)
                .ifPresent(area -> pen.outline(area, pen.theme().accent(), 3));
        marks.rivalEnd().ifPresent(this::paintRival);
        marks.ghost().ifPresent(this::paintGhost);
    }

    private Map<Operation, Rectangle2D> areasOfMarked() {
        Set<Operation> marked = new HashSet<>(marks.prominent());
        marks.selected().ifPresent(marked::add);
        Map<Operation, Rectangle2D> areas = new HashMap<>();
        for (int row = geometry.firstRow(); row <= geometry.lastRow() && !marked.isEmpty(); row++) {
            for (Bar bar : chart.rows().get(row).bars()) {
                if (bar.isMovable() && geometry.shows(bar) && marked.contains(bar.operation()))
                    areas.put(bar.operation(), geometry.area(bar, row));
            }
        }
        return areas;
    }

    private void paintCriticalPath(Map<Operation, Rectangle2D> areas) {
        Rectangle2D before = null;
        for (Operation operation : marks.criticalPath()) {
            Rectangle2D area = areas.get(operation);
            if (area != null) pen.outline(area, pen.theme().ink(), area.getWidth() < 4 ? 0.6 : 1.6);
            if (area != null && before != null)
                pen.line(
                        before.getMaxX(),
                        before.getCenterY(),
                        area.getX(),
                        area.getCenterY(),
                        pen.theme().ink(),
                        1.6);
            before = area;
        }
    }

    private void paintCursor(long time) {
        double x = geometry.xInView(time);
        pen.box(
                x,
                GanttGeometry.TOP,
                geometry.right() - x,
                geometry.bottom() - GanttGeometry.TOP,
                Colours.translucent(pen.theme().background(), 0.75));
        pen.line(x, GanttGeometry.TOP, x, geometry.bottom() + 4, pen.theme().accent(), 2);
        if (chart.axis().isTime())
            plate(
                    chart.times().moment(time),
                    x,
                    geometry.bottom() + 13,
                    pen.theme().accent());
    }

    private void paintRival(long end) {
        double x = geometry.x(end);
        if (end == chart.axis().end() || x < geometry.left() || x > geometry.right()) return;
        pen.dashed(
                new Line2D.Double(x, GanttGeometry.TOP, x, geometry.bottom() + 4),
                pen.theme().good(),
                1.4);
        plate(
                "solver " + chart.times().moment(end),
                x,
                geometry.bottom() + 13,
                pen.theme().good());
    }

    private void paintOffer(int row, long time) {
        double top = geometry.yInView(row);
        Rectangle2D band = new Rectangle2D.Double(
                geometry.left(), top + 1, geometry.right() - geometry.left(), geometry.yInView(row + 1) - top - 2);
        if (band.getHeight() <= 0) return;
        pen.fill(band, Colours.translucent(pen.theme().good(), 0.12));
        pen.outline(band, pen.theme().good(), 1.2);
        plate(
                "takes " + chart.times().work(time),
                geometry.right() - (chart.times().clock().isPresent() ? 56 : 30),
                band.getCenterY(),
                pen.theme().good());
    }

    private void paintGhost(Marks.Ghost ghost) {
        ghost.offers().forEach(this::paintOffer);
        Color colour = ghost.refused() ? pen.theme().alarm() : pen.theme().ink();
        pen.fill(ghost.area(), Colours.translucent(Colours.ofJob(ghost.tint()), 0.55));
        pen.dashed(ghost.area(), colour, 1.2);
        plate(
                Words.capitalised(ghost.verdict()),
                ghost.area().getCenterX(),
                Math.max(10, ghost.area().getY() - 14),
                colour);
    }

    private void plate(String text, double centre, double middle, Color colour) {
        String shown = Pen.shortened(text, Fonts.SMALL, geometry.right() - 16);
        double half = Pen.widthOf(shown, Fonts.SMALL) / 2 + 6;
        double x = Math.max(half, Math.min(geometry.right() + 10 - half, centre));
        pen.fill(new RoundRectangle2D.Double(x - half, middle - 9, 2 * half, 18, 6, 6), colour);
        pen.figure(shown, x, middle, Pen.Align.CENTRE, Fonts.SMALL, pen.theme().background());
    }
}
