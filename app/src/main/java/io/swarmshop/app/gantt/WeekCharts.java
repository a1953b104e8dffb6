package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Window;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** A real shop's chart for printing: a page for each week, with the time off folded away. */
public final class WeekCharts {
    private static final int ROWS_A_PAGE = 30;
    private static final int USUAL_ROW = 60;
    private static final int FRAME = 44;

    private WeekCharts() {}

    /** Without a clock there is one page. Each has only a subtitle. */
    public static List<Figure> of(Shop shop, Schedule schedule, int width, int height) {
        GanttChart chart = GanttChart.of(shop, schedule).folded();
        List<Figure> pages = new ArrayList<>();
        for (Window week : weeksOf(shop, schedule)) {
            double from = (double) chart.fold().positionOf(Math.max(0, week.from())) / GanttGeometry.spanOf(chart);
            double to = (double) chart.fold().positionOf(week.to()) / GanttGeometry.spanOf(chart);
            for (int first = 0; first < shop.machineCount(); first += ROWS_A_PAGE) {
                int rows = Math.min(ROWS_A_PAGE, shop.machineCount() - first);
                Viewport view = new Viewport(
                        new Viewport.Span(from, Math.max(1e-6, to - from)),
                        new Viewport.Span((double) first / shop.machineCount(), (double) rows / shop.machineCount()));
                pages.add(new Figure(
                        "",
                        chart.times().clock().isEmpty()
                                ? "The chart"
                                : "Week of " + chart.times().day(week.from()),
                        new GanttPicture(chart, view, Marks.NONE),
                        width,
                        Math.min(height, FRAME + rows * USUAL_ROW)));
            }
        }
        return pages;
    }

    /** From Monday to Monday, and only those in which something is done. */
    private static List<Window> weeksOf(Shop shop, Schedule schedule) {
        if (shop.workshop().clock().isEmpty()) return List.of(new Window(0, schedule.end()));
        Clock clock = shop.workshop().clock().get();
        long monday =
                clock.ticksAt(clock.start().toLocalDate().with(DayOfWeek.MONDAY).atStartOfDay());
        long week = clock.ticksOf(Duration.ofDays(7));
        return schedule.operations().stream()
                .flatMapToLong(each -> LongStream.rangeClosed(
                        (each.start() - monday) / week, (Math.max(each.start(), each.end() - 1) - monday) / week))
                .distinct()
                .sorted()
                .mapToObj(number -> new Window(monday + number * week, monday + (number + 1) * week))
                .toList();
    }
}
