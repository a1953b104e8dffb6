package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Pen;
import io.swarmshop.app.theme.Colours;
import io.swarmshop.app.theme.Fonts;
import io.swarmshop.model.internal.Clock;
import java.awt.Color;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;

/** An axis of days, with times of day where there is room between them. */
record DateAxis(Pen pen, GanttGeometry geometry, Clock clock) {
    private static final int[] MINUTES = {1, 5, 15, 30, 60, 120, 180, 360, 720};
    private static final double PIXELS_A_TIME = 48;
    private static final double GAP = 8;
    private static final int MOST_DAYS = 400;

    void paint() {
        LocalDate first = clock.timeAt((long) geometry.time(geometry.left())).toLocalDate();
        LocalDate last = clock.timeAt((long) geometry.time(geometry.right())).toLocalDate();
        long stride = 1 + ChronoUnit.DAYS.between(first, last) / MOST_DAYS;
        double taken = Double.NEGATIVE_INFINITY;
        for (LocalDate day = first; !day.isAfter(last); day = day.plusDays(stride)) {
            long midnight = clock.ticksAt(day.atStartOfDay());
            double left = Math.rint(geometry.xInView(midnight));
            double right = geometry.xInView(clock.ticksAt(day.plusDays(stride).atStartOfDay()));
            String name = geometry.chart().times().day(clock.ticksAt(day.atTime(LocalTime.NOON)));
            double width = Pen.widthOf(name, Fonts.SMALL);
            // A day that is folded away, or of which only the last hours show, leaves its place to the next.
            if (right - left < 1
                    || left < taken
                    || (day.equals(first) && right - left < width + GAP && right < geometry.right())) continue;
            line(left, 20, Colours.translucent(pen.theme().faintInk(), 0.55));
            if (left + width > geometry.right() + GAP) continue;
            pen.figure(
                    name,
                    left + 4,
                    geometry.bottom() + 13,
                    Pen.Align.LEFT,
                    Fonts.SMALL,
                    pen.theme().ink());
            taken = left + width + GAP;
            paintTimes(day, taken, right);
        }
    }

    private void paintTimes(LocalDate day, double from, double to) {
        double pixelsAMinute =
                (double) clock.ticksOf(Duration.ofDays(1)) / Duration.ofDays(1).toMinutes() / geometry.timePerPixel();
        Arrays.stream(MINUTES)
                .filter(step -> step * pixelsAMinute >= PIXELS_A_TIME)
                .findFirst()
                .ifPresent(step -> {
                    for (LocalDateTime moment = day.atStartOfDay().plusMinutes(step);
                            moment.toLocalDate().equals(day);
                            moment = moment.plusMinutes(step)) {
                        long time = clock.ticksAt(moment);
                        double x = Math.rint(geometry.x(time));
                        if (x <= geometry.left() || x >= to || geometry.x(time) == geometry.x(time + 1)) continue;
                        line(x, 4, pen.theme().rule());
                        if (x - PIXELS_A_TIME / 3 > from && x + PIXELS_A_TIME / 3 < to)
                            pen.figure(
                                    geometry.chart().times().timeOfDay(time),
                                    x,
                                    geometry.bottom() + 13,
                                    Pen.Align.CENTRE,
                                    Fonts.SMALL,
                                    pen.theme().faintInk());
                    }
                });
    }

    private void line(double x, double below, Color colour) {
        pen.box(x, GanttGeometry.TOP, 1, geometry.bottom() - GanttGeometry.TOP + below, colour);
    }
}
