package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.RoundNumbers;
import io.swarmshop.app.draw.ShortNames;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.common.Ticks;
import java.awt.Font;
import java.awt.geom.Line2D;

/** Paints what surrounds the bars: stripes, the names of rows and stages, and the axis. */
record FramePainter(Pen pen, GanttChart chart, GanttGeometry geometry) {
    private static final double PIXELS_PER_TICK_LABEL = 70;
    private static final double SMALLEST_LABEL = 9.5;

    void paintBehind() {
        int stripe = 0;
        for (int first = 0, next = 1; first <= geometry.lastRow(); first = next++, stripe++) {
            String group = chart.rows().get(first).group();
            while (!group.isEmpty()
                    && next < chart.rows().size()
                    && chart.rows().get(next).group().equals(group)) next++;
            if (next > geometry.firstRow())
                paintGroup(
                        group,
                        geometry.yInView(first),
                        geometry.yInView(next),
                        stripe % 2 == 0 && !chart.key().contains(Bar.Kind.OFF));
        }
        paintLabels();
        if (chart.axis().isTime()) paintAxis();
    }

    /** Its words keep clear of the key. */
    void paintEnd(double keyEnd) {
        double x = geometry.x(chart.axis().end());
        if (x < geometry.left() || x > geometry.right()) return;
        if (chart.axis().isTime())
            pen.dashed(
                    new Line2D.Double(x, GanttGeometry.TOP - 3, x, geometry.bottom()),
                    pen.theme().ink(),
                    1);
        pen.figure(
                chart.axis().summary(),
                Math.max(x + 4, keyEnd + Pen.widthOf(chart.axis().summary(), Fonts.SMALL)),
                GanttGeometry.TOP - 11,
                Pen.Align.RIGHT,
                Fonts.SMALL,
                pen.theme().ink());
    }

    private void paintGroup(String name, double top, double bottom, boolean striped) {
        if (striped)
            pen.box(
                    geometry.left(),
                    top,
                    geometry.right() - geometry.left(),
                    bottom - top,
                    pen.theme().wash());
        if (chart.key().contains(Bar.Kind.OFF))
            pen.box(
                    geometry.left(),
                    Math.rint(top),
                    geometry.right() - geometry.left(),
                    1,
                    pen.theme().wash());
        if (name.isEmpty() || bottom - top < SMALLEST_LABEL) return;
        double bracket = geometry.bracket();
        pen.box(bracket, top + 2, 1, bottom - top - 4, pen.theme().faintInk());
        pen.text(
                Pen.shortened(name, Fonts.NORMAL, bracket - 12),
                bracket - 7,
                (top + bottom) / 2,
                Pen.Align.RIGHT,
                Fonts.NORMAL,
                pen.theme().ink());
    }

    private void paintLabels() {
        int every = (int) Math.ceil(SMALLEST_LABEL / geometry.rowHeight());
        Font font = geometry.rowHeight() >= 14 ? Fonts.NORMAL : Fonts.TINY;
        for (int index = geometry.firstRow(); index <= geometry.lastRow(); index++) {
            Row row = chart.rows().get(index);
            double top = geometry.yInView(index);
            double bottom = geometry.yInView(index + 1);
            boolean crowded = row.weight() <= 1
                    && every > 1
                    && (index % every != 0 || !row.group().isEmpty());
            if (crowded || bottom - top < row.weight() * geometry.rowHeight() / 2) continue;
            pen.text(
                    labelOf(row, font),
                    geometry.left() - 9,
                    (top + bottom) / 2,
                    Pen.Align.RIGHT,
                    font,
                    row.group().isEmpty() ? pen.theme().ink() : pen.theme().faintInk());
        }
    }

    /** A cut at the end could drop the number that tells two rows apart. */
    private String labelOf(Row row, Font font) {
        double room = geometry.labelWidth() + 1;
        if (Pen.widthOf(row.label(), font) <= room) return row.label();
        String brief = ShortNames.ofMachines(chart.rows().stream()
                        .map(Row::label)
                        .filter(label -> !label.isEmpty())
                        .distinct()
                        .toList())
                .fitted(row.label(), font, room);
        return brief.isEmpty() ? Pen.shortened(row.label(), font, room) : brief;
    }

    private void paintAxis() {
        chart.times().clock().ifPresentOrElse(clock -> new DateAxis(pen, geometry, clock).paint(), this::paintNumbers);
        pen.box(
                geometry.left(),
                Math.rint(geometry.bottom()),
                geometry.right() - geometry.left(),
                1,
                pen.theme().rule());
    }

    private void paintNumbers() {
        double labelWidth = Math.max(
                PIXELS_PER_TICK_LABEL, Pen.widthOf(Ticks.format(chart.axis().end()), Fonts.SMALL) + 24);
        long step = RoundNumbers.atLeast(labelWidth * geometry.timePerPixel());
        long first = (long) Math.ceil(geometry.time(geometry.left()) / (double) step) * step;
        for (long time = first; geometry.x(time) <= geometry.right(); time += step) {
            double x = Math.rint(geometry.x(time));
            pen.box(
                    x,
                    GanttGeometry.TOP,
                    1,
                    geometry.bottom() - GanttGeometry.TOP + 4,
                    pen.theme().rule());
            pen.figure(
                    Ticks.format(time),
                    x,
                    geometry.bottom() + 13,
                    Pen.Align.CENTRE,
                    Fonts.SMALL,
                    pen.theme().faintInk());
        }
    }
}
