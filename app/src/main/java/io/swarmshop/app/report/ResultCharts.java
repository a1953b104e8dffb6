package io.swarmshop.app.report;

import io.swarmshop.app.charts.ChartStyle;
import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.experiment.Result;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Sweep;
import io.swarmshop.run.Contender;
import io.swarmshop.statistics.Significance;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.annotations.XYLineAnnotation;
import org.jfree.chart.annotations.XYPolygonAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** The charts of an experiment. */
public final class ResultCharts {
    private static final int CURVE_POINTS = 60;
    /** More lines than this cannot be told apart. */
    private static final int MOST_LINES = 8;

    private ResultCharts() {}

    /** A box from the first to the third quartile, with the median and whiskers to the extremes, of what the tests work on. */
    public static Picture boxes(Results results) {
        List<Integer> shown = bestFew(results, 2 * MOST_LINES);
        return ChartStyle.picture(theme -> {
            SymbolAxis names = new SymbolAxis(
                    null,
                    shown.stream()
                            .map(each -> Pen.shortened(labelOf(results, each), Fonts.SMALL, 170))
                            .toArray(String[]::new));
            names.setGridBandsVisible(false);
            names.setInverted(true);
            XYSeriesCollection points = new XYSeriesCollection();
            XYLineAndShapeRenderer dots = new XYLineAndShapeRenderer(false, true);
            dots.setDefaultSeriesVisibleInLegend(false);
            XYPlot plot = new XYPlot(
                    points,
                    names,
                    ChartStyle.axisAboveZero(results.scoreTitle()
                            + (results.instances().size() > 1 ? ", a dot for each instance" : ", a dot for each seed")),
                    dots);
            plot.setOrientation(PlotOrientation.HORIZONTAL);
            for (int row = 0; row < shown.size(); row++) {
                double[] sample = results.sample(shown.get(row));
                Color colour = theme.series(shown.get(row));
                XYSeries series = new XYSeries(row, false);
                for (int i = 0; i < sample.length; i++) series.add(row + 0.3 * (i * 0.618 % 1 - 0.5), sample[i], false);
                points.addSeries(series);
                dots.setSeriesPaint(row, Colours.translucent(colour, 0.55));
                dots.setSeriesShape(row, Pen.circle(0, 0, 2.2));
                addBox(plot, row, sample, colour);
            }
            return ChartStyle.chart(plot, theme);
        });
    }

    /** The mean over all runs, in a band that holds the middle half of them. */
    public static Picture convergence(Results results) {
        long last = results.all().stream().mapToLong(Result::evaluations).max().orElse(1);
        List<Integer> shown = bestFew(results, MOST_LINES);
        YIntervalSeriesCollection curves = new YIntervalSeriesCollection();
        for (int contender : shown) curves.addSeries(curveOf(results, contender));
        return ChartStyle.picture(theme -> {
            DeviationRenderer bands = new DeviationRenderer(true, false);
            bands.setAlpha(0.15f);
            bands.setLegendLine(new Line2D.Double(-10, 0, 10, 0));
            for (int line = 0; line < shown.size(); line++) {
                bands.setSeriesPaint(line, theme.series(shown.get(line)));
                bands.setSeriesFillPaint(line, theme.series(shown.get(line)));
                bands.setSeriesStroke(
                        line, line % 3 == 0 ? ChartStyle.solid(2) : ChartStyle.dashed(2, line % 3 == 1 ? 8 : 2, 3));
            }
            NumberAxis evaluations = ChartStyle.axis("Evaluations");
            evaluations.setRange(0, (double) last);
            return ChartStyle.chart(
                    new XYPlot(
                            curves,
                            evaluations,
                            ChartStyle.axisAboveZero(results.scoreTitle() + ": mean and middle half"),
                            bands),
                    theme);
        });
    }

    /** A main-effect plot for one parameter, or a heat map for two. */
    public static Picture sweep(Results results, Sweep sweep) {
        if (sweep.axes().size() == 2) return new HeatMapPicture(results, sweep);
        String id = sweep.axes().keySet().iterator().next();
        List<Contender> settings = results.experiment().contenders();
        YIntervalSeries effect = new YIntervalSeries("Mean, and the middle half");
        for (int index = 0; index < settings.size(); index++) {
            double[] sample = results.sample(index);
            effect.add(
                    index,
                    Significance.mean(sample),
                    Significance.quantile(sample, 0.25),
                    Significance.quantile(sample, 0.75));
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(effect);
        return ChartStyle.picture(theme -> {
            DeviationRenderer line = new DeviationRenderer(true, true);
            line.setAlpha(0.15f);
            line.setSeriesPaint(0, theme.accent());
            line.setSeriesFillPaint(0, theme.accent());
            line.setSeriesStroke(0, ChartStyle.solid(2));
            line.setSeriesShape(0, Pen.circle(0, 0, 3.5));
            SymbolAxis values = new SymbolAxis(
                    id, settings.stream().map(each -> each.values().get(id)).toArray(String[]::new));
            values.setGridBandsVisible(false);
            return ChartStyle.chart(
                    new XYPlot(data, values, ChartStyle.axisAboveZero(results.scoreTitle()), line), theme);
        });
    }

    /** What {@link #boxes} and {@link #sweep} show, a row for each dot. */
    public static List<List<String>> samples(Results results) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("algorithm", results.scoreTitle())));
        for (int contender = 0; contender < results.experiment().contenders().size(); contender++) {
            for (double score : results.sample(contender))
                rows.add(List.of(labelOf(results, contender), ChartStyle.plain(score)));
        }
        return rows;
    }

    /** What {@link #convergence} shows. */
    public static List<List<String>> curves(Results results) {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("algorithm", "evaluations", "mean", "first quartile", "third quartile")));
        for (int contender = 0; contender < results.experiment().contenders().size(); contender++) {
            YIntervalSeries curve = curveOf(results, contender);
            for (int point = 0; point < curve.getItemCount(); point++)
                rows.add(Stream.concat(
                                Stream.of(labelOf(results, contender)),
                                Stream.of(
                                                curve.getX(point).doubleValue(),
                                                curve.getYValue(point),
                                                curve.getYLowValue(point),
                                                curve.getYHighValue(point))
                                        .map(ChartStyle::plain))
                        .toList());
        }
        return rows;
    }

    private static YIntervalSeries curveOf(Results results, int contender) {
        long last = results.all().stream().mapToLong(Result::evaluations).max().orElse(1);
        YIntervalSeries curve = new YIntervalSeries(labelOf(results, contender));
        List<Result> runs = results.of(contender);
        // The first populations are so poor that they would flatten the rest.
        for (int point = 1; point <= CURVE_POINTS; point++) {
            long spent = last * point / CURVE_POINTS;
            double[] scores = runs.stream()
                    .mapToDouble(run -> results.scoreAfter(run, spent))
                    .toArray();
            curve.add(
                    (double) spent,
                    Significance.mean(scores),
                    Significance.quantile(scores, 0.25),
                    Significance.quantile(scores, 0.75));
        }
        return curve;
    }

    private static void addBox(XYPlot plot, double row, double[] sample, Color colour) {
        double[] at = DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                .map(share -> Significance.quantile(sample, share))
                .toArray();
        plot.addAnnotation(new XYPolygonAnnotation(
                new double[] {row - 0.28, at[1], row + 0.28, at[1], row + 0.28, at[3], row - 0.28, at[3]},
                ChartStyle.solid(1.2),
                colour,
                Colours.translucent(colour, 0.12)));
        plot.addAnnotation(new XYLineAnnotation(row - 0.28, at[2], row + 0.28, at[2], ChartStyle.solid(2.6), colour));
        plot.addAnnotation(new XYLineAnnotation(row, at[0], row, at[1], ChartStyle.solid(1.2), colour));
        plot.addAnnotation(new XYLineAnnotation(row, at[3], row, at[4], ChartStyle.solid(1.2), colour));
    }

    /** Those with the best means, in the plan's order. */
    private static List<Integer> bestFew(Results results, int most) {
        double[] means = IntStream.range(0, results.experiment().contenders().size())
                .mapToDouble(each -> Significance.mean(results.sample(each)))
                .toArray();
        return IntStream.range(0, means.length)
                .boxed()
                .sorted(Comparator.comparingDouble(each -> means[each]))
                .limit(most)
                .sorted()
                .toList();
    }

    private static String labelOf(Results results, int contender) {
        return results.experiment().contenders().get(contender).label();
    }
}
