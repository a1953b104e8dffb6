package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.ScheduleInstead;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.internal.Guidance;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What was found in the sheets, before any instance is built: the main table, which way it may lie, and the other sheets. */
final class Discovery {
    /** @param routes whether the grid has a row for each operation */
    record Arranged(Grid grid, boolean routes, TableReading.RowKind row) {}

    final MainTable main;
    final List<Table> others;
    private final GivenRoles given;
    private final Optional<Blocks> blocks;
    private final Orientation orientation;
    /** Whether we wrote it, so that its names are only names. */
    private final boolean ours;

    Discovery(List<Table> sheets, Guidance guidance, Consumer<Survey> survey) {
        given = new GivenRoles(guidance.roles());
        boolean described = sheets.stream().anyMatch(Part.INSTANCE::names);
        Table first = Stream.of(
                        sheets.stream().filter(Part.ROUTES::names),
                        sheets.stream().filter(Part.JOBS::names),
                        sheets.stream().filter(sheet -> Stream.of(Part.values()).noneMatch(part -> part.names(sheet))))
                .flatMap(found -> found)
                .findFirst()
                .orElse(sheets.get(0));
        survey.accept(Survey.untouched(first.name(), first.rows()));
        List<List<Cell>> rows = first.filledRows();
        ours = (described
                        && (Part.JOBS.names(first) || Part.ROUTES.names(first))
                        && rows.get(0).get(0).text().equals(Heading.JOB.title()))
                || (guidance.spelledAsOurs() && !guidance.turned().orElse(false) && FirstRelease.wrote(rows));
        blocks = ours ? Optional.empty() : Blocks.across(sheets, given).or(() -> Blocks.in(first, rows, given));
        main = blocks.map(Blocks::times).orElseGet(() -> MainTable.find(first, rows, given));
        Table routes = blocks.map(Blocks::machines).orElse(main).table();
        others = sheets.stream()
                .filter(sheet -> !sheet.equals(main.table()) && !sheet.equals(routes))
                .toList();
        Orientation found = ours
                ? Orientation.settled(
                        guidance.turned().orElse(false) && !main.grid().has(Heading.MACHINE))
                : Orientation.of(main, guidance.turned(), given);
        orientation = blocks.isPresent() ? Orientation.settled(found.choices().get(0)) : found;
    }

    /** Whether the table is turned, the likeliest first. */
    List<Boolean> turnings() {
        return orientation.choices();
    }

    Arranged arranged(boolean turned, Consumer<String> notes, Consumer<Survey> survey) {
        main.notes().forEach(notes);
        if (ours && !turned && main.table().delimited())
            FirstRelease.caution(main.topEdge()).ifPresent(notes);
        survey.accept(surveyWith(turned, Map.of()));
        Grid whole = main.oriented(turned);
        Grid oriented = !turned
                ? whole
                : new Grid(
                        whole.header(),
                        whole.rows().stream()
                                .filter(row -> !given.ignores(row.get(0), false))
                                .toList());
        if (oriented.rows().isEmpty()) throw whole.corner().fault("there are no jobs beside this column");
        SizeLimits.requireAtMost(oriented.header().size(), SizeLimits.MAX_JOBS, turned ? "rows" : "columns");
        Columns columns = new Columns(oriented, turned, given);
        ColumnEvidence evidence = new ColumnEvidence(columns, given);
        if (ours) evidence.takeLiterally();
        else
            evidence.weigh(
                    turned ? main.headed() : main.labelled(), others.stream().anyMatch(Part.SETUPS::names));
        survey.accept(surveyWith(turned, columns.roles()));
        Optional<InputException> doubt =
                main.doubt().filter(any -> blocks.isEmpty()).or(orientation::doubt);
        if (doubt.isPresent()) throw doubt.get();

        if (oriented.header().stream().map(Cell::text).toList().equals(ScheduleTable.SEQUENCE))
            throw ScheduleInstead.refusal();
        Grid grid = columns.settled(notes);
        Optional<Grid> unfolded = blocks.isPresent()
                ? Optional.of(blocks.get().operations(grid, turned, given, notes))
                : Unfolding.of(grid, notes);
        TableReading.RowKind row = turned ? TableReading.RowKind.MACHINE : TableReading.RowKind.JOB;
        if (unfolded.isPresent()) return new Arranged(unfolded.get(), true, row);
        if (main.gap().isPresent()) throw Grid.shortRow(main.gap().get());
        if (grid.has(Heading.MACHINE)) return new Arranged(grid, true, turned ? row : TableReading.RowKind.OPERATION);
        if (!(turned ? main.labelled() : main.headed()))
            notes.accept(
                    turned
                            ? "the rows have no names, so they are named M1, M2, ..."
                            : "there is no header, so the columns are named M1, M2, ...");
        return new Arranged(grid, false, row);
    }

    private Survey surveyWith(boolean turned, Map<Integer, Role> roles) {
        Map<Integer, Role> all = new TreeMap<>(roles);
        Table table = main.table();
        // Ignored rows were dropped before the table was found.
        if (turned && !given.isEmpty())
            table.filledRows().stream()
                    .map(row -> row.get(0))
                    .filter(cell -> given.ignores(cell, true))
                    .forEach(cell -> all.put(cell.row(), Role.IGNORE));
        return new Survey(
                table.name(), table.rows(), main.headed() ? main.grid().corner().row() : -1, turned, all);
    }
}
