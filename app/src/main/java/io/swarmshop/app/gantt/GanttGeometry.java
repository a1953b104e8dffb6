package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.common.Ticks;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Where times and rows fall in a picture of some size. */
final class GanttGeometry {
    static final double TOP = 20;
    private static final double AXIS_HEIGHT = 24;
    private static final double RIGHT_MARGIN = 16;
    private static final double TALLEST_ROW = 64;

    private final GanttChart chart;
    private final double left;
    private final double right;
    private final double bottom;
    private final double firstTime;
    private final double timePerPixel;
    private final double firstRow;
    private final double rowHeight;

    GanttGeometry(GanttChart chart, Viewport viewport, double width, double height) {
        this.chart = chart;
        double widestLabel = chart.rows().stream()
                .mapToDouble(row -> Pen.widthOf(row.label(), Fonts.NORMAL))
                .max()
                .orElse(0);
        left = Math.ceil(Math.min(widestLabel, width / 5) + 24);
        right = Math.max(left + 1, width - RIGHT_MARGIN);
        double span = (double) Math.max(Ticks.PER_UNIT, chart.end()) * 1.005;
        firstTime = viewport.time().from() * span;
        timePerPixel = viewport.time().size() * span / (right - left);
        double rowsInView = viewport.rows().size() * chart.rows().size();
        firstRow = viewport.rows().from() * chart.rows().size();
        rowHeight = Math.min(TALLEST_ROW, Math.max(1, height - TOP - AXIS_HEIGHT) / rowsInView);
        bottom = TOP + rowsInView * rowHeight;
    }

    double left() {
        return left;
    }

    double right() {
        return right;
    }

    double bottom() {
        return bottom;
    }

    double rowHeight() {
        return rowHeight;
    }

    double timePerPixel() {
        return timePerPixel;
    }

    double x(long time) {
        return left + ((double) time - firstTime) / timePerPixel;
    }

    double time(double x) {
        return firstTime + (x - left) * timePerPixel;
    }

    /** The top of a row. */
    double y(int row) {
        return TOP + (row - firstRow) * rowHeight;
    }

    int firstRow() {
        return (int) firstRow;
    }

    int lastRow() {
        return Math.min(chart.rows().size() - 1, rowAt(bottom - 0.01));
    }

    int rowAt(double y) {
        return (int) Math.floor(firstRow + (y - TOP) / rowHeight);
    }

    /** The part of a bar that is in view, on whole pixels so that its edges are sharp. */
    Rectangle2D area(Bar bar, int row) {
        double inset = rowHeight >= 8 ? Math.min(5, rowHeight * 0.1) : 0;
        double x1 = Math.rint(Math.max(left, x(bar.from())));
        double x2 = Math.rint(Math.min(right, x(bar.to())));
        double y1 = Math.rint(Math.max(TOP, y(row) + inset));
        double y2 = Math.rint(Math.min(bottom, y(row + 1) - inset));
        return new Rectangle2D.Double(x1, y1, Math.max(1, x2 - x1), Math.max(0, y2 - y1));
    }

    boolean shows(Bar bar) {
        return x(bar.to()) >= left && x(bar.from()) <= right;
    }

    Optional<Bar> barAt(double x, double y) {
        if (x < left || x > right || y < TOP || y >= bottom) return Optional.empty();
        double time = time(x);
        ToDoubleFunction<Bar> distance = bar -> Math.max((double) bar.from() - time, time - (double) bar.to());
        return chart.rows().get(Math.min(lastRow(), rowAt(y))).bars().stream()
                .filter(bar -> distance.applyAsDouble(bar) <= 2 * timePerPixel)
                .min(Comparator.comparingDouble(distance));
    }
}
