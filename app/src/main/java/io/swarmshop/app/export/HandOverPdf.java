package io.swarmshop.app.export;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.draw.Picture;
import io.swarmshop.app.draw.TablePicture;
import io.swarmshop.app.gantt.WeekCharts;
import io.swarmshop.edit.internal.HandOver;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.TimeText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plan for the shop floor: the chart by week, the late orders, and each machine's list by day on pages of its own. */
public final class HandOverPdf {
    private static final int WIDTH = 1007;
    private static final int HEIGHT = 640;
    private static final int MARGIN = 14;
    private static final int MOST_BREAKS_NAMED = 2;
    private static final double TYPE = 1.15;
    private static final int ROWS_A_PAGE = (int) (HEIGHT / TYPE / TablePicture.ROW) - 1;

    private static final List<String> LIST_HEADINGS = List.of("Time", "Job", "Step", "Setup before", "Due");

    private final HandOver plan;
    private final Shop shop;
    private final TimeText times;
    private final List<String> about;
    private final List<Figure> pages = new ArrayList<>();

    private HandOverPdf(Shop shop, Schedule schedule) {
        this.shop = shop;
        plan = new HandOver(shop, schedule);
        times = TimeText.of(shop);
        about = shop.workshop().aboutHeadings();
    }

    public static byte[] of(Shop shop, Schedule schedule, String title, Paper paper) {
        HandOverPdf pdf = new HandOverPdf(shop, schedule);
        pdf.pages.addAll(WeekCharts.of(shop, schedule, WIDTH, HEIGHT));
        pdf.addLateOrders();
        for (int machine = 0; machine < shop.machineCount(); machine++) pdf.addList(machine);
        List<Figure> all = pdf.pages;
        return PdfWriter.bytesOf(
                IntStream.range(0, all.size())
                        .mapToObj(page -> new Figure(
                                title + ": " + all.get(page).subtitle(),
                                "page " + (page + 1) + " of " + all.size(),
                                all.get(page).picture(),
                                WIDTH,
                                all.get(page).height()))
                        .toList(),
                paper);
    }

    private void addLateOrders() {
        addTable(
                "Late orders",
                List.of("Job", "Due", "Ends", "Late by"),
                plan.lateOrders().stream()
                        .map(late -> withAbout(
                                late.job(),
                                shop.jobNames().get(late.job()),
                                dueOf(late.job()),
                                times.dated(late.finish()),
                                times.length(late.lateness())))
                        .toList(),
                Set.of());
    }

    private void addList(int machine) {
        List<List<String>> rows = new ArrayList<>();
        Set<Integer> dayRows = new HashSet<>();
        for (List<HandOver.Entry> day : plan.daysOf(machine)) {
            for (HandOver.Entry entry : day) {
                // A day's heading is never the last line of a page, and is repeated on the next.
                if (times.clock().isPresent() && (entry.equals(day.get(0)) || rows.size() % ROWS_A_PAGE == 0)) {
                    if (rows.size() % ROWS_A_PAGE == ROWS_A_PAGE - 1) rows.add(heading(""));
                    dayRows.add(rows.size());
                    rows.add(heading(times.day(entry.from())));
                }
                rows.add(rowOf(entry));
            }
        }
        List<Breaks.Span> breaks = shop.breaks(machine).spans();
        String down = breaks.isEmpty() || breaks.size() > MOST_BREAKS_NAMED
                ? ""
                : breaks.stream()
                        .map(span -> times.dated(span.from()) + " to " + times.dated(span.to()))
                        .collect(Collectors.joining("; ", ", down ", ""));
        if (!rows.isEmpty()) addTable(shop.machineNames().get(machine) + down, LIST_HEADINGS, rows, dayRows);
    }

    private List<String> heading(String day) {
        return Stream.concat(Stream.of(day), Stream.generate(() -> ""))
                .limit(LIST_HEADINGS.size() + (long) about.size())
                .toList();
    }

    private List<String> rowOf(HandOver.Entry entry) {
        Operation step = entry.operation();
        boolean dated = times.clock().isPresent();
        LongFunction<String> time = ticks -> dated ? times.timeOfDay(ticks) : times.moment(ticks);
        return withAbout(
                step.job(),
                time.apply(entry.from()) + " – " + time.apply(entry.to()),
                shop.jobNames().get(step.job()),
                (step.step() + 1) + " of " + shop.jobs().get(step.job()).route().size()
                        + (entry.isResumed() ? ", resumed" : "") + (entry.goesOn() ? ", goes on" : ""),
                step.setup() > 0 && !entry.isResumed() ? times.work(step.setup()) + setupDay(step) : "",
                dueOf(step.job()));
    }

    private String setupDay(Operation step) {
        long begin = shop.workingTime(step.machine()).setupBegin(step.start(), step.setup());
        return begin + step.setup() < step.start() ? ", from " + times.moment(begin) : "";
    }

    private String dueOf(int job) {
        return shop.jobs().get(job).hasDueDate()
                ? times.dated(shop.jobs().get(job).due())
                : "";
    }

    private List<String> withAbout(int job, String... cells) {
        return Stream.concat(
                        Stream.of(cells),
                        about.stream().map(heading -> shop.workshop().about(job).getOrDefault(heading, "")))
                .toList();
    }

    private void addTable(String title, List<String> headings, List<List<String>> rows, Set<Integer> marked) {
        for (int from = 0; from < Math.max(1, rows.size()); from += ROWS_A_PAGE) {
            int first = from;
            Picture table = new TablePicture(
                            Stream.concat(headings.stream(), about.stream()).toList(),
                            rows.subList(from, Math.min(rows.size(), from + ROWS_A_PAGE)),
                            marked.stream()
                                    .filter(row -> row >= first)
                                    .map(row -> row - first)
                                    .collect(Collectors.toSet()))
                    .magnified(TYPE);
            pages.add(new Figure(
                    "",
                    title,
                    (pen, width, height) -> pen.shifted(MARGIN, 0, () -> table.paint(pen, width - 2 * MARGIN, height)),
                    WIDTH,
                    HEIGHT));
        }
    }
}
