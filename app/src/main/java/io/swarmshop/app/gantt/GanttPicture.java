package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.RoundNumbers;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.common.Ticks;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;

/** Paints a Gantt chart, for the screen and for every export. */
record GanttPicture(GanttChart chart, Viewport viewport, int highlightedJob) implements Picture {
    private static final double PIXELS_PER_TICK_LABEL = 70;

    @Override
    public void paint(Pen pen, double width, double height) {
        GanttGeometry geometry = geometry(width, height);
        paintRows(pen, geometry);
        paintAxis(pen, geometry);
        for (int row = geometry.firstRow(); row <= geometry.lastRow(); row++) paintBars(pen, geometry, row);
        paintEnd(pen, geometry);
    }

    GanttGeometry geometry(double width, double height) {
        return new GanttGeometry(chart, viewport, width, height);
    }

    private void paintRows(Pen pen, GanttGeometry geometry) {
        Font font = geometry.rowHeight() >= 14 ? Fonts.NORMAL : Fonts.TINY;
        int labelEvery = (int) Math.ceil(9.5 / geometry.rowHeight());
        for (int row = geometry.firstRow(); row <= geometry.lastRow(); row++) {
            double top = Math.max(GanttGeometry.TOP, geometry.y(row));
            double bottom = Math.min(geometry.bottom(), geometry.y(row + 1));
            if (row % 2 == 0)
                pen.box(
                        geometry.left(),
                        top,
                        geometry.right() - geometry.left(),
                        bottom - top,
                        pen.theme().wash());
            if (row % labelEvery == 0 && bottom - top > geometry.rowHeight() / 2) {
                String label = Pen.shortened(chart.rows().get(row).label(), font, geometry.left() - 20);
                pen.text(
                        label,
                        geometry.left() - 9,
                        (top + bottom) / 2,
                        Pen.Align.RIGHT,
                        font,
                        pen.theme().ink());
            }
        }
    }

    private void paintAxis(Pen pen, GanttGeometry geometry) {
        double labelWidth = Math.max(PIXELS_PER_TICK_LABEL, Pen.widthOf(Ticks.format(chart.end()), Fonts.SMALL) + 24);
        long step = RoundNumbers.atLeast(labelWidth * geometry.timePerPixel());
        for (long time = (long) Math.ceil(geometry.time(geometry.left()) / (double) step) * step;
                geometry.x(time) <= geometry.right();
                time += step) {
            double x = Math.rint(geometry.x(time));
            pen.box(
                    x,
                    GanttGeometry.TOP,
                    1,
                    geometry.bottom() - GanttGeometry.TOP + 4,
                    pen.theme().rule());
            pen.text(
                    Ticks.format(time),
                    x,
                    geometry.bottom() + 13,
                    Pen.Align.CENTRE,
                    Fonts.SMALL,
                    pen.theme().faintInk());
        }
        pen.box(
                geometry.left(),
                Math.rint(geometry.bottom()),
                geometry.right() - geometry.left(),
                1,
                pen.theme().rule());
    }

    private void paintBars(Pen pen, GanttGeometry geometry, int row) {
        double paintedUpTo = -1;
        for (Bar bar : chart.rows().get(row).bars()) {
            if (!geometry.shows(bar)) continue;
            Rectangle2D area = geometry.area(bar, row);
            // Where many bars share a pixel, one is enough.
            if (area.getMaxX() <= paintedUpTo && area.getWidth() <= 1) continue;
            paintedUpTo = area.getMaxX();
            paintBar(pen, bar, area);
        }
        if (highlightedJob == Selection.NONE) return;
        for (Bar bar : chart.rows().get(row).bars()) {
            if (bar.operation().job() == highlightedJob && geometry.shows(bar))
                pen.outline(geometry.area(bar, row), pen.theme().ink(), 1.6);
        }
    }

    private void paintBar(Pen pen, Bar bar, Rectangle2D area) {
        int job = bar.operation().job();
        boolean faded = highlightedJob != Selection.NONE && job != highlightedJob;
        Color colour = faded ? Colours.mix(Colours.ofJob(job), pen.theme().background(), 0.68) : Colours.ofJob(job);
        // The gap tells neighbours apart even when their colours are close.
        double width = area.getWidth() >= 4 ? area.getWidth() - 1 : area.getWidth();
        pen.box(area.getX(), area.getY(), width, area.getHeight(), colour);
        if (width < 7 || area.getHeight() < 8) return;
        Color ink = faded ? pen.theme().faintInk() : Colours.ON_JOB;
        Font font = area.getHeight() >= 15 ? Fonts.SMALL : Fonts.TINY;
        labelFor(job, font, width - 2)
                .ifPresent(label ->
                        pen.text(label, area.getX() + width / 2, area.getCenterY(), Pen.Align.CENTRE, font, ink));
    }

    /** The job's name, or in less room its number or its first letters. */
    private Optional<String> labelFor(int job, Font font, double room) {
        String name = chart.jobName(job);
        if (Pen.widthOf(name, font) <= room) return Optional.of(name);
        String brief = name.matches("\\p{Alpha}+ ?\\d+")
                ? name.replaceAll("\\D", "")
                : room >= 26 ? Pen.shortened(name, font, room) : name;
        return Optional.of(brief).filter(label -> Pen.widthOf(label, font) <= room);
    }

    private void paintEnd(Pen pen, GanttGeometry geometry) {
        double x = geometry.x(chart.end());
        if (x < geometry.left() || x > geometry.right()) return;
        pen.dashed(
                new Line2D.Double(x, GanttGeometry.TOP - 3, x, geometry.bottom()),
                pen.theme().ink(),
                1);
        pen.text(
                "ends at " + Ticks.format(chart.end()),
                x + 4,
                GanttGeometry.TOP - 11,
                Pen.Align.RIGHT,
                Fonts.SMALL,
                pen.theme().ink());
    }
}
