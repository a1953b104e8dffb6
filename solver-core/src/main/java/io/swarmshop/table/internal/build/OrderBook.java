package io.swarmshop.table.internal.build;

import io.swarmshop.model.Job;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Dates;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Roster;
import io.swarmshop.table.internal.sheets.Spellings;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The dates, shifts, predecessors and texts that a planner's own columns give. */
final class OrderBook implements Conditions {
    private static final Pattern LIST = Pattern.compile("\\s*[,;，、|&+]\\s*");
    private static final Pattern LOOSE_LIST = Pattern.compile("[\\s/]+");

    private final Grid operations;
    private final List<Grid> calendars;
    private final Optional<Clock> clock;
    private final Consumer<String> notes;

    OrderBook(Grid operations, List<Grid> calendars, Optional<Clock> clock, Consumer<String> notes) {
        this.operations = operations;
        this.calendars = calendars;
        this.clock = clock;
        this.notes = notes;
    }

    /** The columns that only this class reads. */
    static boolean reads(Cell heading) {
        return heading.meaning()
                .filter(Set.of(Heading.AFTER, Heading.ABOUT, Heading.QUANTITY, Heading.CENTRE)::contains)
                .isPresent();
    }

    @Override
    public TimeText times() {
        return new TimeText(clock);
    }

    @Override
    public Workshop read(RouteTable table, Roster machines) {
        List<String> names = table.jobs().stream().map(Job::name).toList();
        Map<String, Integer> jobs = new HashMap<>();
        IntStream.range(0, names.size()).forEach(job -> jobs.putIfAbsent(Spellings.folded(names.get(job)), job));
        IntStream.range(0, names.size()).forEach(job -> jobs.put(names.get(job), job));
        List<Cell> owners = RouteTable.continued(operations.column(operations.require(Heading.JOB)), true, note -> {});
        Map<Integer, List<Integer>> after = new HashMap<>();
        Map<Integer, Map<String, String>> about = new HashMap<>();
        int[] predecessors = operations.all(Heading.AFTER);
        int[] texts = IntStream.concat(
                        IntStream.of(operations.all(Heading.ABOUT)), IntStream.of(operations.all(Heading.QUANTITY)))
                .sorted()
                .toArray();
        for (int index = 0; index < owners.size(); index++) {
            List<Cell> row = operations.rows().get(index);
            Optional<Integer> job = find(owners.get(index).name(), jobs);
            if (job.isEmpty()) continue;
            for (int column : predecessors)
                for (int earlier : jobsIn(row.get(column), jobs))
                    after.merge(job.get(), List.of(earlier), (some, more) -> Grid.joined(some, more).stream()
                            .distinct()
                            .toList());
            for (int column : texts)
                if (!row.get(column).isNothing())
                    about.computeIfAbsent(job.get(), any -> new LinkedHashMap<>())
                            .merge(
                                    operations.header().get(column).name(),
                                    row.get(column).name(),
                                    (known, text) -> (", " + known + ", ").contains(", " + text + ", ")
                                            ? known
                                            : known + ", " + text);
        }
        return new Workshop(calendar(machines), false, 0, after, Map.of(), about);
    }

    private static Optional<Integer> find(String name, Map<String, Integer> jobs) {
        return Optional.ofNullable(jobs.get(name)).or(() -> Optional.ofNullable(jobs.get(Spellings.folded(name))));
    }

    /** One name, or a list of them. A 0 that names no job means none. */
    private static List<Integer> jobsIn(Cell cell, Map<String, Integer> jobs) {
        if (cell.isNothing()) return List.of();
        Function<Pattern, Function<String, Stream<String>>> split =
                separator -> text -> find(text, jobs).isPresent() ? Stream.of(text) : separator.splitAsStream(text);
        return Stream.of(cell.name())
                .flatMap(split.apply(LIST))
                .flatMap(split.apply(LOOSE_LIST))
                .filter(name -> find(name, jobs).isPresent() || !name.matches("(?i)0?|-|none"))
                .map(name -> find(name, jobs).orElseThrow(() -> cell.fault("there is no job \"" + name + "\"")))
                .toList();
    }

    private WorkCalendar calendar(Roster machines) {
        List<Shift> shifts = new ArrayList<>();
        Map<Integer, List<Shift>> own = new HashMap<>();
        Set<LocalDate> holidays = new HashSet<>();
        for (Grid sheet : calendars) {
            if (sheet.has(Heading.HOLIDAY))
                sheet.rows()
                        .forEach(row -> holidays.addAll(
                                daysIn(Arrays.stream(sheet.all(Heading.HOLIDAY)).mapToObj(row::get))));
            if (sheet.has(Heading.HOLIDAY)) continue;
            int machine = sheet.find(Heading.MACHINE);
            for (List<Cell> row : sheet.rows()) {
                Cell from = row.get(sheet.require(Heading.FROM));
                Cell to = row.get(sheet.require(Heading.TO));
                if (from.isNothing() && to.isNothing()) continue;
                Shift shift = new Shift(
                        sheet.has(Heading.DAYS) ? Dates.weekdaysIn(row.get(sheet.find(Heading.DAYS))) : Shift.WEEKDAYS,
                        timeOfDay(from),
                        timeOfDay(to));
                if (machine < 0 || row.get(machine).isNothing()) shifts.add(shift);
                else
                    for (int each : machinesOf(row.get(machine), machines))
                        own.computeIfAbsent(each, any -> new ArrayList<>()).add(shift);
            }
        }
        boolean hasShifts = !shifts.isEmpty() || !own.isEmpty();
        if (hasShifts) notes.accept("work pauses outside the shifts, and then goes on");
        return new WorkCalendar(clock, shifts, own, holidays, hasShifts || !holidays.isEmpty());
    }

    private static LocalTime timeOfDay(Cell cell) {
        return cell.placing(() -> Shift.timeOf(cell.text()
                .replace('h', ':')
                .replaceFirst("^(\\d\\d?:\\d\\d):00$|:$", "$1")
                .replaceFirst("^\\d\\d?$", "$0:00")));
    }

    /** The machine of this name, or those of the work centre. */
    private Set<Integer> machinesOf(Cell name, Roster machines) {
        int machine = operations.require(Heading.MACHINE);
        int[] naming = IntStream.concat(IntStream.of(machine), IntStream.of(operations.all(Heading.CENTRE)))
                .toArray();
        Set<String> meant = operations.rows().stream()
                .filter(row -> Arrays.stream(naming)
                        .anyMatch(column ->
                                Spellings.folded(row.get(column).text()).equals(Spellings.folded(name.text()))))
                .map(row -> Spellings.folded(row.get(machine).name()))
                .collect(Collectors.toSet());
        if (meant.isEmpty())
            notes.accept(name.place() + ": no job uses " + name.quoted() + ", so this shift is left out");
        List<String> names = machines.names();
        return IntStream.range(0, names.size())
                .filter(index -> meant.contains(Spellings.folded(names.get(index))))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** One day, or all from a first to a last. */
    private static List<LocalDate> daysIn(Stream<Cell> cells) {
        List<Cell> filled = cells.filter(cell -> !cell.isNothing()).toList();
        List<LocalDate> days = filled.stream()
                .map(cell -> Dates.in(cell)
                        .orElseThrow(() -> cell.fault(cell.quoted() + " is not a date"))
                        .start()
                        .toLocalDate())
                .sorted()
                .toList();
        if (days.isEmpty()) return days;
        LocalDate last = days.get(days.size() - 1);
        if (last.isAfter(days.get(0).plusYears(1))) throw filled.get(0).fault("these holidays last more than a year");
        return days.get(0).datesUntil(last.plusDays(1)).toList();
    }
}
