package io.swarmshop.app.race;

import io.swarmshop.app.charts.ChartStyle;
import io.swarmshop.app.charts.ConvergenceChart;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Progress;
import io.swarmshop.run.Snapshot;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYStepRenderer;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Every contender's best so far, by evaluations. */
final class RaceChart {
    private RaceChart() {}

    static JFreeChart of(List<RaceModel.Standing> standings, Theme theme) {
        Frame first = standings.get(0).frame();
        long budget = first.plan().limits().evaluations();
        XYSeriesCollection lines = new XYSeriesCollection();
        XYStepRenderer renderer = new XYStepRenderer();
        renderer.setLegendLine(new Line2D.Double(-9, 0, 9, 0));
        for (RaceModel.Standing standing : standings) {
            XYSeries line = new XYSeries(standing.name(), false);
            for (Progress point : standing.frame().snapshot().history())
                line.add((double) point.evaluations(), standing.frame().plotted(point), false);
            // A rule ends at once, and its value stands for the rest of the race.
            if (standing.frame().snapshot().isFinal())
                line.add(
                        (double) budget,
                        standing.frame().plotted(standing.frame().snapshot().progress()),
                        false);
            lines.addSeries(line);
            renderer.setSeriesPaint(standing.lane(), theme.series(standing.lane()));
            renderer.setSeriesStroke(standing.lane(), ChartStyle.solid(2.2));
        }
        NumberAxis evaluations = ChartStyle.axis("Evaluations");
        evaluations.setRange(0, (double) budget);
        NumberAxis values = ChartStyle.axis(first.plottedTitle());
        values.setUpperMargin(0.08);
        values.setLowerMargin(0.08);
        if (standings.stream().allMatch(RaceChart::isWhole)) {
            values.setAutoRangeMinimumSize(4);
            values.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        }
        if (!first.plan().hasFront() && first.yardstick().bestKnown().isPresent()) {
            renderer.setSeriesPaint(lines.getSeriesCount(), theme.faintInk());
            renderer.setSeriesStroke(lines.getSeriesCount(), ChartStyle.dashed(1.4, 6, 4));
            lines.addSeries(ConvergenceChart.level(
                    Frame.toBeat(first.yardstick(), first.objective()),
                    first.objective()
                            .toDouble((double) first.yardstick().bestKnown().getAsLong()),
                    budget));
        }
        XYPlot plot = new XYPlot(lines, evaluations, values, renderer);
        if (first.objective() == Objective.VALUE) ChartStyle.showTinyValues(plot);
        for (RaceModel.Standing standing : standings) {
            // A letter tells the lines apart without colour. Each has its own stretch of the axis, so none hides
            // another.
            double along = (double) budget * (standing.lane() + 1) / (standings.size() + 1);
            Snapshot snapshot = standing.frame().snapshot();
            if (!snapshot.isFinal() && (double) snapshot.evaluations() < along) continue;
            Progress now = snapshot.history().stream()
                    .reduce((earlier, later) -> (double) later.evaluations() <= along ? later : earlier)
                    .orElseThrow();
            org.jfree.chart.annotations.XYTextAnnotation letter = new org.jfree.chart.annotations.XYTextAnnotation(
                    " " + standing.letter() + " ",
                    along,
                    Math.max(
                            plot.getRangeAxis().getLowerBound(),
                            standing.frame().plotted(now)));
            letter.setFont(Fonts.BOLD);
            letter.setPaint(theme.background());
            letter.setBackgroundPaint(theme.series(standing.lane()));
            letter.setTextAnchor(TextAnchor.CENTER);
            plot.addAnnotation(letter);
        }
        return ChartStyle.chart(plot, theme);
    }

    private static boolean isWhole(RaceModel.Standing standing) {
        Frame frame = standing.frame();
        return frame.snapshot().history().stream().allMatch(point -> frame.plotted(point) % 1 == 0);
    }
}
