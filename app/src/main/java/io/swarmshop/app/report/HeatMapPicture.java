package io.swarmshop.app.report;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Sweep;
import io.swarmshop.experiment.Table;
import io.swarmshop.run.Contender;
import io.swarmshop.statistics.Significance;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The mean gap for each pair of two parameters' values. The best cell is outlined. */
final class HeatMapPicture implements Picture {
    private static final double LEFT = 76;
    private static final double BOTTOM = 40;
    private static final double MARGIN = 10;

    private final List<Contender> cells;
    private final double[] means;
    private final Map.Entry<String, List<String>> across;
    private final Map.Entry<String, List<String>> up;

    HeatMapPicture(Results results, Sweep sweep) {
        cells = results.experiment().contenders();
        means = IntStream.range(0, cells.size())
                .mapToDouble(cell -> Significance.mean(results.sample(cell)))
                .toArray();
        List<Map.Entry<String, List<String>>> axes = List.copyOf(sweep.axes().entrySet());
        across = axes.get(0);
        up = axes.get(1);
    }

    @Override
    public void paint(Pen pen, double width, double height) {
        double wide = (width - LEFT - MARGIN) / across.getValue().size();
        double tall = (height - BOTTOM - MARGIN) / up.getValue().size();
        double floor = height - BOTTOM;
        DoubleSummaryStatistics range = Arrays.stream(means).summaryStatistics();
        for (int cell = 0; cell < means.length; cell++) {
            Rectangle2D area = new Rectangle2D.Double(
                    LEFT + wide * placeOf(cell, across), floor - tall * (placeOf(cell, up) + 1), wide - 2, tall - 2);
            double goodness = (range.getMax() - means[cell]) / Math.max(1e-12, range.getMax() - range.getMin());
            pen.fill(area, Colours.mix(pen.theme().wash(), pen.theme().accent(), goodness * goodness));
            if (means[cell] == range.getMin()) pen.outline(area, pen.theme().ink(), 2);
            if (wide > 32 && tall > 13)
                pen.text(
                        Table.text(Table.number(means[cell], 2)),
                        area.getCenterX(),
                        area.getCenterY(),
                        Pen.Align.CENTRE,
                        Fonts.SMALL,
                        goodness > 0.8 ? pen.theme().background() : pen.theme().ink());
        }
        Color ink = pen.theme().faintInk();
        for (int i = 0; i < across.getValue().size(); i++)
            pen.text(
                    Pen.shortened(across.getValue().get(i), Fonts.SMALL, wide),
                    LEFT + wide * (i + 0.5),
                    floor + 9,
                    Pen.Align.CENTRE,
                    Fonts.SMALL,
                    ink);
        for (int i = 0; i < up.getValue().size(); i++)
            pen.text(
                    Pen.shortened(up.getValue().get(i), Fonts.SMALL, LEFT - 28),
                    LEFT - 6,
                    floor - tall * (i + 0.5),
                    Pen.Align.RIGHT,
                    Fonts.SMALL,
                    ink);
        pen.text(across.getKey(), (LEFT + width) / 2, floor + 26, Pen.Align.CENTRE, Fonts.SMALL, ink);
        pen.upwardText(up.getKey(), 14, floor / 2, Fonts.SMALL, ink);
    }

    private int placeOf(int cell, Map.Entry<String, List<String>> axis) {
        return axis.getValue().indexOf(cells.get(cell).values().get(axis.getKey()));
    }
}
