package io.swarmshop.table;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.Ids;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.internal.HandOver;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A real shop's plan as a workbook. Its first sheet reads back as the schedule. */
public final class PlanBook {
    /** The columns before {@code texts} hold numbers or dates, except for the names in front. */
    private record Sheet(Table table, int names, int texts) {}

    private final Shop shop;
    private final Schedule schedule;
    private final HandOver plan;
    private final TimeText times;
    private final List<String> about;
    private final long[] finishes;

    private PlanBook(Shop shop, Schedule schedule) {
        this.shop = shop;
        this.schedule = schedule;
        plan = new HandOver(shop, schedule);
        times = TimeText.of(shop);
        about = shop.workshop().aboutHeadings();
        finishes = plan.finishes();
    }

    public static byte[] of(Shop shop, Schedule schedule, Table objectives) {
        PlanBook book = new PlanBook(shop, schedule);
        List<Sheet> sheets =
                List.of(book.steps(), book.byMachineAndDay(), book.lateOrders(), new Sheet(objectives, 1, 2));
        Map<String, Sheet> byName =
                sheets.stream().collect(Collectors.toMap(sheet -> sheet.table().name(), sheet -> sheet));
        return Xlsx.write(sheets.stream().map(Sheet::table).toList(), (table, column) -> {
            Sheet sheet = requireNonNull(byName.get(table.name()));
            return column < sheet.names() || column >= sheet.texts() ? Xlsx.Content.TEXT : Xlsx.Content.DATES;
        });
    }

    /** It has no free text, whose headings could be taken for its own when it is read back. */
    private Sheet steps() {
        List<List<String>> rows =
                new ArrayList<>(List.of(List.of("job", "machine", "start", "end", "setup", "step", "due", lateness())));
        for (Operation each : schedule.operations())
            rows.add(List.of(
                    Cell.textOf(shop.jobNames().get(each.job())),
                    Cell.textOf(shop.machineNames().get(each.machine())),
                    times.exact(each.start()),
                    times.exact(each.end()),
                    Ticks.format(each.setup()),
                    String.valueOf(each.step() + 1),
                    dueOf(each.job()),
                    latenessOf(each.job())));
        return new Sheet(Table.of("Schedule", rows), 2, rows.get(0).size());
    }

    private Sheet byMachineAndDay() {
        List<String> headings = List.of("machine", "day", "job", "from", "to", "step", "due", lateness());
        List<List<String>> rows = new ArrayList<>(List.of(Grid.joined(headings, about)));
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            for (HandOver.Entry entry :
                    plan.daysOf(machine).stream().flatMap(List::stream).toList()) {
                int job = entry.operation().job();
                rows.add(Grid.joined(
                        List.of(
                                shop.machineNames().get(machine),
                                times.clock().isPresent() ? times.day(entry.from()) : "",
                                shop.jobNames().get(job),
                                times.exact(entry.from()),
                                times.exact(entry.to()),
                                String.valueOf(entry.operation().step() + 1),
                                dueOf(job),
                                latenessOf(job)),
                        aboutOf(job)));
            }
        }
        return new Sheet(Table.of("By machine and day", rows), 3, headings.size());
    }

    private Sheet lateOrders() {
        List<String> headings = List.of("job", "due", "end", lateness());
        List<List<String>> rows = new ArrayList<>(List.of(Grid.joined(headings, about)));
        for (HandOver.Late late : plan.lateOrders())
            rows.add(Grid.joined(
                    List.of(
                            shop.jobNames().get(late.job()),
                            dueOf(late.job()),
                            times.exact(late.finish()),
                            latenessOf(late.job())),
                    aboutOf(late.job())));
        return new Sheet(Table.of("Late orders", rows), 1, headings.size());
    }

    private String lateness() {
        return "lateness"
                + times.clock().map(clock -> " (" + Ids.of(clock.unit()) + "s)").orElse("");
    }

    private String dueOf(int job) {
        return shop.jobs().get(job).hasDueDate()
                ? times.exact(shop.jobs().get(job).due())
                : "";
    }

    private String latenessOf(int job) {
        return shop.jobs().get(job).hasDueDate()
                ? Ticks.format(finishes[job] - shop.jobs().get(job).due())
                : "";
    }

    private List<String> aboutOf(int job) {
        return about.stream()
                .map(heading -> shop.workshop().about(job).getOrDefault(heading, ""))
                .toList();
    }
}
