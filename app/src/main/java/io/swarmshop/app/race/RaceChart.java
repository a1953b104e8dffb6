package io.swarmshop.app.race;

import io.swarmshop.app.charts.ChartStyle;
import io.swarmshop.app.session.Frame;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.app.theme.Theme;
import io.swarmshop.run.Progress;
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
            XYSeries line = new XYSeries(
                    (standing.lane() + 1) + " " + standing.contender().label(), false);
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
        // Room for the number above the highest line.
        values.setUpperMargin(0.2);
        if (standings.stream().allMatch(RaceChart::isWhole)) {
            values.setAutoRangeMinimumSize(4);
            values.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
        }
        XYPlot plot = new XYPlot(lines, evaluations, values, renderer);
        for (RaceModel.Standing standing : standings) {
            // The number at a line's end tells the lines apart without colour.
            Progress now = standing.frame().snapshot().progress();
            org.jfree.chart.annotations.XYTextAnnotation number = new org.jfree.chart.annotations.XYTextAnnotation(
                    " " + (standing.lane() + 1) + " ",
                    (double) now.evaluations(),
                    standing.frame().plotted(now));
            number.setFont(Fonts.BOLD);
            number.setPaint(theme.background());
            number.setBackgroundPaint(theme.series(standing.lane()));
            number.setTextAnchor(now.evaluations() > budget / 2 ? TextAnchor.BOTTOM_RIGHT : TextAnchor.BOTTOM_LEFT);
            plot.addAnnotation(number);
        }
        return ChartStyle.chart(plot, theme);
    }

    private static boolean isWhole(RaceModel.Standing standing) {
        Frame frame = standing.frame();
        return frame.snapshot().history().stream().allMatch(point -> frame.plotted(point) % 1 == 0);
    }
}
