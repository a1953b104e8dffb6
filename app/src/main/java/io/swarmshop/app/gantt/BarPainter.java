package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.JobPaint;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.ShortNames;
import io.swarmshop.app.session.Selection;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Operation;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Paints the rows' contents. Each kind of bar has a shape or pattern of its own, so that colour is never the only signal. */
record BarPainter(Pen pen, GanttGeometry geometry, ShortNames labels, int highlightedJob, Set<Operation> critical) {
    private static final double HATCH_SPACING = 5;
    private static final double FADED = 0.68;

    void paintRow(Row row, int index) {
        if (row.stock() != null) paintStock(row.stock(), geometry.yInView(index), geometry.yInView(index + 1));
        double paintedUpTo = -1;
        for (Bar bar : row.bars()) {
            if (!geometry.shows(bar) || (bar.kind().isTimeOff() && geometry.x(bar.from()) == geometry.x(bar.to())))
                continue;
            Rectangle2D area = geometry.area(bar, index);
            // Where many bars share a pixel, one is enough.
            if (bar.kind() != Bar.Kind.DUE && area.getMaxX() <= paintedUpTo && area.getWidth() <= 1) continue;
            if (!bar.kind().isTimeOff()) paintedUpTo = area.getMaxX();
            if (bar.kind() == Bar.Kind.OFF)
                area.setRect(
                        area.getX(),
                        geometry.yInView(index),
                        area.getWidth(),
                        geometry.yInView(index + 1) - geometry.yInView(index));
            List<Bar> pieces =
                    area.getWidth() < 3 ? List.of(bar) : geometry.chart().piecesOf(bar);
            if (pieces.equals(List.of(bar))) paintBar(bar, area);
            else if (!pieces.isEmpty()) paintPieces(pieces, area, index);
        }
        if (highlightedJob == Selection.NONE || !critical.isEmpty()) return;
        for (Bar bar : row.bars()) {
            if (bar.job() == highlightedJob && bar.kind() == Bar.Kind.WORK && geometry.shows(bar))
                pen.outline(geometry.area(bar, index), pen.theme().ink(), 1.6);
        }
    }

    /** A thread joins them over the time off. */
    private void paintPieces(List<Bar> pieces, Rectangle2D whole, int row) {
        if (pieces.size() > 1 && pieces.get(0).kind() == Bar.Kind.WORK)
            pen.box(
                    whole.getX(),
                    Math.rint(whole.getCenterY()) - 1,
                    whole.getWidth(),
                    2,
                    paled(Colours.ofJob(pieces.get(0).tint()), isFaded(pieces.get(0)) ? FADED : 0));
        pieces.stream().filter(geometry::shows).forEach(piece -> paintBar(piece, geometry.area(piece, row)));
    }

    /** What the highlighted job waits for keeps its colour too. */
    private boolean isFaded(Bar bar) {
        return (highlightedJob != Selection.NONE || !critical.isEmpty())
                && bar.operation() != null
                && bar.job() != highlightedJob
                && !critical.contains(bar.operation())
                && geometry.chart()
                        .realShop()
                        .filter(shop -> shop.workshop().after(highlightedJob).contains(bar.job()))
                        .isEmpty();
    }

    /** Returns where it ends. */
    double paintKey(List<Bar.Kind> kinds) {
        double x = geometry.left();
        for (Bar.Kind kind : kinds) {
            paintShape(
                    kind,
                    new Rectangle2D.Double(x, kind == Bar.Kind.LATE ? 9 : 5, 18, 9),
                    Colours.ofJob(Selection.NONE));
            pen.text(
                    kind.key,
                    x + 22,
                    9,
                    Pen.Align.LEFT,
                    Fonts.SMALL,
                    pen.theme().faintInk());
            x += Pen.widthOf(kind.key, Fonts.SMALL) + 36;
        }
        return x;
    }

    private void paintBar(Bar bar, Rectangle2D whole) {
        boolean faded = isFaded(bar);
        Color colour = faded ? paled(Colours.ofJob(bar.tint()), FADED) : Colours.ofJob(bar.tint());
        // The gap tells neighbours apart even when their colours are close.
        double width = whole.getWidth() >= 4 ? whole.getWidth() - 1 : whole.getWidth();
        Rectangle2D area = new Rectangle2D.Double(whole.getX(), whole.getY(), width, whole.getHeight());
        if (bar.kind() == Bar.Kind.WORK) JobPaint.fill(pen, area, bar.tint(), faded ? FADED : 0);
        else paintShape(bar.kind(), area, colour);
        if (width < 7 || area.getHeight() < 8) return;
        Color ink = faded
                ? pen.theme().faintInk()
                : bar.kind() == Bar.Kind.WORK ? Colours.ON_JOB : pen.theme().ink();
        boolean isLarge = area.getHeight() >= 44 && Pen.widthOf(bar.label(), Fonts.LARGE) <= width - 8;
        Font font = isLarge ? Fonts.LARGE : area.getHeight() >= 15 ? Fonts.SMALL : Fonts.TINY;
        String label = fitted(bar, font, width - 5);
        if (label.isEmpty()) {
            font = Fonts.TINY;
            label = fitted(bar, font, width - 1);
        }
        String upright = bar.isMovable() && width >= 8 ? fitted(bar, Fonts.TINY, area.getHeight() - 3) : "";
        // A cut name says less than a whole one on end.
        if (!upright.isEmpty()
                && (label.isEmpty()
                        || (upright.equals(bar.label())
                                && label.length() < 4
                                && !label.matches("\\d+|" + Pattern.quote(upright))))) {
            pen.upwardText(upright, area.getCenterX(), area.getCenterY(), Fonts.TINY, ink);
            return;
        }
        if (label.isEmpty()) return;
        if (bar.kind() == Bar.Kind.WORK
                && geometry.isTime()
                && geometry.chart().times().clock().isEmpty()) paintTimes(bar, area, Pen.widthOf(label, font), ink);
        if (bar.kind() == Bar.Kind.SETUP) {
            double plate = Pen.widthOf(label, font) + 2;
            pen.box(
                    area.getCenterX() - plate / 2,
                    area.getCenterY() - 6,
                    plate,
                    12,
                    pen.theme().background());
        }
        pen.text(label, area.getCenterX(), area.getCenterY(), Pen.Align.CENTRE, font, ink);
    }

    /** In the lower corners: below the label in a tall bar, and beside it in a low one. */
    private void paintTimes(Bar bar, Rectangle2D area, double labelWidth, Color ink) {
        String from = Ticks.format(bar.from());
        String to = Ticks.format(bar.to());
        double widest = Math.max(Pen.widthOf(from, Fonts.TINY), Pen.widthOf(to, Fonts.TINY));
        boolean whole = geometry.x(bar.from()) >= geometry.left() && geometry.x(bar.to()) <= geometry.right();
        if (!whole
                || area.getHeight() < 12
                || 2 * widest
                                + 12
                                + (area.getHeight() >= (Colours.cueOf(bar.tint()) > 0 ? 42 : 36) ? 0 : labelWidth + 10)
                        > area.getWidth()) return;
        double y = area.getMaxY() - (Colours.cueOf(bar.tint()) > 0 ? 9 : 6);
        pen.figure(from, area.getX() + 3, y, Pen.Align.LEFT, Fonts.TINY, ink);
        pen.figure(to, area.getMaxX() - 3, y, Pen.Align.RIGHT, Fonts.TINY, ink);
    }

    private void paintShape(Bar.Kind kind, Rectangle2D area, Color colour) {
        switch (kind) {
            case WORK -> pen.fill(area, colour);
            case BAND -> {
                pen.fill(area, paled(colour, 0.6));
                double edge = Math.min(3, area.getHeight() / 5);
                pen.box(area.getX(), area.getMaxY() - edge, area.getWidth(), edge, colour);
            }
            case UNDERLINE ->
                pen.box(area.getX(), area.getMaxY() + 1, area.getWidth(), Math.min(3, area.getHeight() / 8), colour);
            case SETUP -> hatch(area);
            case OFF -> pen.fill(area, Colours.translucent(pen.theme().ink(), 0.07));
            case BREAK -> {
                pen.fill(
                        area,
                        paled(pen.theme().ink(), geometry.chart().realShop().isPresent() ? 0.76 : 0.9));
                pen.box(
                        area.getX(),
                        Math.rint(area.getCenterY()),
                        area.getWidth(),
                        1,
                        paled(pen.theme().ink(), 0.72));
            }
            case LATE ->
                pen.box(
                        area.getX(),
                        area.getY() - 1,
                        area.getWidth(),
                        Math.max(1.5, Math.min(4, area.getHeight() / 4)),
                        pen.theme().alarm());
            case DUE ->
                pen.fill(
                        pointer(area.getCenterX(), area.getY() - 1, Math.max(4, Math.min(9, area.getHeight()))),
                        pen.theme().ink());
            case BLOCKED -> {
                pen.fill(area, paled(colour, 0.7));
                pen.box(
                        area.getX(),
                        Math.rint(area.getCenterY()) - 1,
                        area.getWidth(),
                        2,
                        pen.theme().alarm());
            }
            case REFUSED -> {
                pen.fill(area, paled(colour, 0.8));
                pen.dashed(area, pen.theme().alarm(), 1);
            }
        }
    }

    private static Shape pointer(double x, double top, double size) {
        Path2D triangle = new Path2D.Double();
        triangle.moveTo(x - size / 2, top);
        triangle.lineTo(x + size / 2, top);
        triangle.lineTo(x, top + size);
        triangle.closePath();
        return triangle;
    }

    /** The lines are cut by hand, as a clip for each of a thousand setups would be slow on a canvas. */
    private void hatch(Rectangle2D area) {
        pen.fill(area, paled(pen.theme().faintInk(), area.getWidth() < 3 || area.getHeight() < 4 ? 0.5 : 0.85));
        if (area.getWidth() < 3 || area.getHeight() < 4) return;
        Path2D lines = new Path2D.Double();
        for (double reach = HATCH_SPACING / 2; reach < area.getWidth() + area.getHeight(); reach += HATCH_SPACING) {
            double across = Math.min(reach, area.getWidth());
            double down = Math.min(reach, area.getHeight());
            lines.moveTo(area.getX() + across, area.getY() + reach - across);
            lines.lineTo(area.getX() + reach - down, area.getY() + down);
        }
        pen.outline(lines, paled(pen.theme().faintInk(), 0.25), 0.8);
    }

    private void paintStock(Row.Stock stock, double top, double bottom) {
        double perPallet =
                Math.max(0, bottom - top - 15) / (double) Math.max(1, Math.max(stock.capacity(), stock.peak()));
        Path2D steps = new Path2D.Double();
        steps.moveTo(geometry.left(), bottom);
        stock.levels().forEach((time, level) -> {
            steps.lineTo(geometry.xInView(time), steps.getCurrentPoint().getY());
            steps.lineTo(geometry.xInView(time), bottom - perPallet * (double) level);
        });
        pen.fill(steps, Colours.translucent(pen.theme().accent(), 0.25));
        pen.outline(steps, pen.theme().accent(), 1.2);
        double limit = bottom - perPallet * (double) stock.capacity();
        pen.dashed(
                new Line2D.Double(geometry.left(), limit, geometry.right(), limit),
                pen.theme().alarm(),
                1);
        pen.text(
                "capacity " + Ticks.format(stock.capacity()) + ", peak " + Ticks.format(stock.peak()),
                geometry.left() + 4,
                limit - 7,
                Pen.Align.LEFT,
                Fonts.SMALL,
                pen.theme().faintInk());
    }

    private Color paled(Color colour, double share) {
        return Colours.mix(colour, pen.theme().background(), share);
    }

    private String fitted(Bar bar, Font font, double room) {
        if (bar.isMovable()) return labels.fitted(bar.label(), font, room);
        return Pen.widthOf(bar.label(), font) <= room
                ? bar.label()
                : room >= 26 ? Pen.shortened(bar.label(), font, room) : "";
    }
}
