package io.swarmshop.table.internal.roles;

import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.ScheduleInstead;
import io.swarmshop.model.Problem;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.Table;
import io.swarmshop.table.TableReading;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Guidance;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.build.RoledSheets;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import io.swarmshop.table.internal.sheets.Tables;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What was found in the sheets, before any instance is built: the main table, which way it may lie, and the other sheets. */
public final class Discovery {
    /** The sheets with their roles. The {@code others} are the sheets that are neither the main one nor linked to it. */
    public record Arranged(RoledSheets sheets, List<Table> others, TableReading.RowKind row) {}

    private final List<Table> sheets;
    private final Guidance guidance;
    private final Workbook workbook;
    private final MainTable main;
    private final List<Table> taken;
    private final GivenRoles given;
    private final Optional<Blocks> blocks;
    private final Orientation orientation;
    /** Whether we wrote it, so that its names are only names. */
    private final boolean ours;

    private final boolean couldBeOurs;

    public Discovery(List<Table> sheets, Guidance guidance, Consumer<Survey> survey) {
        this.sheets = sheets;
        this.guidance = guidance;
        workbook = new Workbook(sheets, guidance.choices());
        Table first = workbook.main;
        given = GivenRoles.on(first, true, sheets, guidance.choices());
        survey.accept(Survey.untouched(first.name(), first.rows()));
        List<List<Cell>> rows = Tables.filledRows(first);
        couldBeOurs = guidance.spelledAsOurs()
                && !guidance.turned().orElse(false)
                && guidance.choices().begins().isEmpty()
                && FirstRelease.couldHaveWritten(rows);
        ours = (sheets.stream().anyMatch(Part.INSTANCE::names)
                        && (Part.JOBS.names(first) || Part.ROUTES.names(first))
                        && rows.get(0).get(0).text().equals(Heading.JOB.title()))
                || (couldBeOurs && FirstRelease.wrote(rows));
        blocks = ours ? Optional.empty() : Blocks.across(sheets, given).or(() -> Blocks.in(first, rows, given));
        main = blocks.map(Blocks::times).orElseGet(() -> MainTable.find(first, rows, given));
        taken = List.of(main.table(), blocks.map(Blocks::machines).orElse(main).table());
        Orientation found = ours
                ? Orientation.settled(
                        guidance.turned().orElse(false) && !main.grid().has(Heading.MACHINE))
                : Orientation.of(main, guidance.turned(), given, couldBeOurs);
        orientation = blocks.isPresent() ? Orientation.settled(found.choices().get(0)) : found;
    }

    /** Whether the sheets are the times and the machines of one job shop, or some only say more about another. */
    public static boolean belongTogether(List<Table> all) {
        List<Table> sheets =
                all.stream().filter(sheet -> !Tables.isEmpty(sheet)).toList();
        return sheets.size() > 1
                && (Blocks.across(sheets, GivenRoles.NONE).isPresent()
                        || new Workbook(sheets, TableChoices.NONE).hasCompanions());
    }

    /** The rows above the header that say more about the instance. */
    public List<List<Cell>> settings() {
        return main.settings();
    }

    /** Whether the table is turned, the likeliest first. */
    public List<Boolean> turnings() {
        return orientation.choices();
    }

    public Arranged arranged(boolean turned, Consumer<String> notes, Consumer<Survey> survey) {
        main.notes().forEach(notes);
        if (!turned) guidance.choices().rowsLeftOut().forEach(row -> notes.accept(row + " is left out"));
        if (ours && !turned && main.table().delimited())
            FirstRelease.caution(main.topEdge()).ifPresent(notes);
        survey.accept(new Survey(
                main.table().name(), main.table().rows(), headerRow(), turned, ignoredRows(turned), Map.of()));
        Columns columns = weighed(turned);
        List<SideSheet> sides = workbook.sides(taken, notes);
        List<SideSheet> calendars = sides.stream().filter(SideSheet::isCalendar).toList();
        Links links = new Links(
                columns, sides.stream().filter(side -> !side.isCalendar()).toList(), sheets, guidance.choices());
        List<Columns> linked = Grid.joined(
                List.of(columns),
                links.sheets().stream().map(side -> side.columns).toList());
        UnitEvidence units = new UnitEvidence(linked, guidance.choices());
        try {
            if (!ours || !guidance.choices().equals(TableChoices.NONE))
                units.weigh(!calendars.isEmpty(), links.goByProduct());
            if (!ours
                    && (units.foundDates()
                            || !calendars.isEmpty()
                            || links.goByProduct()
                            || linked.stream().anyMatch(Discovery::needsAFlexibleShop)
                            || guidance.problem().equals(Optional.of(Problem.FLEXIBLE_JOB_SHOP))))
                linked.forEach(Columns::keepTexts);
        } finally {
            sides.forEach(side -> survey.accept(side.survey()));
            survey.accept(columns.survey(headerRow(), ignoredRows(turned)));
        }
        Optional<InputException> doubt =
                main.doubt().filter(any -> blocks.isEmpty()).or(orientation::doubt);
        if (doubt.isPresent()) throw doubt.get();
        if (columns.grid.header().stream().map(Cell::text).toList().equals(Heading.OF_A_SEQUENCE))
            throw ScheduleInstead.refusal();
        Grid grid = columns.settled(notes);
        List<Table> used = Stream.concat(
                        taken.stream(),
                        Stream.concat(links.sheets().stream(), calendars.stream())
                                .map(side -> side.table))
                .toList();
        List<Table> others =
                sheets.stream().filter(sheet -> !used.contains(sheet)).toList();
        Optional<Grid> operations = operationsIn(grid, turned, notes).map(found -> withChoices(found, others));
        RoledSheets roled = new RoledSheets(
                operations.orElseGet(() -> byJob(grid, turned, notes)),
                operations.isPresent(),
                links.settled(notes),
                calendars.stream().map(side -> side.columns.meant(notes)).toList(),
                units.begins(!calendars.isEmpty()));
        boolean byOperation = operations.isPresent()
                && blocks.isEmpty()
                && grid.all(Heading.MACHINE).length == 1
                && operations.get().header().get(1).column()
                        != operations.get().corner().column();
        return new Arranged(
                roled,
                others,
                turned
                        ? TableReading.RowKind.MACHINE
                        : byOperation ? TableReading.RowKind.OPERATION : TableReading.RowKind.JOB);
    }

    private static boolean needsAFlexibleShop(Columns columns) {
        return columns.has(Heading.ABOUT)
                || columns.has(Heading.UNITS)
                || columns.with(Heading.AFTER).stream()
                        .anyMatch(column -> !columns.filled(column).isEmpty());
    }

    private Columns weighed(boolean turned) {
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
        Columns columns = new Columns(oriented, turned, given, true);
        ColumnEvidence evidence = new ColumnEvidence(columns, given, couldBeOurs);
        if (ours) evidence.takeLiterally();
        else
            evidence.weigh(
                    turned ? main.headed() : main.labelled(), sheets.stream().anyMatch(Part.SETUPS::names));
        return columns;
    }

    /** Empty if the grid has a column for each machine. */
    private Optional<Grid> operationsIn(Grid grid, boolean turned, Consumer<String> notes) {
        Optional<Grid> unfolded = blocks.isPresent()
                ? Optional.of(blocks.get().operations(grid, turned, given, notes))
                : Unfolding.of(grid);
        if (unfolded.isEmpty() && main.gap().isPresent())
            throw Grid.shortRow(main.gap().get());
        return unfolded.or(() -> Optional.of(grid).filter(any -> grid.has(Heading.MACHINE)));
    }

    /** Where the machines are listed, "M1/M2" is one of them. */
    private Grid withChoices(Grid operations, List<Table> others) {
        boolean listed = others.stream().anyMatch(Part.MACHINES::names)
                || main.settings().stream().anyMatch(row -> row.get(0).is(Heading.MACHINE_ORDER));
        return listed || !operations.has(Heading.TIME)
                ? operations
                : Alternatives.withChoicesApart(
                        operations, operations.require(Heading.MACHINE), operations.require(Heading.TIME));
    }

    private Grid byJob(Grid grid, boolean turned, Consumer<String> notes) {
        if (!(turned ? main.labelled() : main.headed()))
            notes.accept(
                    turned
                            ? "the rows have no names, so they are named M1, M2, ..."
                            : "there is no header, so the columns are named M1, M2, ...");
        List<List<Cell>> rows = new ArrayList<>(grid.rows());
        for (int index = 0; index < rows.size() && !ours; index++) {
            Cell name = rows.get(index).get(0);
            if (!couldBeOurs
                    && name.isWord()
                    && given.at(name, !turned).isEmpty()
                    && (Wording.says(Heading.SETUP, name)
                            || Wording.means(name, Heading.FIGURE)
                            || Wording.means(name, Heading.QUANTITY))
                    && !Heading.isReserved(name.text()))
                throw Doubt.refusal(
                        name.place() + ": " + name.quoted() + " does not sound like a job",
                        List.of(
                                Doubt.Answer.role("Leave it out", GivenRoles.placeOf(name, !turned), Role.IGNORE),
                                Doubt.Answer.role("It is a job", GivenRoles.placeOf(name, !turned), Role.TIME)));
            if (!name.isWord()
                    || name.is(Heading.UNITS)
                    || !(Wording.says(Heading.UNITS, name) || Wording.says(Heading.CAPACITY, name))) continue;
            notes.accept(name.quoted() + " is read as the number of machines at each stage (" + name.place() + ")");
            rows.set(
                    index,
                    Grid.joined(
                            List.of(name.meaning(Heading.UNITS)),
                            rows.get(index).subList(1, grid.header().size())));
        }
        return new Grid(grid.header(), rows);
    }

    private int headerRow() {
        return main.headed() ? main.grid().corner().row() : -1;
    }

    /** They were dropped before the table was found. */
    private Map<Integer, Role> ignoredRows(boolean turned) {
        if (!turned || given.isEmpty()) return Map.of();
        return Tables.filledRows(main.table()).stream()
                .map(row -> row.get(0))
                .filter(cell -> given.ignores(cell, true))
                .collect(Collectors.toMap(Cell::row, any -> Role.IGNORE));
    }
}
