package io.swarmshop.app.session;

import io.swarmshop.run.Progress;
import io.swarmshop.run.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import javafx.beans.property.LongProperty;
import javafx.beans.property.SimpleLongProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The frames that a run has shown, thinned to stay within a fixed amount of memory, and the futures that were abandoned. */
public final class Timeline {
    static final long BUDGET_BYTES = 96L << 20;
    private static final int MOST_FRAMES = 2000;
    private static final int MOST_ABANDONED = 8;

    private final NavigableMap<Long, Frame> kept = new TreeMap<>();
    private final List<List<Progress>> abandoned = new ArrayList<>();
    private final LongProperty lastStep = new SimpleLongProperty();
    private @Nullable Frame furthest;
    private long bytes;
    /** The fewest steps between two kept frames. */
    private long stride = 1;

    /** The furthest step that the present course of the run has reached. */
    public ObservableValue<Number> lastStepProperty() {
        return lastStep;
    }

    public long lastStep() {
        return lastStep.get();
    }

    /** Courses to draw faintly behind a frame: those given up, and what lies ahead of it. */
    public List<List<Progress>> otherCourses(Frame shown) {
        List<List<Progress>> courses = new ArrayList<>(abandoned);
        if (furthest != null && shown.snapshot().step() < lastStep())
            courses.add(furthest.snapshot().history());
        return courses;
    }

    Optional<Frame> furthest() {
        return Optional.ofNullable(furthest);
    }

    /** The frames that were kept, from the first on. */
    List<Frame> frames() {
        return List.copyOf(kept.values());
    }

    void add(Frame frame) {
        long step = frame.snapshot().step();
        if (furthest == null
                || step > lastStep()
                || (step == lastStep()
                        && frame.snapshot().evaluations() >= furthest.snapshot().evaluations())) {
            furthest = frame;
            lastStep.set(step);
        }
        // A solver's frames matter only for the schedules that it found.
        if (!frame.plan().method().isRepeatable() && !isBetterThanKept(frame)) return;
        Long before = kept.floorKey(step);
        Long after = kept.ceilingKey(step);
        if ((before != null && step - before < stride) || (after != null && after - step < stride)) return;
        kept.put(step, frame);
        bytes += weight(frame);
        while (bytes > BUDGET_BYTES && !kept.isEmpty()) thin();
        if (kept.size() > MOST_FRAMES) thin();
    }

    /** The frame at the step, or else the last one before it. */
    Optional<Frame> at(long step) {
        if (furthest != null && step >= lastStep()) return Optional.of(furthest);
        return Optional.ofNullable(kept.floorEntry(step)).map(Map.Entry::getValue);
    }

    /** The step of the next frame that was kept, or else the last step. */
    long stepAfter(long step) {
        return Objects.requireNonNullElse(kept.higherKey(step), lastStep());
    }

    /** Gives up all that came after the step. */
    void branchAt(long step) {
        if (furthest == null || step >= lastStep()) return;
        abandoned.add(furthest.snapshot().history());
        if (abandoned.size() > MOST_ABANDONED) abandoned.remove(0);
        kept.tailMap(step, false).clear();
        recount();
        furthest = at(step).orElse(null);
        lastStep.set(step);
    }

    void clear() {
        kept.clear();
        abandoned.clear();
        furthest = null;
        bytes = 0;
        stride = 1;
        lastStep.set(0);
    }

    long bytes() {
        return bytes;
    }

    private boolean isBetterThanKept(Frame frame) {
        return kept.isEmpty()
                || frame.snapshot()
                        .best()
                        .isBetterThan(kept.lastEntry().getValue().snapshot().best());
    }

    /** Drops every other frame; a last one that is too large by itself goes too. */
    private void thin() {
        List<Long> steps = List.copyOf(kept.keySet());
        for (int index = steps.size() == 1 ? 0 : 1; index < steps.size(); index += 2) kept.remove(steps.get(index));
        stride = Math.max(stride, 2 * lastStep() / steps.size());
        recount();
    }

    private void recount() {
        bytes = kept.values().stream().mapToLong(Timeline::weight).sum();
    }

    /** An upper estimate, as if the frame shared nothing with the others. */
    private static long weight(Frame frame) {
        Snapshot snapshot = frame.snapshot();
        long solution = 160 + 4L * snapshot.best().order().length;
        long cells = snapshot.pheromone() == null
                ? 0
                : (long) snapshot.pheromone().side() * snapshot.pheromone().side();
        return solution * (2L * snapshot.members().size() + snapshot.front().size())
                + 64L * frame.bestSchedule().operations().size()
                + 4 * cells
                + (snapshot.pheromone() == null
                        ? 0
                        : 40L * snapshot.pheromone().links().size())
                + frame.dots().stream()
                        .flatMap(dot -> dot.queues().stream())
                        .mapToLong(queue -> 40 + 20L * queue.size())
                        .sum()
                + 64L * (snapshot.history().size() + snapshot.changes().size());
    }
}
