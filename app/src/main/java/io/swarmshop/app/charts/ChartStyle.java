package io.swarmshop.app.charts;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.model.internal.FunctionValues;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.RangeType;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Gives JFreeChart's plots the window's look. */
public final class ChartStyle {
    private ChartStyle() {}

    public static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setAutoRangeIncludesZero(false);
        // Around a flat line, finer ticks would all read the same.
        axis.setAutoRangeMinimumSize(0.1);
        axis.setNumberFormatOverride(format("0.###"));
        return axis;
    }

    /** For what cannot be negative: around a flat line at zero, it only goes up. */
    public static NumberAxis axisAboveZero(String label) {
        NumberAxis axis = axis(label);
        axis.setRangeType(RangeType.POSITIVE);
        return axis;
    }

    /** Makes the plot's axis of values logarithmic, unless one of them is negative. Zero is drawn at the finest value that is told apart. */
    public static void showTinyValues(XYPlot plot) {
        XYSeriesCollection all = (XYSeriesCollection) plot.getDataset();
        List<XYSeries> lines = IntStream.range(0, all.getSeriesCount())
                .mapToObj(all::getSeries)
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.isEmpty() || lines.stream().anyMatch(line -> line.getMinY() < 0)) return;
        // A level at zero would stretch the axis over nine decades from the first step on.
        lines.stream().skip(1).filter(line -> line.getMaxY() == 0).forEach(all::removeSeries);
        for (XYSeries line : lines) {
            for (int item = 0; item < line.getItemCount(); item++) {
                if (line.getY(item).doubleValue() == 0) line.updateByIndex(item, FunctionValues.FINEST);
            }
        }
        DoubleSummaryStatistics range = IntStream.range(0, all.getSeriesCount())
                .mapToObj(all::getSeries)
                .filter(line -> !line.isEmpty())
                .flatMapToDouble(line -> DoubleStream.of(line.getMinY(), line.getMaxY()))
                .map(Math::log10)
                .summaryStatistics();
        double low = Math.floor(range.getMin() - 0.01);
        double high = Math.min(300, Math.ceil(range.getMax() + 0.01));
        LogAxis axis = new LogAxis(plot.getRangeAxis().getLabel() + ", logarithmic");
        axis.setRange(Math.pow(10, Math.min(low, high - 1)), Math.pow(10, high));
        axis.setTickUnit(new NumberTickUnit(Math.ceil((high - low) / 12)));
        axis.setMinorTickCount(0);
        axis.setNumberFormatOverride(new PowersOfTen());
        plot.setRangeAxis(axis);
    }

    public static DecimalFormat format(String pattern) {
        return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    /** A number as a CSV file holds it. */
    public static String plain(double number) {
        return format("0.#########").format(number);
    }

    public static BasicStroke solid(double thickness) {
        return new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    }

    public static BasicStroke dashed(double thickness, float dash, float gap) {
        return new BasicStroke(
                (float) thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0);
    }

    /** The chart is built for each painting: it is cheap, while every change to a live one would repaint it. */
    public static Picture picture(Function<Theme, JFreeChart> chart) {
        return (pen, width, height) ->
                chart.apply(pen.theme()).draw(pen.graphics(), new Rectangle2D.Double(0, 0, width, height));
    }

    /** A chart of the plot with its legend on top. Call it once the plot has all its axes. */
    public static JFreeChart chart(XYPlot plot, Theme theme) {
        plot.setBackgroundPaint(theme.background());
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(4, 6, 2, plot.getRangeAxisCount() > 1 ? 2 : 26));
        Color grid = Colours.mix(theme.rule(), theme.background(), 0.4);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(grid);
        plot.setRangeGridlineStroke(solid(1));
        plot.getDomainAxes().values().forEach(axis -> style(axis, theme));
        plot.getRangeAxes().values().forEach(axis -> style(axis, theme));
        JFreeChart chart = new JFreeChart(null, Fonts.BOLD, plot, true);
        chart.setBackgroundPaint(theme.background());
        LegendTitle legend = chart.getLegend();
        legend.setPosition(RectangleEdge.TOP);
        legend.setBackgroundPaint(theme.background());
        legend.setItemFont(Fonts.SMALL);
        legend.setItemPaint(theme.ink());
        legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        return chart;
    }

    private static void style(ValueAxis axis, Theme theme) {
        axis.setLabelFont(Fonts.SMALL);
        axis.setLabelPaint(theme.faintInk());
        axis.setTickLabelFont(Fonts.SMALL);
        axis.setTickLabelPaint(theme.faintInk());
        axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 6));
        axis.setLabelInsets(new RectangleInsets(0, 2, 2, 2));
        axis.setAxisLinePaint(theme.rule());
        axis.setTickMarksVisible(false);
    }
}
