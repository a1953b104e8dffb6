package io.swarmshop.table.internal.build;

import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Spellings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Brings the columns of a linked sheet to the rows of the main one. An order thus gets its product's steps, and a step its work centre's machines. */
final class Join {
    private final Grid main;
    private final Grid side;
    private final int from;
    private final int key;
    private final boolean keepsText;
    private final Map<String, List<List<Cell>>> sideRows = new LinkedHashMap<>();
    /** What the side names in place of the main sheet. Each of its rows then counts by itself. */
    private final Optional<Heading> named;

    private Join(Grid grid, RoledSheets.Link link, boolean keepsText) {
        this.keepsText = keepsText;
        key = link.key();
        named = Stream.of(Heading.JOB, Heading.MACHINE)
                .filter(meaning -> Arrays.stream(link.sheet().all(meaning)).anyMatch(column -> column != key))
                .findFirst();
        side = named.equals(Optional.of(Heading.JOB)) ? withLinesNumbered(link.sheet(), key) : link.sheet();
        Grid stepped = named.equals(Optional.of(Heading.MACHINE)) ? Operations.withSteps(grid) : grid;
        from = link.from().map(stepped::indexOf).orElseGet(() -> stepped.require(Heading.MACHINE));
        if (from < 0)
            throw link.from().orElseThrow().fault("this column is part of the routes, and cannot link a sheet");
        main = stepped.header().get(from).is(Heading.JOB) ? continued(stepped, from) : stepped;
        boolean groups = named.equals(Optional.of(Heading.MACHINE));
        for (List<Cell> row : (groups ? continued(side, key) : side).rows())
            sideRows.computeIfAbsent(Spellings.asKey(row.get(key).name()), any -> new ArrayList<>())
                    .add(row);
    }

    static Grid of(Grid main, RoledSheets.Link link, boolean keepsText, Consumer<String> notes) {
        return new Join(main, link, keepsText).joined(notes);
    }

    private Grid joined(Consumer<String> notes) {
        boolean listsJobs = named.equals(Optional.of(Heading.JOB))
                || (main.header().get(from).is(Heading.JOB) && !side.has(Heading.AFTER));
        if (listsJobs) requireRoutes();
        List<List<Cell>> rows = new ArrayList<>();
        Map<String, Cell> unmatched = new LinkedHashMap<>();
        for (List<Cell> row : main.rows()) {
            Cell value = row.get(from);
            List<List<Cell>> matches = value.isEmpty() ? null : sideRows.get(Spellings.asKey(value.name()));
            boolean isJob = !value.isEmpty() && !value.is(Heading.UNITS) && !value.is(Heading.TOTAL);
            if (matches == null && isJob) unmatched.putIfAbsent(value.text(), value);
            if (matches == null && isJob && named.equals(Optional.of(Heading.JOB))) continue;
            for (List<Cell> match :
                    matches == null ? List.of(blankFor(row)) : named.isPresent() ? matches : List.of(merged(matches)))
                rows.add(Grid.joined(row, withoutKey(match)));
            SizeLimits.requireAtMost(rows.size(), SizeLimits.MAX_OPERATIONS, "operations");
        }
        if (!unmatched.isEmpty() && (named.isPresent() || !side.has(Heading.AFTER)))
            notes.accept(unmatchedInWords(unmatched.values()));
        // The orders keep the order of their own sheet. A row that it does not list has its place at the end.
        if (listsJobs)
            rows.sort(Comparator.comparingInt(row -> row.get(row.size() - 1).row()));
        Grid joined = new Grid(
                Grid.joined(main.header().stream().map(this::superseded).toList(), withoutKey(side.header())), rows);
        return joined.withFirst(joined.require(Heading.JOB));
    }

    private void requireRoutes() {
        Set<String> routed = main.column(from).stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> Spellings.asKey(cell.name()))
                .collect(Collectors.toSet());
        sideRows.forEach((value, rows) -> {
            Cell cell = rows.get(0).get(key);
            if (!routed.contains(value))
                throw cell.fault(cell.quoted() + " has no row among the routes of the sheet "
                        + main.header().get(from).table().name());
        });
    }

    private String unmatchedInWords(Collection<Cell> values) {
        Cell first = values.iterator().next();
        return "the sheet \"" + side.corner().table().name() + "\" does not list " + first.quoted()
                + (values.size() > 1 ? " and " + (values.size() - 1) + " more" : "")
                + (named.equals(Optional.of(Heading.JOB)) ? ", so those steps are left out" : "");
    }

    /** A product that gave way to its orders is kept as text, and a work centre for its shifts. */
    private Cell superseded(Cell heading) {
        if (named.filter(heading::is).isEmpty()) return heading;
        if (heading.is(Heading.MACHINE)) return heading.meaning(Heading.CENTRE);
        return heading.meaning(
                keepsText && main.column(main.indexOf(heading)).stream().noneMatch(Cell::isNumber)
                        ? Heading.ABOUT
                        : Heading.LINK);
    }

    /** For a row that the side does not list. It keeps its own name. */
    private List<Cell> blankFor(List<Cell> row) {
        return side.header().stream()
                .map(heading -> named.filter(heading::is).isPresent()
                        ? row.get(main.require(named.get()))
                        : new Cell(
                                heading.table(), heading.table().rows().size(), heading.column(), "", heading.text()))
                .toList();
    }

    /** A job may have a row for each predecessor. Its other cells must agree. */
    private List<Cell> merged(List<List<Cell>> rows) {
        List<Cell> merged = new ArrayList<>(rows.get(0));
        for (List<Cell> row : rows.subList(1, rows.size())) {
            for (int column = 0; column < row.size(); column++) {
                Cell earlier = merged.get(column);
                Cell cell = row.get(column);
                Cell heading = side.header().get(column);
                if (column == key
                        || cell.isNothing()
                        || cell.text().equals(earlier.text())
                        || heading.is(Heading.NOTE)
                        || heading.is(Heading.LINK)) continue;
                if (!earlier.isNothing() && !heading.is(Heading.AFTER))
                    throw cell.fault(
                            row.get(key).quoted() + " already has " + earlier.quoted() + " in " + earlier.place());
                merged.set(column, earlier.isNothing() ? cell : earlier.saying(earlier.text() + ";" + cell.text()));
            }
        }
        return merged;
    }

    private List<Cell> withoutKey(List<Cell> row) {
        return IntStream.range(0, row.size())
                .filter(column -> column != key)
                .mapToObj(row::get)
                .toList();
    }

    private static Grid continued(Grid grid, int column) {
        return grid.withColumn(column, RouteTable.continued(grid.column(column), true, note -> {}));
    }

    /** An order with several lines gives the jobs S1/1, S1/2 and so on. */
    private static Grid withLinesNumbered(Grid orders, int key) {
        int column = Arrays.stream(orders.all(Heading.JOB))
                .filter(each -> each != key)
                .findFirst()
                .orElseThrow();
        List<Cell> names = continued(orders, column).column(column);
        Map<String, Long> lines = names.stream()
                .collect(Collectors.groupingBy(cell -> Spellings.folded(cell.name()), Collectors.counting()));
        Map<String, Integer> seen = new HashMap<>();
        return orders.withColumn(
                column,
                names.stream()
                        .map(cell -> lines.getOrDefault(Spellings.folded(cell.name()), 1L) == 1
                                ? cell
                                : cell.saying(
                                        cell.name() + "/" + seen.merge(Spellings.folded(cell.name()), 1, Integer::sum)))
                        .toList());
    }
}
