package io.swarmshop.app.gantt;

import static java.util.Objects.requireNonNull;

import io.swarmshop.check.Checker;
import io.swarmshop.common.InputException;
import io.swarmshop.edit.Edits;
import io.swarmshop.edit.Move;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** One drag of a bar. It works on the schedule as it was when the drag began, whatever the solver finds meanwhile. */
final class Drag {
    final GanttModel.Shown base;

    private final Objective objective;
    private final long valueBefore;
    private final Bar bar;
    private final Rectangle2D home;
    private final Point2D grip;
    private final boolean byJob;
    private final double gripTime;
    private final Map<Integer, Long> offers;
    private Schedule result;
    private GanttChart preview;
    private Marks.Ghost ghost;
    private Optional<Fix> fix = Optional.empty();

    Drag(GanttModel.Shown base, GanttGeometry geometry, Bar bar, Point2D grip, Objective objective, boolean byJob) {
        this.base = base;
        gripTime = geometry.time(grip.getX());
        offers = byJob ? Map.of() : offersFor(base.instance, bar);
        this.bar = bar;
        this.grip = grip;
        this.objective = objective;
        this.byJob = byJob;
        home = geometry.area(bar, geometry.rowAt(grip.getY()));
        valueBefore = valueOf(base.schedule);
        result = base.schedule;
        preview = base.chart;
        ghost = new Marks.Ghost(home, bar.tint(), verdict(), false, offers);
    }

    static boolean canTake(Instance instance, Bar bar) {
        return bar.isMovable() || (bar.kind() == Bar.Kind.BAND && instance instanceof FlowCell);
    }

    /** In a flexible job shop, rows and machines have the same numbers. */
    private static Map<Integer, Long> offersFor(Instance instance, Bar bar) {
        Operation held = bar.operation();
        return held != null && instance instanceof FlexibleJobShop shop
                ? shop.options(held.job(), held.step()).stream()
                        .collect(Collectors.toMap(Job.Step::machine, Job.Step::time))
                : Map.of();
    }

    /** {@code geometry} is that of the preview, whose axis may have grown since the drag began. */
    void moveTo(GanttGeometry geometry, double x, double y, boolean wholeJob) {
        fix = Optional.empty();
        Rectangle2D area = areaAt(x, y);
        try {
            Schedule moved = Edits.apply(base.instance, base.schedule, moveAt(geometry, x, y, wholeJob));
            boolean same = moved.equals(result) && !ghost.refused();
            show(moved);
            ghost = new Marks.Ghost(area, bar.tint(), same ? ghost.verdict() : verdict(), false, offers);
        } catch (InputException impossible) {
            show(base.schedule);
            ghost = new Marks.Ghost(area, bar.tint(), impossible.getMessage(), true, offers);
        }
    }

    /** Aims at a time of the user's choice, in round minutes or units, where the step is then locked. */
    void aimAt(GanttGeometry geometry, double x, double y) {
        Shop shop = (Shop) base.instance;
        Operation held = requireNonNull(bar.operation());
        int machine = base.chart.laneNear(geometry.rowAt(y), held).orElse(held.machine());
        double wanted = geometry.time(geometry.x(bar.from()) + x - grip.getX());
        long round = Math.max(
                1,
                shop.workshop()
                        .clock()
                        .map(clock -> clock.ticksOf(Duration.ofMinutes(
                                geometry.timePerPixel() > (double) clock.ticksOf(Duration.ofMinutes(1)) ? 15 : 1)))
                        .orElse(shop.grain()));
        long start = shop.workingTime(machine)
                .start(
                        shop.workshop().now(),
                        Math.round(wanted / (double) round) * round,
                        0,
                        shop.timeOn(held.job(), held.step(), machine).orElseThrow());
        show(base.schedule);
        fix = Optional.of(new Fix(machine, start));
        boolean fits = start < WorkingTime.NEVER;
        ghost = new Marks.Ghost(
                areaAt(x, y),
                bar.tint(),
                fits
                        ? "Lock at " + base.chart.times().moment(start) + " on "
                                + shop.machineNames().get(machine)
                        : "it fits no shift there",
                !fits,
                offers);
    }

    Optional<Fix> fix() {
        return fix;
    }

    Operation held() {
        return requireNonNull(bar.operation());
    }

    private Rectangle2D areaAt(double x, double y) {
        return new Rectangle2D.Double(
                home.getX() + x - grip.getX(), home.getY() + y - grip.getY(), home.getWidth(), home.getHeight());
    }

    /** The schedule as the drop would leave it, on an axis that grows with it but never shrinks back. */
    GanttChart preview() {
        return preview;
    }

    Marks.Ghost ghost() {
        return ghost;
    }

    /** Where the bar would land. */
    Optional<Operation> landing() {
        Operation held = bar.operation();
        return result.operations().stream()
                .filter(operation -> held != null && operation.job() == held.job() && operation.step() == held.step())
                .findFirst();
    }

    /** The new schedule, if the drop changes anything. */
    Optional<Schedule> result() {
        return Optional.of(result)
                .filter(moved -> !Set.copyOf(moved.operations()).equals(Set.copyOf(base.schedule.operations())));
    }

    private void show(Schedule schedule) {
        if (schedule.equals(result)) return;
        result = schedule;
        GanttChart chart = GanttChart.of(base.instance, schedule, byJob, base.colouring);
        preview = (base.chart.fold().equals(Fold.NONE) ? chart : chart.folded()).onScaleOf(preview);
    }

    private Move moveAt(GanttGeometry geometry, double x, double y, boolean wholeJob) {
        long centre = base.chart
                .axis()
                .scheduleTime()
                .applyAsLong((bar.from() + bar.to()) / 2 + Math.round(geometry.time(x) - gripTime));
        Operation held = bar.operation();
        if (held == null) return new Move.OfFamily(bar.tint(), centre);
        if (wholeJob) return new Move.OfJob(held, centre);
        return new Move.OfOperation(
                held, base.chart.laneNear(geometry.rowAt(y), held).orElse(Edits.laneOf(base.instance, held)), centre);
    }

    private String verdict() {
        long value = valueOf(result);
        String change = value == valueBefore
                ? "no change"
                : (value > valueBefore ? "+" : "−") + objective.format(Math.abs(value - valueBefore));
        return objective.title() + " " + objective.format(value) + " (" + change + ")";
    }

    private long valueOf(Schedule schedule) {
        return requireNonNull(Checker.measure(base.instance, schedule).get(objective));
    }
}
