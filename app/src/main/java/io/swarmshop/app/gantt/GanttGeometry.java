package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.common.Ticks;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Where times and rows fall in a picture of some size. */
final class GanttGeometry {
    static final double TOP = 20;
    private static final double AXIS_HEIGHT = 24;
    private static final double RIGHT_MARGIN = 16;
    private static final double TALLEST_ROW = 64;

    private final GanttChart chart;
    private final double labelWidth;
    private final double bracket;
    private final double left;
    private final double right;
    private final double bottom;
    private final double firstTime;
    private final double timePerPixel;
    private final double firstDepth;
    private final double rowHeight;

    GanttGeometry(GanttChart chart, Viewport viewport, double width, double height) {
        this.chart = chart;
        labelWidth = Math.min(widest(Row::label), width / 5);
        double groupWidth = Math.min(widest(Row::group), width / 5);
        double groupedLabelWidth = widest(row -> row.group().isEmpty() ? "" : row.label());
        left = Math.ceil(Math.max(labelWidth, groupWidth > 0 ? groupWidth + groupedLabelWidth + 14 : 0) + 24);
        bracket = Math.rint(left - groupedLabelWidth - (groupedLabelWidth > 0 ? 15 : 6));
        right = Math.max(left + 1, width - RIGHT_MARGIN);
        double span = spanOf(chart);
        firstTime = (double) chart.fold().positionOf(chart.axis().start())
                + viewport.time().from() * span;
        timePerPixel = viewport.time().size() * span / (right - left);
        double weightInView = viewport.rows().size() * chart.weight();
        firstDepth = viewport.rows().from() * chart.weight();
        rowHeight = Math.min(
                TALLEST_ROW, Math.max(1, height - TOP - (chart.axis().isTime() ? AXIS_HEIGHT : 8)) / weightInView);
        bottom = TOP + weightInView * rowHeight;
    }

    /** What a whole viewport shows, along the folded axis. */
    static double spanOf(GanttChart chart) {
        return (double) Math.max(
                        Ticks.PER_UNIT,
                        chart.fold().positionOf(chart.reach())
                                - chart.fold().positionOf(chart.axis().start()))
                * 1.005;
    }

    GanttChart chart() {
        return chart;
    }

    private double widest(Function<Row, String> text) {
        return chart.rows().stream()
                .map(text)
                .distinct()
                .mapToDouble(each -> Pen.widthOf(each, Fonts.NORMAL))
                .max()
                .orElse(0);
    }

    boolean isTime() {
        return chart.axis().isTime();
    }

    double labelWidth() {
        return labelWidth;
    }

    /** Where the line stands that gathers a group's rows, between its name and theirs. */
    double bracket() {
        return bracket;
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

    /** The height of an ordinary row. */
    double rowHeight() {
        return rowHeight;
    }

    double timePerPixel() {
        return timePerPixel;
    }

    double x(long time) {
        return left + ((double) chart.fold().positionOf(time) - firstTime) / timePerPixel;
    }

    /** Like {@link #x}, but never outside the view. */
    double xInView(long time) {
        return Math.max(left, Math.min(right, x(time)));
    }

    double time(double x) {
        return chart.fold().timeAt(firstTime + (x - left) * timePerPixel);
    }

    /** The top of a row. */
    double y(int row) {
        return TOP + (chart.weightAbove(row) - firstDepth) * rowHeight;
    }

    /** Like {@link #y}, but never outside the view. */
    double yInView(int row) {
        return Math.max(TOP, Math.min(bottom, y(row)));
    }

    int firstRow() {
        return rowAt(TOP + 0.01);
    }

    int lastRow() {
        return rowAt(bottom - 0.01);
    }

    int rowAt(double y) {
        return chart.rowAt(firstDepth + (y - TOP) / rowHeight);
    }

    /** The part of a bar that is in view, on whole pixels so that its edges are sharp. */
    Rectangle2D area(Bar bar, int row) {
        double height = y(row + 1) - y(row);
        double inset = height >= 8 ? Math.min(5, height * 0.1) : 0;
        double x1 = Math.rint(xInView(bar.from()));
        double x2 = Math.rint(xInView(bar.to()));
        double y1 = Math.rint(Math.max(TOP, y(row) + inset));
        // Rounding both edges would make equal rows differ by a pixel, and some would lose their labels.
        double lowerEdge = inset > 0 ? Math.rint(y(row) + inset) + Math.rint(height - 2 * inset) : y(row + 1);
        double y2 = Math.rint(Math.min(bottom, lowerEdge));
        return new Rectangle2D.Double(x1, y1, Math.max(1, x2 - x1), Math.max(0, y2 - y1));
    }

    boolean shows(Bar bar) {
        return x(bar.to()) >= left && x(bar.from()) <= right;
    }

    boolean contains(double x, double y) {
        return x >= left && x <= right && y >= TOP && y < bottom;
    }

    Optional<Bar> barAt(double x, double y) {
        if (!contains(x, y)) return Optional.empty();
        // Work that pauses lies over the time off, and wins.
        ToDoubleFunction<Bar> distance = bar -> bar.kind().isTimeOff()
                ? Math.max(1.9, Math.max(x(bar.from()) - x, x - x(bar.to())))
                : Math.max(x(bar.from()) - x, x - x(bar.to()));
        return chart.rows().get(rowAt(y)).bars().stream()
                .filter(bar -> bar.kind() != Bar.Kind.UNDERLINE
                        && bar.kind() != Bar.Kind.LATE
                        && distance.applyAsDouble(bar) <= 2)
                .min(Comparator.comparingDouble(distance));
    }

    Optional<String> tipAt(double x, double y) {
        Row.Stock stock = chart.rows().get(rowAt(y)).stock();
        if (stock == null || !contains(x, y))
            return barAt(x, y).map(bar -> bar.tip().get());
        return Optional.of(
                Ticks.format(stock.at((long) time(x))) + " pallets in store, of " + Ticks.format(stock.capacity()));
    }
}
