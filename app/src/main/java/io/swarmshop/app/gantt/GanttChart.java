package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A schedule laid out in rows, ready to be painted at any size. */
public final class GanttChart {
    /**
     * What runs across the chart.
     *
     * @param isTime false where bars only stand in order, so that numbers on the axis would mislead
     * @param summary written above the chart's end
     * @param scheduleTime the schedule's time at a point of the axis
     */
    record Axis(long start, long end, boolean isTime, String summary, LongUnaryOperator scheduleTime) {
        static Axis ofTime(long start, long end, String summary) {
            return new Axis(start, end, true, summary, time -> time);
        }
    }

    private final List<Row> rows;
    private final Axis axis;
    /** The point of the axis at the right edge. */
    private final long reach;
    /** By row, and one more for the whole: the weight of the rows above it. */
    private final double[] tops;

    private final List<Bar.Kind> key;

    GanttChart(List<Row> rows, Axis axis) {
        this(rows, axis, axis.end());
    }

    private GanttChart(List<Row> rows, Axis axis, long reach) {
        this.reach = reach;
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
        return of(instance, schedule, false);
    }

    /** Only a shop can have a row for each job. */
    static GanttChart of(Instance instance, Schedule schedule, boolean byJob) {
        if (instance instanceof SetupCoordination plant) return LevelRows.chart(plant, schedule);
        if (instance instanceof CrossDock terminal) return DockRows.chart(terminal, schedule);
        return ShopRows.chart((Shop) instance, schedule, byJob);
    }

    /** The whole chart, with nothing singled out. */
    public Picture picture() {
        return new GanttPicture(this, Viewport.WHOLE, Marks.NONE);
    }

    /** The chart of only some operations, of which the last is singled out, with the rivals that it beat as thin bars. */
    public Picture unfolding(List<Operation> placed, List<Operation> rivals) {
        return new UnfoldingPicture(this, placed, rivals);
    }

    /** The whole chart, at a size that gives its rows and bars room for their labels. */
    public Figure figure(String title, String subtitle) {
        return figure(title, subtitle, Marks.NONE);
    }

    Figure figure(String title, String subtitle, Marks marks) {
        long fullestRow = rows.stream()
                .mapToLong(row -> row.bars().stream().filter(Bar::isMovable).count())
                .max()
                .orElse(0);
        int width = (int) Math.max(900, Math.min(4000, 30 * fullestRow));
        int height = (int) Math.min(4000, 44 + weight() * Math.max(18, Math.min(40, width / 3.0 / weight())));
        JobKey key = new JobKey(this, width);
        Picture withKey = (pen, wide, tall) -> {
            new GanttPicture(this, Viewport.WHOLE, marks).paint(pen, wide, tall - key.height());
            key.paint(pen, tall - key.height());
        };
        return new Figure(title, subtitle, withKey, width, height + key.height());
    }

    /** On a scale that holds the other chart too. */
    GanttChart onScaleOf(GanttChart other) {
        return new GanttChart(rows, axis, Math.max(reach, other.reach));
    }

    /** Whether the rows are jobs, so that the bars are labelled with machines. */
    boolean isByJob() {
        return axis.isTime() && rows.stream().allMatch(row -> row.lane() == null);
    }

    long reach() {
        return reach;
    }

    int rowOf(Bar bar) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).bars().contains(bar))
                .findFirst()
                .orElseThrow();
    }

    /** Of the lanes that can take the operation, the one nearest to a row. */
    Optional<Integer> laneNear(int row, Operation operation) {
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingInt(other -> Math.abs(other - row)))
                .flatMap(other -> Stream.ofNullable(rows.get(other).lane()))
                .filter(lane -> lane.takes().test(operation))
                .map(Row.Lane::index)
                .findFirst();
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
