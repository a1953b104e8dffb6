package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.session.Selection;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A schedule laid out in rows, ready to be painted at any size. */
public final class GanttChart {
    /**
     * What runs across the chart.
     *
     * @param isTime false where bars only stand in order, so that numbers on the axis would mislead
     * @param summary written above the chart's end
     */
    record Axis(long start, long end, boolean isTime, String summary) {}

    private final List<Row> rows;
    private final Axis axis;
    /** By row, and one more for the whole: the weight of the rows above it. */
    private final double[] tops;

    private final List<Bar.Kind> key;

    GanttChart(List<Row> rows, Axis axis) {
        this.rows = List.copyOf(rows);
        this.axis = axis;
        tops = new double[rows.size() + 1];
        for (int row = 0; row < rows.size(); row++)
            tops[row + 1] = tops[row] + rows.get(row).weight();
        key = bars().map(Bar::kind)
                .filter(kind -> !kind.key.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    public static GanttChart of(Instance instance, Schedule schedule) {
        if (instance instanceof SetupCoordination plant) return LevelRows.chart(plant, schedule);
        if (instance instanceof CrossDock terminal) return DockRows.chart(terminal, schedule);
        return ShopRows.chart((Shop) instance, schedule);
    }

    /** The whole chart, with nothing singled out. */
    public Picture picture() {
        return new GanttPicture(this, Viewport.WHOLE, Selection.NONE);
    }

    List<Row> rows() {
        return rows;
    }

    Stream<Bar> bars() {
        return rows.stream().flatMap(row -> row.bars().stream());
    }

    Axis axis() {
        return axis;
    }

    /** The kinds of bar here that need explaining. */
    List<Bar.Kind> key() {
        return key;
    }

    double weightAbove(int row) {
        return tops[row];
    }

    double weight() {
        return tops[rows.size()];
    }

    /** The row at a depth, or the nearest one. */
    int rowAt(double depth) {
        int found = Arrays.binarySearch(tops, depth);
        return Math.max(0, Math.min(rows.size() - 1, found >= 0 ? found : -found - 2));
    }
}
