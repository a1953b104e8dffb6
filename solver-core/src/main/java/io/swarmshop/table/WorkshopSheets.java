package io.swarmshop.table;

import io.swarmshop.common.Ids;
import io.swarmshop.model.Job;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.StepId;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.Workshop;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings and sheets of a real shop. Without one of its settings, sheets of these names are the user's own. */
final class WorkshopSheets {
    final TimeText times;
    private final Sources sources;
    private final boolean isReal;

    WorkshopSheets(Sources sources, boolean isFlexible) {
        this.sources = sources;
        isReal = isFlexible
                && Stream.of(Heading.CLOCK_START, Heading.PAUSE, Heading.AWAITING, Heading.NOW)
                        .anyMatch(sources::hasSetting);
        Optional<Cell> unit = setting(Heading.CLOCK_UNIT);
        times = new TimeText(setting(Heading.CLOCK_START).map(start -> {
            Cell named =
                    unit.orElseThrow(() -> start.fault("a clock also needs a Clock unit: second, minute, hour or day"));
            return new Clock(
                    start.placing(() -> Clock.parse(start.text())), named.placing(() -> Clock.Unit.byId(named.text())));
        }));
    }

    Workshop read(RouteTable table, Roster machines) {
        if (!isReal) return Workshop.NONE;
        Roster jobs = new Roster("job", table.jobs().stream().map(Job::name).toList());
        Map<Integer, List<Integer>> after = new HashMap<>();
        for (List<Cell> row : rows(Part.PREDECESSORS, Heading.JOB, Heading.AFTER))
            after.computeIfAbsent(jobs.indexOf(row.get(0)), any -> new ArrayList<>())
                    .add(jobs.indexOf(row.get(1)));
        Map<Integer, Map<String, String>> about = new HashMap<>();
        for (List<Cell> row : rows(Part.ABOUT, Heading.JOB, Heading.FIELD, Heading.TEXT))
            about.computeIfAbsent(jobs.indexOf(row.get(0)), any -> new LinkedHashMap<>())
                    .put(
                            row.get(1).name(),
                            row.get(2).isEmpty() ? "" : row.get(2).name());
        Map<StepId, Fix> fixed = new HashMap<>();
        for (List<Cell> row : rows(Part.FIXED, Heading.JOB, Heading.STEP, Heading.MACHINE, Heading.START)) {
            int job = jobs.indexOf(row.get(0));
            int step = row.get(1).count(1) - 1;
            if (step >= table.flexibleJobs().get(job).steps().size())
                throw row.get(1).fault(row.get(0).quoted() + " has no step " + (step + 1));
            if (fixed.put(
                            new StepId(job, step),
                            new Fix(machines.indexOf(row.get(2)), row.get(3).moment(times)))
                    != null) throw row.get(1).fault("an earlier row fixes this step too");
        }
        return new Workshop(
                calendar(machines),
                isOn(Heading.AWAITING),
                setting(Heading.NOW).map(now -> now.moment(times)).orElse(0L),
                after,
                fixed,
                about);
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

    static List<Page> pagesOf(Shop shop) {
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

    private WorkCalendar calendar(Roster machines) {
        List<Shift> shifts = new ArrayList<>();
        Map<Integer, List<Shift>> own = new HashMap<>();
        for (List<Cell> row : rows(Part.SHIFTS, Heading.MACHINE, Heading.DAYS, Heading.FROM, Heading.TO)) {
            if (times.clock().isEmpty())
                throw row.get(1).fault("shifts need a Clock start and a Clock unit, on the sheet Instance");
            Shift shift = new Shift(
                    parsed(row.get(1), Shift::daysOf),
                    parsed(row.get(2), Shift::timeOf),
                    parsed(row.get(3), Shift::timeOf));
            (row.get(0).isNothing()
                            ? shifts
                            : own.computeIfAbsent(machines.indexOf(row.get(0)), any -> new ArrayList<>()))
                    .add(shift);
        }
        Set<LocalDate> holidays = rows(Part.HOLIDAYS, Heading.DATE).stream()
                .map(row -> parsed(row.get(0), Clock::parseDay))
                .collect(Collectors.toSet());
        return new WorkCalendar(times.clock(), shifts, own, holidays, isOn(Heading.PAUSE));
    }

    private static <T> T parsed(Cell cell, Function<String, T> parser) {
        return cell.placing(() -> parser.apply(cell.text()));
    }

    private List<List<Cell>> rows(Part part, Heading... headings) {
        return FlexibleSheets.rowsOf(sources, part, headings);
    }

    private Optional<Cell> setting(Heading heading) {
        return isReal ? sources.setting(heading).filter(cell -> !cell.isEmpty()) : Optional.empty();
    }

    private boolean isOn(Heading heading) {
        return setting(heading).map(Cell::isYes).orElse(false);
    }
}
