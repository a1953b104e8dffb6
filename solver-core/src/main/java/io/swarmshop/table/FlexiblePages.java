package io.swarmshop.table;

import io.swarmshop.common.Ids;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.StepId;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the sheets that a flexible job shop has beyond a job shop's. */
final class FlexiblePages {
    private FlexiblePages() {}
    /** The families get a sheet only if the jobs do not mention all of them in their order. */
    static List<Page> pagesOf(FlexibleJobShop shop, List<String> machines) {
        List<String> families = shop.familyNames().stream().map(Cell::textOf).toList();
        List<List<String>> changeovers = new ArrayList<>(List.of(List.of("Machine", "From", "To", "Time")));
        List<List<String>> breaks = new ArrayList<>(List.of(List.of("Machine", "From", "To")));
        for (int machine = 0; machine < machines.size(); machine++) {
            for (int from = -1; from < families.size(); from++) {
                for (int to = 0; to < families.size(); to++) {
                    long time = shop.setups(machine).time(from, to);
                    if (time > 0)
                        changeovers.add(List.of(
                                machines.get(machine),
                                from < 0 ? "" : families.get(from),
                                families.get(to),
                                Ticks.format(time)));
                }
            }
            for (Breaks.Span pause : shop.breaks(machine).spans())
                breaks.add(List.of(
                        machines.get(machine),
                        TimeText.of(shop).exact(pause.from()),
                        TimeText.of(shop).exact(pause.to())));
        }
        List<Page> pages =
                new ArrayList<>(List.of(new Page(Part.BREAKS, breaks), new Page(Part.CHANGEOVERS, changeovers)));
        if (!families.isEmpty()
                && !Arrays.equals(
                        IntStream.range(0, shop.jobCount())
                                .map(shop::family)
                                .distinct()
                                .toArray(),
                        IntStream.range(0, families.size()).toArray()))
            pages.add(new Page(
                    Part.FAMILIES,
                    Stream.concat(Stream.of("Family"), families.stream())
                            .map(List::of)
                            .toList()));
        if (shop.workshop().isReal()) pages.addAll(workshopPages(shop));
        return pages;
    }

    static List<List<String>> settingsOf(Shop shop) {
        Workshop workshop = shop.workshop();
        return List.of(
                List.of(
                        Heading.CLOCK_START.title(),
                        workshop.clock()
                                .map(clock -> Clock.write(clock.start()))
                                .orElse("")),
                List.of(
                        Heading.CLOCK_UNIT.title(),
                        workshop.clock().map(clock -> Ids.of(clock.unit())).orElse("")),
                List.of(Heading.PAUSE.title(), workshop.calendar().pause() ? "yes" : "no"),
                List.of(Heading.AWAITING.title(), workshop.setupsAwaitJob() ? "yes" : "no"),
                List.of(
                        Heading.NOW.title(),
                        workshop.now() == 0 ? "" : TimeText.of(shop).exact(workshop.now())));
    }

    private static List<Page> workshopPages(Shop shop) {
        Workshop workshop = shop.workshop();
        WorkCalendar calendar = workshop.calendar();
        IntFunction<String> job = index -> Cell.textOf(shop.jobNames().get(index));
        IntFunction<String> machine = index -> Cell.textOf(shop.machineNames().get(index));
        List<Integer> jobs = IntStream.range(0, shop.jobCount()).boxed().toList();
        return List.of(
                page(Part.PREDECESSORS, "Job,After", jobs.stream().flatMap(each -> workshop.after(each).stream()
                        .map(earlier -> List.of(job.apply(each), job.apply(earlier))))),
                page(
                        Part.SHIFTS,
                        "Machine,Days,From,To",
                        Stream.concat(
                                rowsOf("", calendar.shifts()),
                                calendar.ownShifts().entrySet().stream()
                                        .flatMap(own -> rowsOf(machine.apply(own.getKey()), own.getValue())))),
                page(Part.HOLIDAYS, "Date", calendar.holidays().stream().map(day -> List.of(day.toString()))),
                page(
                        Part.FIXED,
                        "Job,Step,Machine,Start",
                        workshop.fixed().entrySet().stream()
                                .sorted(Map.Entry.comparingByKey(
                                        Comparator.comparingInt(StepId::job).thenComparingInt(StepId::step)))
                                .map(each -> List.of(
                                        job.apply(each.getKey().job()),
                                        String.valueOf(each.getKey().step() + 1),
                                        machine.apply(each.getValue().machine()),
                                        TimeText.of(shop).exact(each.getValue().start())))),
                page(
                        Part.ABOUT,
                        "Job,Field,Text",
                        jobs.stream().flatMap(each -> workshop.about(each).entrySet().stream()
                                .map(text -> List.of(
                                        job.apply(each), Cell.textOf(text.getKey()), Cell.textOf(text.getValue()))))));
    }

    private static Stream<List<String>> rowsOf(String machine, List<Shift> shifts) {
        return shifts.stream()
                .map(shift -> List.of(
                        machine,
                        shift.days().equals(Shift.WEEKDAYS)
                                ? "Mon-Fri"
                                : shift.days().stream().map(Shift::nameOf).collect(Collectors.joining(" ")),
                        shift.from().toString(),
                        shift.to().toString()));
    }

    private static Page page(Part part, String headings, Stream<List<String>> rows) {
        return new Page(
                part,
                Stream.concat(Stream.of(List.of(headings.split(","))), rows).toList());
    }
}
