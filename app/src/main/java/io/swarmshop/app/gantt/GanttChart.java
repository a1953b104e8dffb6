package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.ColourKey;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.ShortNames;
import io.swarmshop.edit.Edits;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.Window;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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

    /** How bars are named, and their colours explained. Both are worked out only when they are drawn. */
    private record Naming(Supplier<ShortNames> labels, Supplier<ColourKey> colours) {
        static final Naming NONE = new Naming(() -> ShortNames.ofJobs(List.of()), () -> ColourKey.NONE);
    }

    private final List<Row> rows;
    private final Axis axis;
    /** The point of the axis at the right edge. */
    private final long reach;
    /** By row, and one more for the whole: the weight of the rows above it. */
    private final double[] tops;

    private final List<Bar.Kind> key;

    private final Naming naming;
    private final Optional<Shop> realShop;
    private final Fold fold;

    GanttChart(List<Row> rows, Axis axis) {
        this(rows, axis, Optional.empty());
    }

    GanttChart(List<Row> rows, Axis axis, Optional<Shop> realShop) {
        this(rows, axis, axis.end(), Naming.NONE, realShop, Fold.NONE);
    }

    private GanttChart(List<Row> rows, Axis axis, long reach, Naming naming, Optional<Shop> realShop, Fold fold) {
        this.realShop = realShop;
        this.fold = fold;
        this.naming = naming;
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
        return of(instance, schedule, false, Colouring.JOB);
    }

    /** Only a shop can have a row for each job. */
    static GanttChart of(Instance instance, Schedule schedule, boolean byJob, Colouring wanted) {
        Supplier<ShortNames> jobs = () -> ShortNames.ofJobs(instance.jobNames());
        if (instance instanceof Shop shop) {
            Colouring colouring = wanted.suits(shop) ? wanted : Colouring.JOB;
            GanttChart plain = ShopRows.chart(shop, schedule, byJob, colouring);
            return plain.named(new Naming(
                    byJob ? () -> ShortNames.ofMachines(lanesOf(shop)) : jobs,
                    () -> byJob && colouring == Colouring.JOB ? ColourKey.NONE : colouring.key(shop, schedule)));
        }
        GanttChart plain = instance instanceof SetupCoordination plant
                ? LevelRows.chart(plant, schedule)
                : DockRows.chart((CrossDock) instance, schedule);
        return plain.named(new Naming(
                jobs,
                () -> ColourKey.sorted(plain.bars()
                        .filter(Bar::isMovable)
                        .map(bar -> new ColourKey.Swatch(bar.label(), bar.tint()))
                        .collect(Collectors.toSet()))));
    }

    private static List<String> lanesOf(Shop shop) {
        return IntStream.range(0, shop.machineCount())
                .boxed()
                .flatMap(
                        machine -> IntStream.range(0, shop.units(machine)).mapToObj(unit -> shop.nameOf(machine, unit)))
                .toList();
    }

    private GanttChart named(Naming other) {
        return new GanttChart(rows, axis, reach, other, realShop, fold);
    }

    /** Without the time in which no machine works. */
    GanttChart folded() {
        return new GanttChart(
                rows, axis, reach, naming, realShop, realShop.map(Fold::of).orElse(Fold.NONE));
    }

    Fold fold() {
        return fold;
    }

    Optional<Shop> realShop() {
        return realShop;
    }

    TimeText times() {
        return realShop.map(TimeText::of).orElse(TimeText.PLAIN);
    }

    /** The stretches in which a bar's work or setup goes on. There are several where it pauses. */
    List<Bar> piecesOf(Bar bar) {
        Operation operation = bar.operation();
        if (operation == null || realShop.isEmpty() || bar.from() == bar.to()) return List.of(bar);
        return Window.merged(realShop.get()
                        .workingTime(operation.machine())
                        .stretches(bar.from(), bar.to())
                        .map(piece -> new Window(fold.positionOf(piece.from()), fold.positionOf(piece.to()))))
                .stream()
                .map(piece -> new Bar(
                        bar.kind(),
                        (long) fold.timeAt((double) piece.from()),
                        (long) fold.timeAt((double) piece.to() - 1) + 1,
                        bar.tint(),
                        bar.label(),
                        operation,
                        bar.tip()))
                .toList();
    }

    ShortNames labels() {
        return naming.labels().get();
    }

    ColourKey colours() {
        return naming.colours().get();
    }

    /** A rule's schedule after one of its steps, on the scale of the finished one. */
    public static Picture sketch(Instance instance, Schedule finished, Working.Sketch sketch) {
        GanttChart whole = of(instance, finished);
        List<Operation> placed =
                finished.operations().stream().filter(sketch.placed()).toList();
        if (sketch.order().isEmpty() || !(instance instanceof Shop shop) || !Edits.hasOneOrder(shop))
            return whole.unfolding(placed, List.of());
        Schedule partial = Edits.earliest(
                shop,
                placed.stream()
                        .sorted(Comparator.comparingInt(each -> sketch.order().indexOf(each.job())))
                        .toList());
        return of(instance, partial).onScaleOf(whole).picture();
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
        return new GanttFigure(this, marks).titled(title, subtitle);
    }

    /** On a scale that holds the other chart too. */
    GanttChart onScaleOf(GanttChart other) {
        return new GanttChart(rows, axis, Math.max(reach, other.reach), naming, realShop, fold);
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
