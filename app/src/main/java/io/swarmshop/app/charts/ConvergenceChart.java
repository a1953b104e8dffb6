package io.swarmshop.app.charts;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.RoundNumbers;
import io.swarmshop.app.session.EarlierRun;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Change;
import io.swarmshop.run.Progress;
import io.swarmshop.run.Snapshot;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Best, mean and diversity over the steps, with the value to beat and a marker for each slider change. */
public final class ConvergenceChart {
    private static final int FEWEST_STEPS_SHOWN = 50;
    private static final int MOST_LABELS = 5;

    /** Closer points could not be told apart, and each takes time in every frame. */
    private static final int PIXELS_A_POINT = 3;

    /** These are all drawn, since a run falls steeply at first. */
    private static final int FIRST_POINTS = 12;

    /** Changes of one parameter closer than this share of the axis are one drag of its slider. */
    private static final double ONE_DRAG = 0.06;

    private ConvergenceChart() {}

    /** The other courses are futures of the same run, left behind by a rewind. */
    public static Picture picture(Frame frame, List<List<Progress>> otherCourses) {
        return picture(frame, otherCourses, frame.snapshot().provenBound(), Optional.empty());
    }

    static Picture picture(
            Frame frame, List<List<Progress>> otherCourses, long provenBound, Optional<EarlierRun> earlier) {
        if (frame.snapshot().history().size() == 1 && otherCourses.isEmpty() && earlier.isEmpty())
            return Picture.saying(whatWillBeDrawn(frame));
        return (pen, width, height) -> ChartStyle.picture(
                        theme -> of(frame, otherCourses, provenBound, earlier, theme, width))
                .paint(pen, width, height);
    }

    /** A header, and then a row for each point of the curve. */
    static List<List<String>> numbers(Frame frame) {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("step", "evaluations", frame.plan().hasFront() ? "hypervolume" : "best", "mean", "diversity")));
        for (Progress point : frame.snapshot().history())
            rows.add(Stream.of(
                            (double) point.step(),
                            (double) point.evaluations(),
                            frame.plotted(point),
                            frame.objective().toDouble(point.mean()),
                            point.diversity())
                    .map(ChartStyle::plain)
                    .toList());
        return rows;
    }

    private static String whatWillBeDrawn(Frame frame) {
        boolean hasAim =
                !frame.plan().hasFront() && frame.yardstick().bestKnown().isPresent();
        return "Press Run, and the "
                + (frame.plan().hasFront()
                        ? "hypervolume"
                        : "best " + frame.objective().title().toLowerCase(Locale.ROOT))
                + " is drawn here step by step."
                + (hasAim
                        ? "\nTo beat: "
                                + Frame.toBeat(frame.yardstick(), frame.objective())
                                        .toLowerCase(Locale.ROOT)
                        : "");
    }

    static JFreeChart of(
            Frame frame,
            List<List<Progress>> otherCourses,
            long provenBound,
            Optional<EarlierRun> earlier,
            Theme theme,
            double width) {
        List<Progress> history = thinned(frame.snapshot().history(), width);
        long lastStep = lastStepShown(
                frame.snapshot(),
                Stream.concat(otherCourses.stream(), earlier.map(EarlierRun::history).stream())
                        .toList());
        XYLineAndShapeRenderer lines = lines(history.size());
        style(lines, 0, theme.accent(), ChartStyle.solid(2.4));
        style(lines, 1, theme.warm(), ChartStyle.solid(1.2));
        style(lines, 2, theme.good(), ChartStyle.dashed(1.4, 6, 4));
        style(lines, 3, theme.faintInk(), ChartStyle.dashed(1.4, 2, 3));
        NumberAxis steps = ChartStyle.axis("Step");
        steps.setRange(0, (double) lastStep);
        steps.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        lines.setSeriesVisibleInLegend(1, frame.hasPopulation());
        XYSeriesCollection values = frame.plan().hasFront()
                ? new XYSeriesCollection(series("Hypervolume", history, frame::plotted))
                : values(frame, history, provenBound, lastStep);
        NumberAxis value = frame.objective() == Objective.MAX_LATENESS || frame.objective() == Objective.VALUE
                ? ChartStyle.axis(frame.plottedTitle())
                : ChartStyle.axisAboveZero(frame.plottedTitle());
        XYPlot plot = new XYPlot(values, steps, value, lines);
        if (frame.objective() == Objective.VALUE) ChartStyle.showTinyValues(plot);
        if (frame.hasPopulation()) addDiversity(plot, history, theme);
        addOtherCourses(
                plot,
                otherCourses.stream().map(course -> thinned(course, width)).toList(),
                frame,
                theme);
        earlier.ifPresent(run -> addEarlier(
                plot, series(run.label(frame.plan()), thinned(run.history(), width), frame::plotted), theme));
        addMarkers(plot, drags(frame.snapshot().changes(), ONE_DRAG * (double) lastStep), theme);
        return ChartStyle.chart(plot, theme);
    }

    private static XYSeriesCollection values(Frame frame, List<Progress> history, long provenBound, long lastStep) {
        Objective objective = frame.objective();
        Yardstick yardstick = frame.yardstick();
        long toBeat = yardstick.bestKnown().orElse(yardstick.lowerBound());
        XYSeriesCollection values = new XYSeriesCollection();
        values.addSeries(series("Best", history, frame::plotted));
        values.addSeries(series("Mean", history, point -> objective.toDouble(point.mean())));
        if (toBeat == Long.MIN_VALUE) return values;
        values.addSeries(level(Frame.toBeat(yardstick, objective), objective.toDouble((double) toBeat), lastStep));
        if (provenBound != Long.MIN_VALUE && provenBound != 0 && provenBound < toBeat && !yardstick.isOptimal())
            values.addSeries(level(
                    "Proven bound " + objective.format(provenBound),
                    objective.toDouble((double) provenBound),
                    lastStep));
        return values;
    }

    public static XYSeries level(String name, double value, long lastStep) {
        XYSeries level = new XYSeries(name);
        level.add(0, value);
        level.add((double) lastStep, value);
        return level;
    }

    /** The axis grows in jumps, so that the lines stand still in between. */
    private static long lastStepShown(Snapshot snapshot, List<List<Progress>> otherCourses) {
        long furthest = otherCourses.stream()
                .mapToLong(course -> course.get(course.size() - 1).step())
                .max()
                .orElse(0);
        if (furthest > snapshot.step()) return furthest;
        return snapshot.isFinal()
                ? Math.max(1, snapshot.step())
                : RoundNumbers.atLeast((double) Math.max(FEWEST_STEPS_SHOWN, snapshot.step()));
    }

    /** The last change of each drag. */
    static List<Change> drags(List<Change> changes, double stepsApart) {
        List<Change> drags = new ArrayList<>();
        for (Change change : changes) {
            drags.removeIf(earlier -> earlier.parameter().equals(change.parameter())
                    && (double) (change.step() - earlier.step()) <= stepsApart);
            drags.add(change);
        }
        return drags;
    }

    private static void addDiversity(XYPlot plot, List<Progress> history, Theme theme) {
        NumberAxis share = ChartStyle.axis("");
        share.setRange(0, 1.1);
        share.setNumberFormatOverride(ChartStyle.format("0 %"));
        share.setTickUnit(new NumberTickUnit(0.25));
        XYAreaRenderer area = new XYAreaRenderer();
        area.setSeriesPaint(0, Colours.translucent(theme.violet(), 0.18));
        area.setLegendArea(new Rectangle2D.Double(-6, -4, 12, 8));
        plot.setRangeAxis(1, share);
        plot.setDataset(1, new XYSeriesCollection(series("Diversity", history, Progress::diversity)));
        plot.setRenderer(1, area);
        plot.mapDatasetToRangeAxis(1, 1);
    }

    private static void addOtherCourses(XYPlot plot, List<List<Progress>> courses, Frame frame, Theme theme) {
        XYSeriesCollection faint = new XYSeriesCollection();
        XYLineAndShapeRenderer lines = lines(2);
        for (List<Progress> course : courses) {
            style(lines, faint.getSeriesCount(), Colours.translucent(theme.accent(), 0.3), ChartStyle.solid(1.4));
            faint.addSeries(series("Course " + faint.getSeriesCount(), course, frame::plotted));
        }
        lines.setDefaultSeriesVisibleInLegend(false);
        plot.setDataset(2, faint);
        plot.setRenderer(2, lines);
    }

    private static void addEarlier(XYPlot plot, XYSeries earlier, Theme theme) {
        XYLineAndShapeRenderer line = lines(2);
        style(line, 0, Colours.translucent(theme.faintInk(), 0.55), ChartStyle.solid(2));
        plot.setDataset(3, new XYSeriesCollection(earlier));
        plot.setRenderer(3, line);
    }

    /** The lines lie behind everything. The latest few get labels, each in a row of its own and on an opaque ground. */
    private static void addMarkers(XYPlot plot, List<Change> changes, Theme theme) {
        changes.forEach(change -> plot.addDomainMarker(
                new ValueMarker((double) change.step(), theme.ink(), ChartStyle.dashed(1, 2, 3)),
                org.jfree.chart.ui.Layer.BACKGROUND));
        List<Change> labelled = changes.subList(Math.max(0, changes.size() - MOST_LABELS), changes.size());
        for (int row = 0; row < labelled.size(); row++) {
            Change change = labelled.get(row);
            boolean late = (double) change.step() > plot.getDomainAxis().getUpperBound() * 0.6;
            ValueMarker marker =
                    new ValueMarker((double) change.step(), Colours.translucent(theme.ink(), 0), ChartStyle.solid(0));
            marker.setAlpha(1);
            marker.setLabel(change.inWords());
            marker.setLabelFont(Fonts.SMALL);
            marker.setLabelPaint(theme.ink());
            marker.setLabelBackgroundColor(theme.background());
            marker.setLabelAnchor(late ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
            marker.setLabelTextAnchor(late ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
            marker.setLabelOffset(new RectangleInsets(2 + 15 * row, 4, 0, 4));
            plot.addDomainMarker(marker);
        }
    }

    private static XYLineAndShapeRenderer lines(int points) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        // One point makes no line.
        for (int series = 0; series < 2; series++) {
            renderer.setSeriesShapesVisible(series, points == 1);
            renderer.setSeriesShape(series, Pen.circle(0, 0, 4));
        }
        return renderer;
    }

    private static void style(XYLineAndShapeRenderer renderer, int series, Color colour, BasicStroke stroke) {
        renderer.setSeriesPaint(series, colour);
        renderer.setSeriesStroke(series, stroke);
    }

    private static XYSeries series(String name, List<Progress> history, ToDoubleFunction<Progress> value) {
        XYSeries series = new XYSeries(name, false);
        for (Progress point : history) {
            // Where a function has no value, its curve has no point.
            if (value.applyAsDouble(point) < Double.MAX_VALUE)
                series.add((double) point.step(), value.applyAsDouble(point), false);
        }
        return series;
    }

    private static List<Progress> thinned(List<Progress> history, double width) {
        int stride = (history.size() - 1) * PIXELS_A_POINT / (int) Math.max(1, width) + 1;
        return IntStream.range(0, history.size())
                .filter(index -> index < FIRST_POINTS || index % stride == 0 || index == history.size() - 1)
                .mapToObj(history::get)
                .toList();
    }
}
