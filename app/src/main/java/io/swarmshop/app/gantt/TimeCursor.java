package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.RoundNumbers;
import io.swarmshop.common.Ticks;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;

/** A line that sweeps over the chart to play the schedule, or stands where the user put it. */
final class TimeCursor {
    private static final double SECONDS_TO_CROSS = 12;

    final ObjectProperty<OptionalLong> time = new SimpleObjectProperty<>(OptionalLong.empty());
    final BooleanProperty playing = new SimpleBooleanProperty();
    private final GanttModel model;
    private double share;
    private long lastPulse;

    TimeCursor(GanttModel model) {
        this.model = model;
        model.instance.subscribe(any -> hide());
        // Both speak in the caption, and the later one wins.
        model.selection.jobProperty().subscribe(any -> {
            if (!playing.get()) hide();
        });
    }

    void pulse(long now) {
        if (playing.get()) {
            share += (double) (now - lastPulse) / 1e9 / SECONDS_TO_CROSS;
            if (share >= 1) hide();
            else
                axis().ifPresent(axis ->
                        show(axis, (double) axis.start() + share * (double) (axis.end() - axis.start())));
        }
        lastPulse = now;
    }

    void placeAt(double ticks) {
        playing.set(false);
        axis().ifPresent(axis -> {
            double inside = Math.max((double) axis.start(), Math.min((double) axis.end(), ticks));
            share = (inside - (double) axis.start()) / (double) Math.max(1, axis.end() - axis.start());
            show(axis, inside);
        });
    }

    void hide() {
        playing.set(false);
        share = 0;
        time.set(OptionalLong.empty());
    }

    /** "At 340: 5 operations under way, 7 of 20 jobs done." */
    Optional<String> inWords() {
        if (time.get().isEmpty()) return Optional.empty();
        long now = time.get().getAsLong();
        return model.shown.get().map(shown -> {
            List<Bar> work = shown.chart
                    .bars()
                    .filter(bar -> bar.kind() == Bar.Kind.WORK)
                    .toList();
            long underWay = work.stream()
                    .filter(bar -> bar.from() <= now && now < bar.to())
                    .count();
            long jobs = work.stream().mapToInt(Bar::job).distinct().count();
            long left = work.stream()
                    .filter(bar -> bar.to() > now)
                    .mapToInt(Bar::job)
                    .distinct()
                    .count();
            return (shown.chart.axis().isTime() ? "At " + shown.chart.times().moment(now) + ": " : "") + underWay
                    + " under way, " + (jobs - left) + " of " + jobs + " done. Esc hides the cursor.";
        });
    }

    private void show(GanttChart.Axis axis, double ticks) {
        long grain = Math.min(Ticks.PER_UNIT, RoundNumbers.atLeast((double) (axis.end() - axis.start()) / 1000));
        time.set(OptionalLong.of(Math.round(ticks / (double) grain) * grain));
    }

    private Optional<GanttChart.Axis> axis() {
        return model.shown.get().map(shown -> shown.chart.axis());
    }
}
