package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.table.internal.Guidance;
import io.swarmshop.table.internal.Survey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One way of understanding some sheets as an instance.
 *
 * @param row what a row of the main table stands for
 */
public record TableReading(Instance instance, RowKind row) {
    public enum RowKind {
        JOB,
        MACHINE,
        OPERATION,
        TRUCK
    }

    /** Whether the sheets' names say that they belong together. */
    public static boolean isOneInstance(List<Table> sheets) {
        return sheets.stream()
                .anyMatch(sheet -> Stream.of(Part.JOBS, Part.ROUTES, Part.TRUCKS, Part.INSTANCE, Part.SETUPS)
                        .anyMatch(part -> part.names(sheet) && !sheet.isEmpty()));
    }

    /** The sheets that could each be an instance. The notes tell of others that are not empty. */
    public static List<Table> withNumbers(List<Table> sheets, Consumer<String> notes) {
        sheets.stream()
                .filter(sheet -> !sheet.isEmpty() && !sheet.hasNumbers())
                .forEach(sheet -> notes.accept("the sheet \"" + sheet.name() + "\" is left out"));
        return sheets.stream().filter(Table::hasNumbers).toList();
    }

    /**
     * The ways to read the sheets, the likeliest first. The notes belong to that one.
     *
     * @param problem and {@code rows} settle what the sheets leave open
     */
    public static List<TableReading> of(
            List<Table> all, String name, Optional<Problem> problem, Optional<RowKind> rows, Consumer<String> notes) {
        List<Table> sheets =
                new ArrayList<>(all.stream().filter(sheet -> !sheet.isEmpty()).toList());
        if (sheets.isEmpty()) throw new InputException("the table is empty");
        if (sheets.size() > 1 && sheets.stream().anyMatch(Part.TRUCKS::names)) {
            Sources sources = new Sources(sheets, List.of(), notes);
            Problem stated = stated(sources).orElse(Problem.CROSS_DOCK);
            if (stated != Problem.CROSS_DOCK) throw new InputException("the problem " + stated.id() + " has no trucks");
            CrossDock crossDock = new BookReader(name, sources).crossDock();
            sources.requireAllUsed(stated);
            return List.of(new TableReading(crossDock, RowKind.TRUCK));
        }
        Table first = Stream.of(
                        sheets.stream().filter(Part.ROUTES::names),
                        sheets.stream().filter(Part.JOBS::names),
                        sheets.stream().filter(sheet -> Stream.of(Part.values()).noneMatch(part -> part.names(sheet))))
                .flatMap(found -> found)
                .findFirst()
                .orElse(sheets.get(0));
        sheets.remove(first);
        MainTable main = MainTable.find(first, notes);
        Optional<Problem> stated =
                stated(new Sources(sheets, main.settings(), note -> {})).or(() -> problem);
        List<TableReading> readings = new ArrayList<>();
        for (RowKind row : rowKinds(main, rows)) {
            Grid grid = row == RowKind.MACHINE ? main.grid().transposed() : main.grid();
            for (Problem choice : stated.map(List::of).orElseGet(() -> likelyProblems(row, grid, sheets))) {
                try {
                    Sources sources = new Sources(sheets, main.settings(), readings.isEmpty() ? notes : note -> {});
                    sources.setting(Heading.PROBLEM);
                    BookReader reader = new BookReader(name, sources);
                    Instance instance =
                            row == RowKind.OPERATION ? reader.fromRoutes(choice, grid) : reader.fromJobs(choice, grid);
                    sources.requireAllUsed(choice);
                    readings.add(new TableReading(instance, row));
                } catch (InputException e) {
                    // A less likely reading that does not fit is simply not offered.
                    if (readings.isEmpty()) throw e;
                }
            }
        }
        return readings;
    }

    /** The same under all that the user can say. {@code survey} is told how far the table was understood, the last time best. */
    public static List<TableReading> of(
            List<Table> all, String name, Guidance guidance, Consumer<String> notes, Consumer<Survey> survey) {
        all.stream().findFirst().ifPresent(sheet -> survey.accept(Survey.untouched(sheet.name(), sheet.rows())));
        return of(
                all,
                name,
                guidance.problem(),
                guidance.turned().map(turned -> turned ? RowKind.MACHINE : RowKind.JOB),
                notes);
    }

    private static Optional<Problem> stated(Sources sources) {
        return sources.setting(Heading.PROBLEM).filter(cell -> !cell.isEmpty()).map(cell -> Stream.of(Problem.values())
                .filter(problem -> problem.title().equalsIgnoreCase(cell.text()))
                .findFirst()
                .orElseGet(() -> cell.placing(() -> Problem.byId(cell.text()))));
    }

    private static List<RowKind> rowKinds(MainTable main, Optional<RowKind> asked) {
        if (main.isLong()) return List.of(RowKind.OPERATION);
        if (asked.isPresent()) return List.of(asked.get());
        Grid grid = main.grid();
        if (grid.corner().is(Heading.JOB)) return List.of(RowKind.JOB);
        if (grid.corner().is(Heading.MACHINE)) return List.of(RowKind.MACHINE);
        boolean machinesDown = grid.column(0).stream()
                .anyMatch(cell -> cell.is(Heading.DUE)
                        || cell.is(Heading.RELEASE)
                        || cell.text().matches("(?i)(m|machine) ?1"));
        return machinesDown ? List.of(RowKind.MACHINE, RowKind.JOB) : List.of(RowKind.JOB, RowKind.MACHINE);
    }

    private static List<Problem> likelyProblems(RowKind row, Grid grid, List<Table> others) {
        if (row == RowKind.OPERATION) return List.of(Problem.JOB_SHOP);
        if (grid.has(Heading.FAMILY)) return List.of(Problem.FLOW_CELL);
        if (grid.column(0).stream().anyMatch(cell -> cell.is(Heading.UNITS))) return List.of(Problem.FLEXIBLE_LINE);
        if (others.stream().noneMatch(Part.SETUPS::names)) return List.of(Problem.FLOW_SHOP, Problem.OPEN_SHOP);
        return List.of(
                grid.rows().stream().flatMap(cells -> cells.stream().skip(1)).anyMatch(Cell::isNumber)
                        ? Problem.FLEXIBLE_LINE
                        : Problem.SETUP_COORDINATION);
    }
}
