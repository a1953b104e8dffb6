package io.swarmshop.app.gantt;

import io.swarmshop.app.draw.ColourKey;
import io.swarmshop.app.session.Selection;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.Window;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.model.internal.Workshop;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A shop's chart: a row for each machine, under a band of families if it has them; or a row for each job. */
record ShopRows(Shop shop, Schedule schedule, Function<Operation, ColourKey.Swatch> colours) {
    private static final double FAMILY_ROW = 0.6;

    /** More shifts than this are narrower than a pixel. */
    private static final int MOST_SHADED = 4_000;

    static GanttChart chart(Shop shop, Schedule schedule, boolean byJob, Colouring colouring) {
        ShopRows layout = new ShopRows(shop, schedule, colouring.on(shop, schedule));
        return new GanttChart(
                byJob ? layout.jobRows() : layout.machineRows(),
                GanttChart.Axis.ofTime(
                        0, schedule.end(), "ends at " + TimeText.of(shop).moment(schedule.end())),
                Optional.of(shop).filter(any -> shop.workshop().isReal()));
    }

    private List<Row> machineRows() {
        boolean hasStages = IntStream.range(0, shop.machineCount()).anyMatch(machine -> shop.units(machine) > 1);
        List<Row> rows = new ArrayList<>();
        int[] firstRow = new int[shop.machineCount()];
        for (int machine = 0; machine < firstRow.length; machine++) {
            firstRow[machine] = rows.size();
            String name = shop.machineNames().get(machine);
            int own = machine;
            for (int unit = 0; unit < shop.units(machine); unit++) {
                String number = shop.units(machine) > 1 ? String.valueOf(unit + 1) : "";
                rows.add(new Row(
                        hasStages ? name : "",
                        hasStages ? number : name,
                        1,
                        breaksOf(machine),
                        null,
                        shop instanceof FlexibleJobShop
                                ? new Row.Lane(machine, operation -> shop.timeOn(operation.job(), operation.step(), own)
                                        .isPresent())
                                : new Row.Lane(unit, operation -> operation.machine() == own)));
            }
        }
        Function<Operation, List<Bar>> barsFor = operation ->
                rows.get(firstRow[operation.machine()] + operation.unit()).bars();
        for (Operation operation : schedule.operations())
            addBars(operation, shop.jobNames().get(operation.job()), barsFor.apply(operation));
        for (Operation last : lateFinishes())
            barsFor.apply(last).add(lateness(last, Math.max(last.start(), dueOf(last))));
        if (shop instanceof FlowCell cell) {
            for (Row row : rows) row.bars().addAll(familyBands(cell, row, Bar.Kind.UNDERLINE));
            rows.add(0, Row.of("Family", FAMILY_ROW, familyBands(cell, rows.get(0), Bar.Kind.BAND)));
        }
        return rows;
    }

    private List<Bar> breaksOf(int machine) {
        WorkCalendar calendar = shop.workshop().calendar();
        // A little beyond the end, for a chart that grows during a drag or shares its scale.
        Window shown = new Window(0, schedule.end() + schedule.end() / 2);
        List<Window> shifts = WorkingTime.of(calendar, calendar.shiftsOf(machine), Breaks.NONE)
                .stretches(0, shown.to())
                .limit(MOST_SHADED)
                .toList();
        Stream<Bar> off = (shifts.size() == MOST_SHADED ? List.<Window>of() : shown.without(shifts))
                .stream().map(each -> timeOff(Bar.Kind.OFF, each, machine, " is off\n"));
        Stream<Bar> breaks = shop.breaks(machine).spans().stream()
                .map(pause -> timeOff(Bar.Kind.BREAK, new Window(pause.from(), pause.to()), machine, " has a break\n"));
        return Stream.concat(off, breaks).collect(Collectors.toCollection(ArrayList::new));
    }

    private Bar timeOff(Bar.Kind kind, Window window, int machine, String words) {
        return new Bar(
                kind,
                window.from(),
                window.to(),
                Selection.NONE,
                "",
                null,
                () -> shop.machineNames().get(machine)
                        + words
                        + Bar.span(window.from(), window.to(), window.length(), times()));
    }

    private TimeText times() {
        return TimeText.of(shop);
    }

    private List<Row> jobRows() {
        List<Row> rows = shop.jobNames().stream()
                .map(name -> Row.of(name, 1, new ArrayList<>()))
                .toList();
        for (Operation operation : schedule.operations())
            addBars(
                    operation,
                    shop.nameOf(operation.machine(), operation.unit()),
                    rows.get(operation.job()).bars());
        // A setup that runs ahead of its job would lie on top of the job's previous step.
        if (!shop.setupAwaitsJob()) rows.forEach(row -> row.bars().removeIf(bar -> bar.kind() == Bar.Kind.SETUP));
        for (Operation last : lateFinishes()) rows.get(last.job()).bars().add(lateness(last, dueOf(last)));
        for (int index = 0; index < rows.size(); index++) {
            Job job = shop.jobs().get(index);
            if (job.hasDueDate())
                rows.get(index)
                        .bars()
                        .add(new Bar(
                                Bar.Kind.DUE,
                                job.due(),
                                job.due(),
                                index,
                                "",
                                null,
                                () -> job.name() + " is due at " + times().moment(job.due())));
        }
        return rows;
    }

    /** The last operation of each job that misses its due date. */
    private Collection<Operation> lateFinishes() {
        return schedule.operations().stream()
                .filter(operation -> operation.end() > dueOf(operation))
                .collect(Collectors.toMap(
                        Operation::job,
                        operation -> operation,
                        BinaryOperator.maxBy(Comparator.comparingLong(Operation::end)),
                        TreeMap::new))
                .values();
    }

    private long dueOf(Operation operation) {
        return shop.jobs().get(operation.job()).due();
    }

    private static Bar lateness(Operation last, long from) {
        return new Bar(Bar.Kind.LATE, from, last.end(), last.job(), "", null, () -> "");
    }

    private void addBars(Operation operation, String label, List<Bar> bars) {
        if (operation.setup() > 0)
            bars.add(bar(
                    Bar.Kind.SETUP,
                    shop.workingTime(operation.machine()).setupBegin(operation.start(), operation.setup()),
                    operation.start(),
                    "",
                    operation));
        bars.add(bar(Bar.Kind.WORK, operation.start(), operation.end(), label, operation));
        if (operation.leaves() > operation.end())
            bars.add(bar(Bar.Kind.BLOCKED, operation.end(), operation.leaves(), "", operation));
    }

    private Bar bar(Bar.Kind kind, long from, long to, String label, Operation operation) {
        return new Bar(kind, from, to, colours.apply(operation).tint(), label, operation, () -> {
            Job job = shop.jobs().get(operation.job());
            String lead =
                    kind == Bar.Kind.SETUP ? "Setup for " : kind == Bar.Kind.BLOCKED ? "A full buffer holds " : "";
            return lead + job.name() + " on " + shop.nameOf(operation.machine(), operation.unit()) + "\n"
                    + Bar.span(from, to, shop.workingTime(operation.machine()).workBetween(from, to), times())
                    + otherMachines(operation) + realities(operation)
                    + (job.hasDueDate() ? "\nThe job is due at " + times().moment(job.due()) : "");
        });
    }

    private String realities(Operation operation) {
        Workshop workshop = shop.workshop();
        List<Integer> awaited = workshop.after(operation.job());
        return (workshop.isFixed(operation) ? "\nLocked here" : "")
                + (awaited.isEmpty()
                        ? ""
                        : awaited.stream()
                                .map(shop.jobNames()::get)
                                .collect(Collectors.joining(", ", "\nThe job waits for ", "")))
                + workshop.about(operation.job()).entrySet().stream()
                        .map(text -> "\n" + text.getKey() + ": " + text.getValue())
                        .collect(Collectors.joining());
    }

    private String otherMachines(Operation operation) {
        String others = shop.options(operation.job(), operation.step()).stream()
                .filter(option -> option.machine() != operation.machine())
                .map(option -> times().work(option.time()) + " on "
                        + shop.machineNames().get(option.machine()))
                .collect(Collectors.joining(", "));
        return others.isEmpty() ? "" : "\nOr " + others;
    }

    /** Each family's time on one machine. */
    private static List<Bar> familyBands(FlowCell cell, Row machine, Bar.Kind kind) {
        Map<Integer, List<Bar>> families = machine.bars().stream()
                .filter(Bar::isMovable)
                .collect(Collectors.groupingBy(bar -> cell.family(bar.job()), LinkedHashMap::new, Collectors.toList()));
        List<Bar> bands = new ArrayList<>();
        families.forEach((family, members) -> {
            String name = cell.familyNames().get(family);
            bands.add(new Bar(
                    kind,
                    members.get(0).from(),
                    members.get(members.size() - 1).to(),
                    family,
                    kind == Bar.Kind.BAND ? name : "",
                    null,
                    () -> "Family " + name + "\n" + Names.count(members.size(), "job")));
        });
        return bands;
    }
}
