package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.table.internal.Guidance;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.build.BookReader;
import io.swarmshop.table.internal.build.Sources;
import io.swarmshop.table.internal.roles.Discovery;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Numerals;
import io.swarmshop.table.internal.sheets.Part;
import io.swarmshop.table.internal.sheets.Tables;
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

    /** Whether the sheets belong together, by their names or by what they hold. */
    public static boolean isOneInstance(List<Table> sheets) {
        return sheets.stream()
                        .anyMatch(sheet -> Stream.of(Part.JOBS, Part.ROUTES, Part.TRUCKS, Part.INSTANCE, Part.SETUPS)
                                .anyMatch(part -> part.names(sheet) && !Tables.isEmpty(sheet)))
                || Discovery.belongTogether(sheets);
    }

    /** The sheets that could each be an instance. The notes tell of others that are not empty. */
    public static List<Table> withNumbers(List<Table> sheets, Consumer<String> notes) {
        sheets.stream()
                .filter(sheet -> !Tables.isEmpty(sheet) && !Tables.hasNumbers(sheet))
                .forEach(sheet -> notes.accept("the sheet \"" + sheet.name() + "\" is left out"));
        return sheets.stream().filter(Tables::hasNumbers).toList();
    }

    /**
     * The ways to read the sheets, the likeliest first. The notes belong to that one.
     *
     * @param problem and {@code rows} settle what the sheets leave open
     */
    public static List<TableReading> of(
            List<Table> all, String name, Optional<Problem> problem, Optional<RowKind> rows, Consumer<String> notes) {
        return read(
                all,
                name,
                new Guidance(problem, rows.map(RowKind.MACHINE::equals), TableChoices.NONE, false),
                notes,
                survey -> {});
    }

    /** The same under all that the user can say. {@code survey} is told how far the table was understood, the last time best. */
    public static List<TableReading> of(
            List<Table> all, String name, Guidance guidance, Consumer<String> notes, Consumer<Survey> survey) {
        return read(
                all.stream()
                        .map(sheet -> Numerals.withTypedThousands(sheet, notes))
                        .toList(),
                name,
                guidance,
                notes,
                survey);
    }

    private static List<TableReading> read(
            List<Table> all, String name, Guidance guidance, Consumer<String> notes, Consumer<Survey> survey) {
        List<Table> sheets =
                all.stream().filter(sheet -> !Tables.isEmpty(sheet)).toList();
        if (sheets.isEmpty()) throw new InputException("the table is empty");
        if (sheets.size() > 1 && sheets.stream().anyMatch(Part.TRUCKS::names)) {
            survey.accept(Survey.untouched(sheets.get(0).name(), sheets.get(0).rows()));
            if (!guidance.choices().columns().isEmpty())
                throw new InputException("the columns of a cross-dock take no roles");
            Sources sources = new Sources(sheets, List.of(), notes);
            Problem stated = stated(sources).orElse(Problem.CROSS_DOCK);
            if (stated != Problem.CROSS_DOCK) throw new InputException("the problem " + stated.id() + " has no trucks");
            CrossDock crossDock = new BookReader(name, sources).crossDock();
            sources.requireAllUsed(stated);
            return List.of(new TableReading(crossDock, RowKind.TRUCK));
        }
        Discovery found = new Discovery(sheets, guidance, survey);
        Optional<Problem> stated =
                stated(new Sources(sheets, found.settings(), note -> {})).or(guidance::problem);
        List<TableReading> readings = new ArrayList<>();
        for (boolean turned : found.turnings()) {
            offer(readings, () -> {
                Discovery.Arranged table = readings.isEmpty()
                        ? found.arranged(turned, notes, survey)
                        : found.arranged(turned, note -> {}, later -> {});
                for (Problem choice : stated.map(List::of).orElseGet(() -> likelyProblems(table)))
                    offer(
                            readings,
                            () -> readings.add(
                                    built(found, table, choice, name, readings.isEmpty() ? notes : note -> {})));
            });
        }
        return readings;
    }

    /** A less likely reading that does not fit is simply not offered. */
    private static void offer(List<TableReading> readings, Runnable attempt) {
        try {
            attempt.run();
        } catch (InputException e) {
            if (readings.isEmpty()) throw e;
        }
    }

    private static TableReading built(
            Discovery found, Discovery.Arranged table, Problem problem, String name, Consumer<String> notes) {
        Sources sources = new Sources(table.others(), found.settings(), notes);
        sources.setting(Heading.PROBLEM);
        Instance instance = new BookReader(name, sources).read(problem, table.sheets());
        sources.requireAllUsed(problem);
        return new TableReading(instance, table.row());
    }

    private static Optional<Problem> stated(Sources sources) {
        return sources.setting(Heading.PROBLEM).filter(cell -> !cell.isEmpty()).map(cell -> Stream.of(Problem.values())
                .filter(problem -> problem.title().equalsIgnoreCase(cell.text()))
                .findFirst()
                .orElseGet(() -> cell.placing(() -> Problem.byId(cell.text()))));
    }

    private static List<Problem> likelyProblems(Discovery.Arranged table) {
        if (table.sheets().needAFlexibleShop()) return List.of(Problem.FLEXIBLE_JOB_SHOP);
        if (table.sheets().routes()) return List.of(Problem.JOB_SHOP);
        Grid grid = table.sheets().main();
        if (grid.has(Heading.FAMILY)
                || table.sheets().links().stream().anyMatch(link -> link.sheet().has(Heading.FAMILY)))
            return List.of(Problem.FLOW_CELL);
        if (grid.column(0).stream().anyMatch(cell -> cell.is(Heading.UNITS))) return List.of(Problem.FLEXIBLE_LINE);
        if (table.others().stream().noneMatch(Part.SETUPS::names)) return List.of(Problem.FLOW_SHOP, Problem.OPEN_SHOP);
        return List.of(
                grid.rows().stream().flatMap(cells -> cells.stream().skip(1)).anyMatch(Cell::isNumber)
                        ? Problem.FLEXIBLE_LINE
                        : Problem.SETUP_COORDINATION);
    }
}
