package io.swarmshop.table.internal.roles;

import io.swarmshop.common.InputException;
import io.swarmshop.table.Table;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.RouteCell;
import io.swarmshop.table.internal.sheets.Spellings;
import io.swarmshop.table.internal.sheets.Tables;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A job shop in two tables of one shape, one below the other or on two sheets: the times, and the machines that they are spent on. */
record Blocks(MainTable times, MainTable machines) {
    /** How many rows of titles and headings one block may have more than the other. */
    private static final int SLACK = 6;

    private static final int SHEETS_TRIED = 5;

    static Optional<Blocks> in(Table sheet, List<List<Cell>> rows, GivenRoles given) {
        return IntStream.range(Math.max(1, rows.size() / 2 - SLACK), Math.min(rows.size(), rows.size() / 2 + SLACK))
                .filter(index -> startsBlock(rows, index))
                .mapToObj(
                        index -> paired(sheet, rows.subList(0, index), sheet, rows.subList(index, rows.size()), given))
                .flatMap(Optional::stream)
                .findFirst();
    }

    static Optional<Blocks> across(List<Table> sheets, GivenRoles given) {
        List<Table> tried = sheets.stream()
                .filter(sheet -> !Tables.isEmpty(sheet))
                .limit(SHEETS_TRIED)
                .toList();
        for (int second = 1; second < tried.size(); second++) {
            for (Table first : tried.subList(0, second)) {
                Table other = tried.get(second);
                if (Math.abs(first.rows().size() - other.rows().size()) > SLACK) continue;
                Optional<Blocks> blocks =
                        paired(first, Tables.filledRows(first), other, Tables.filledRows(other), given);
                if (blocks.isPresent()) return blocks;
            }
        }
        return Optional.empty();
    }

    /** A row for each operation. {@code settled} is the table of times, with its columns settled. */
    Grid operations(Grid settled, boolean turned, GivenRoles given, Consumer<String> notes) {
        Grid timed = new Grid(
                settled.header().stream()
                        .map(cell -> cell.is(Heading.STEP) ? cell.meaning(Heading.TIME) : cell)
                        .toList(),
                settled.rows());
        Grid routed = machines.oriented(turned);
        boolean named = turned ? machines.headed() : machines.labelled();
        int[] columns = timed.all(Heading.TIME);
        List<Cell> headings =
                Arrays.stream(columns).mapToObj(timed.header()::get).toList();
        List<List<Cell>> routes = routed.rows().stream()
                .map(row -> row.subList(named ? 1 : 0, row.size()))
                .toList();
        if (routes.size() != timed.rows().size() || routes.get(0).size() != columns.length)
            throw routed.corner().fault("this table of machines does not have the shape of the table of times");
        Map<String, List<Cell>> byJob = new HashMap<>();
        if (named)
            IntStream.range(0, routes.size())
                    .forEach(row -> byJob.put(
                            Spellings.folded(routed.rows().get(row).get(0).text()), routes.get(row)));
        boolean byMachine = !settled.has(Heading.STEP)
                && (turned ? times.labelled() : times.headed())
                && goByMachine(
                        headings,
                        routed.header().subList(named ? 1 : 0, routed.header().size()),
                        routes,
                        turned,
                        given);
        int firstNumber = routes.stream().flatMap(List::stream).anyMatch(cell -> cell.text()
                        .equals("0"))
                ? 0
                : 1;
        List<List<RouteCell.Visit>> visits = new ArrayList<>();
        for (List<Cell> row : timed.rows()) {
            List<Cell> route = byJob.getOrDefault(Spellings.folded(row.get(0).text()), routes.get(visits.size()));
            visits.add(
                    byMachine
                            ? route.stream()
                                    .filter(cell -> !cell.isNothing())
                                    .map(cell -> {
                                        int machine = machineOf(cell, headings, firstNumber);
                                        return new RouteCell.Visit(
                                                cell.saying(
                                                        headings.get(machine).text()),
                                                row.get(columns[machine]),
                                                false);
                                    })
                                    .toList()
                            : Unfolding.paired(
                                    route,
                                    Arrays.stream(columns).mapToObj(row::get).toList()));
        }
        notes.accept("the machines of the routes are taken from "
                + routes.get(0).get(0).under(routed.corner().saying("")).place() + " on, and the times go by "
                + (byMachine ? "machine" : "step"));
        return Unfolding.unfolded(timed, visits);
    }

    /** Times under M1, M2 belong to those machines, and times under O1, O2 to the steps. */
    private boolean goByMachine(
            List<Cell> headings, List<Cell> steps, List<List<Cell>> routes, boolean turned, GivenRoles given) {
        Set<String> names =
                headings.stream().map(cell -> Spellings.folded(cell.text())).collect(Collectors.toSet());
        if (routes.get(0).stream().anyMatch(cell -> cell.isWord() && names.contains(Spellings.folded(cell.text()))))
            return true;
        if (!headings.stream().allMatch(Wording::isMachineLabel)) return false;
        Cell first = headings.get(0);
        if ((turned ? machines.labelled() : machines.headed())
                && steps.stream().allMatch(Wording::isMachineLabel)
                && given.at(first, turned).or(() -> given.byHeading(first)).isEmpty())
            throw Doubt.refusal(
                    first.place() + ": both tables are headed by machines, so the times under " + first.quoted()
                            + " could be those of that machine or of the first step",
                    List.of(
                            Doubt.Answer.role("The times go by step", GivenRoles.placeOf(first, turned), Role.STEP),
                            Doubt.Answer.role(
                                    "The times go by machine", GivenRoles.placeOf(first, turned), Role.TIME)));
        return true;
    }

    private static int machineOf(Cell cell, List<Cell> headings, int firstNumber) {
        return IntStream.range(0, headings.size())
                .filter(index -> cell.isNumber()
                        ? cell.text().equals(String.valueOf(index + firstNumber))
                        : Spellings.folded(cell.text())
                                .equals(Spellings.folded(headings.get(index).text())))
                .findFirst()
                .orElseThrow(() -> cell.fault("the table of times has no machine " + cell.quoted()));
    }

    private static boolean startsBlock(List<List<Cell>> rows, int index) {
        List<Cell> row = rows.get(index);
        return Margins.followsGap(rows, index)
                || Margins.filled(row) == 1
                || Margins.hasCorner(row)
                || row.get(0).isEmpty()
                || Wording.isAboutTimes(row.get(0).text())
                || Wording.isAboutMachines(row.get(0).text());
    }

    private static Optional<Blocks> paired(
            Table firstSheet,
            List<List<Cell>> firstRows,
            Table secondSheet,
            List<List<Cell>> secondRows,
            GivenRoles given) {
        MainTable first;
        MainTable second;
        try {
            first = MainTable.find(firstSheet, firstRows, given);
            second = MainTable.find(secondSheet, secondRows, given);
        } catch (InputException notTwoTables) {
            return Optional.empty();
        }
        if (!labelsOf(first.leftEdge()).equals(labelsOf(second.leftEdge()))
                && !(first.headed()
                        && labelsOf(first.topEdge()).equals(labelsOf(second.topEdge()))
                        && first.topEdge().stream().allMatch(Wording::isJobLabel))) return Optional.empty();
        if (first.grid().rows().size() != second.grid().rows().size()) return Optional.empty();
        int lead = Integer.compare(evidenceOfMachines(first), evidenceOfMachines(second));
        Blocks blocks = lead > 0 ? new Blocks(second, first) : new Blocks(first, second);
        boolean fits = blocks.machines.grid().header().size()
                        <= blocks.times.grid().header().size()
                && valuesOf(blocks.times.grid(), blocks.times.labelled()).get(0).stream()
                        .anyMatch(Cell::isNumber);
        return lead != 0 && fits && evidenceOfMachines(blocks.machines) > 1 ? Optional.of(blocks) : Optional.empty();
    }

    /** Cells that look like routes count double if there are enough of them to rule out chance, and a caption counts once. */
    private static int evidenceOfMachines(MainTable block) {
        List<List<Cell>> values = valuesOf(block.grid(), block.labelled());
        if (values.get(0).size() < 2) return 0;
        boolean routes = RouteCell.couldBeMachines(values)
                || RouteCell.couldBeMachines(valuesOf(block.oriented(true), block.headed()));
        List<String> captions = Stream.concat(
                        Stream.of(block.table().name()),
                        block.above().stream().flatMap(List::stream).map(Cell::text))
                .toList();
        boolean announced = captions.stream().anyMatch(Wording::isAboutMachines)
                && captions.stream().noneMatch(Wording::isAboutTimes);
        long distinct =
                values.stream().flatMap(List::stream).map(Cell::text).distinct().count();
        boolean recurring = 2 * distinct <= (long) values.size() * values.get(0).size();
        boolean whole = values.stream()
                .flatMap(List::stream)
                .allMatch(
                        cell -> cell.isNothing() || cell.isWord() || cell.text().matches("\\d{1,4}"));
        boolean saysRoutes = captions.stream()
                .anyMatch(caption ->
                        caption.matches("(?is).*(sequence|machine order|rout).*") || caption.matches("(?i)machines?"));
        return (routes && recurring && values.size() * values.get(0).size() > 4
                        ? 2
                        : routes || (saysRoutes && whole) ? 1 : 0)
                + (announced ? 1 : 0);
    }

    private static List<List<Cell>> valuesOf(Grid grid, boolean named) {
        return grid.rows().stream()
                .map(row -> row.subList(named ? 1 : 0, row.size()))
                .toList();
    }

    private static Set<String> labelsOf(List<Cell> edge) {
        return edge.stream().map(cell -> Spellings.folded(cell.text())).collect(Collectors.toSet());
    }
}
