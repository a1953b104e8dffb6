package io.swarmshop.table.internal.build;

import io.swarmshop.model.Job;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.StepId;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import io.swarmshop.table.internal.sheets.Roster;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings and sheets of a real shop. Without one of its settings, sheets of these names are the user's own. */
final class WorkshopSheets implements Conditions {
    private final TimeText times;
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

    @Override
    public TimeText times() {
        return times;
    }

    @Override
    public Workshop read(RouteTable table, Roster machines) {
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
