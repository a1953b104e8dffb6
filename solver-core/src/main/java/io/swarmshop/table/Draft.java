package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.Book.Spot;
import io.swarmshop.table.Layout.Axis;
import io.swarmshop.table.Layout.Kind;
import io.swarmshop.table.internal.build.Matrix;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import io.swarmshop.table.internal.sheets.Tables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Edits a copy of a {@link Book}. Adding, removing or renaming a thing does so on every sheet. */
public final class Draft {
    private record Sheet(Part part, List<List<String>> rows) {
        int width() {
            return rows.get(0).size();
        }

        void change(int row, Consumer<List<String>> edit) {
            List<String> cells = new ArrayList<>(rows.get(row));
            edit.accept(cells);
            rows.set(row, cells);
        }

        void put(int row, int column, String text) {
            change(row, cells -> cells.set(column, text));
        }
    }

    private interface AxisEdit {
        void apply(Sheet sheet, int index);
    }

    private static final Pattern NUMBERED = Pattern.compile(".\\d{1,6}");

    private final Problem problem;
    private final List<Sheet> sheets = new ArrayList<>();

    public Draft(Book book) {
        problem = book.problem();
        book.pages().forEach(page -> sheets.add(new Sheet(page.part, new ArrayList<>(page.rows()))));
    }

    public Book book() {
        return new Book(
                problem,
                sheets.stream()
                        .map(sheet -> new Page(sheet.part(), sheet.rows()))
                        .toList());
    }

    /** A fixed cell stays as it is. */
    public Draft set(Spot spot, String typed) {
        Sheet sheet = sheets.get(spot.page());
        Layout layout = layout(spot.page());
        if (layout.isFixed(spot.row(), spot.column(), sheet.width())) return this;
        String text = Tables.trimmed(typed);
        Optional<Axis> naming = spot.row() == 0
                ? layout.across()
                : layout.down().filter(axis -> spot.column() == 0 && axis.kind().isNamed());
        if (naming.isPresent())
            rename(
                    naming.get().kind(),
                    Math.max(spot.row(), spot.column()) - naming.get().before(),
                    Heading.isReserved(text) ? Cell.textOf(text) : text);
        else sheet.put(spot.row(), spot.column(), text);
        return this;
    }

    /** Adds a row below this one, or as near as can be. Among numbered rows, such as J1 to J3, it goes last, where its number belongs. */
    public Draft addRow(int page, int row) {
        layout(page)
                .down()
                .ifPresent(axis -> add(
                        axis.kind(),
                        isNumbered(axis.kind())
                                ? names(axis.kind()).size()
                                : Math.max(
                                        0, Math.min(row, sheets.get(page).rows().size() - 1) + 1 - axis.before())));
        return this;
    }

    /** The order of columns may be the route, so a numbered one goes last only if it passes none that is filled in. */
    public Draft addColumn(int page, int column) {
        Sheet sheet = sheets.get(page);
        layout(page).across().ifPresent(axis -> {
            int end = sheet.width() - axis.after();
            int next = Math.max(axis.before(), Math.min(column, end - 1) + 1);
            boolean last = isNumbered(axis.kind())
                    && sheet.rows().stream()
                            .skip(layout(page).down().map(Axis::before).orElse(1))
                            .flatMap(row -> row.subList(next, end).stream())
                            .allMatch(String::isEmpty);
            add(axis.kind(), (last ? end : next) - axis.before());
        });
        return this;
    }

    /** A fixed row stays, and so does the last thing of its kind. */
    public Draft removeRow(int page, int row) {
        layout(page)
                .down()
                .filter(axis -> axis.holds(row, sheets.get(page).rows().size()))
                .ifPresent(axis -> remove(axis.kind(), row - axis.before()));
        return this;
    }

    public Draft removeColumn(int page, int column) {
        layout(page)
                .across()
                .filter(axis -> axis.holds(column, sheets.get(page).width()))
                .ifPresent(axis -> remove(axis.kind(), column - axis.before()));
        return this;
    }

    /** Adds the rows, the columns and the things mentioned that the block needs. */
    public Draft paste(Spot corner, List<List<String>> block) {
        int page = corner.page();
        int width = block.stream().mapToInt(List::size).max().orElse(0);
        SizeLimits.requireAtMost((long) width * block.size(), SizeLimits.MAX_OPERATIONS, "cells");
        if (width == 0) return this;
        if (layout(page).down().filter(axis -> axis.kind().isNamed()).isPresent()) SizeLimits.require(block.size(), 1);
        int[] columns = columnsFor(corner, block.get(0), width);
        while (layout(page).down().isPresent() && sheets.get(page).rows().size() < corner.row() + block.size())
            addRow(page, Integer.MAX_VALUE);
        if (corner.row() + block.size() > sheets.get(page).rows().size()
                || Arrays.stream(columns).max().orElseThrow()
                        >= sheets.get(page).width())
            throw new InputException("the block of " + block.size() + " by " + width + " cells does not fit here");
        for (int row = 0; row < block.size(); row++) {
            for (int column = 0; column < block.get(row).size(); column++) {
                String text = Tables.trimmed(block.get(row).get(column));
                set(new Spot(page, corner.row() + row, columns[column]), text);
                if (corner.row() + row > 0 && !text.isEmpty())
                    layout(page).mentions(columns[column]).ifPresent(kind -> introduce(kind, text));
            }
        }
        return this;
    }

    /** Times never spill into the dates: a wide block adds machines, and only a pasted heading such as Due leads elsewhere. */
    private int[] columnsFor(Spot corner, List<String> firstRow, int width) {
        Sheet sheet = sheets.get(corner.page());
        Optional<Axis> growing =
                layout(corner.page()).across().filter(axis -> corner.column() < sheet.width() - axis.after());
        if (growing.isEmpty())
            return IntStream.range(corner.column(), corner.column() + width).toArray();
        List<Heading> dates = List.of(Heading.RELEASE, Heading.DUE, Heading.WEIGHT)
                .subList(0, growing.get().after());
        int[] date = IntStream.range(0, width)
                .map(column -> IntStream.range(0, dates.size())
                        .filter(index -> corner.row() == 0
                                && column < firstRow.size()
                                && dates.get(index).matches(firstRow.get(column)))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        long end =
                corner.column() + Arrays.stream(date).filter(index -> index < 0).count();
        SizeLimits.requireAtMost(end - growing.get().before(), SizeLimits.MAX_MACHINES, "columns");
        while (sheet.width() - dates.size() < end) addColumn(corner.page(), Integer.MAX_VALUE);
        PrimitiveIterator.OfInt next =
                IntStream.range(corner.column(), sheet.width()).iterator();
        return Arrays.stream(date)
                .map(index -> index < 0 ? next.nextInt() : sheet.width() - dates.size() + index)
                .toArray();
    }

    private void introduce(Kind kind, String name) {
        List<String> names = names(kind);
        if (!names.isEmpty() && !names.contains(name)) add(kind, names.size(), name);
    }

    /** Whether all have the names that they were given here, in rising order. */
    private boolean isNumbered(Kind kind) {
        List<String> names = names(kind);
        String initial = initialOf(kind);
        if (!kind.isNamed()
                || !names.stream().allMatch(name -> NUMBERED.matcher(name).matches() && name.startsWith(initial)))
            return false;
        return IntStream.range(1, names.size())
                .allMatch(place -> numberIn(names.get(place - 1)) < numberIn(names.get(place)));
    }

    private static int numberIn(String name) {
        return Integer.parseInt(name.substring(1));
    }

    private static String initialOf(Kind kind) {
        return kind.noun().substring(0, 1).toUpperCase(Locale.ROOT);
    }

    private void add(Kind kind, int place) {
        Set<String> taken = Set.copyOf(names(kind));
        String initial = initialOf(kind);
        int highest = isNumbered(kind)
                ? taken.stream().mapToInt(Draft::numberIn).max().orElse(0)
                : taken.size();
        add(
                kind,
                place,
                kind.isNamed()
                        ? IntStream.iterate(highest + 1, number -> number + 1)
                                .mapToObj(number -> initial + number)
                                .filter(name -> !taken.contains(name))
                                .findFirst()
                                .orElseThrow()
                        : "");
    }

    private void add(Kind kind, int place, String name) {
        along(
                kind,
                place,
                (sheet, row) ->
                        sheet.rows().add(row, Grid.joined(List.of(name), Collections.nCopies(sheet.width() - 1, ""))),
                (sheet, column) -> IntStream.range(0, sheet.rows().size())
                        .forEach(row -> sheet.change(row, cells -> cells.add(column, row == 0 ? name : ""))));
        if (!hasSetups(kind)) return;
        boolean levels = problem == Problem.SETUP_COORDINATION;
        List<List<String>> other = sheets.get(Layout.FIRST_SETUPS).rows();
        List<String> names = levels ? List.of("L1") : other.get(0).subList(1, other.size() - 1);
        sheets.add(
                Layout.FIRST_SETUPS + place, new Sheet(Part.SETUPS, Matrix.ofTexts(name, names, Setups.NONE, !levels)));
    }

    private void remove(Kind kind, int place) {
        List<String> names = names(kind);
        if (names.size() == 1 && !kind.isOptional()) return;
        along(kind, place, (sheet, row) -> sheet.rows().remove(row), (sheet, column) -> IntStream.range(
                        0, sheet.rows().size())
                .forEach(row -> sheet.change(row, cells -> cells.remove(column))));
        if (hasSetups(kind)) sheets.remove(Layout.FIRST_SETUPS + place);
        // An operation or a shipment goes with what it mentions; a job outlives its family.
        atMentions(kind, names, place, spot -> {
            Sheet sheet = sheets.get(spot.page());
            if (sheet.part() == Part.JOBS) sheet.put(spot.row(), spot.column(), "");
            else sheet.rows().remove(spot.row());
        });
    }

    private void rename(Kind kind, int place, String name) {
        atMentions(kind, names(kind), place, spot -> sheets.get(spot.page()).put(spot.row(), spot.column(), name));
        along(kind, place, (sheet, row) -> sheet.put(row, 0, name), (sheet, column) -> sheet.put(0, column, name));
        if (hasSetups(kind)) sheets.get(Layout.FIRST_SETUPS + place).put(0, 0, name);
    }

    private boolean hasSetups(Kind kind) {
        return kind.equals(Kind.MACHINE) && sheets.get(sheets.size() - 1).part() == Part.SETUPS;
    }

    /** From the bottom up, so that rows can be removed. While two things share a name, neither has mentions. */
    private void atMentions(Kind kind, List<String> names, int place, Consumer<Spot> edit) {
        String name = names.get(place);
        if (Collections.frequency(names, name) > 1) return;
        for (int page = 0; page < sheets.size(); page++) {
            Sheet sheet = sheets.get(page);
            for (int column = 0; column < sheet.width(); column++) {
                if (!layout(page).mentions(column).equals(Optional.of(kind))) continue;
                for (int row = sheet.rows().size() - 1; row > 0; row--) {
                    if (sheet.rows().get(row).get(column).equals(name)) edit.accept(new Spot(page, row, column));
                }
            }
        }
    }

    /** Edits the row and the column of one thing, wherever it has them. */
    private void along(Kind kind, int place, AxisEdit ofRow, AxisEdit ofColumn) {
        for (int page = 0; page < sheets.size(); page++) {
            Sheet sheet = sheets.get(page);
            layout(page)
                    .down()
                    .filter(axis -> axis.kind().equals(kind))
                    .ifPresent(axis -> ofRow.apply(sheet, axis.before() + place));
            layout(page)
                    .across()
                    .filter(axis -> axis.kind().equals(kind))
                    .ifPresent(axis -> ofColumn.apply(sheet, axis.before() + place));
        }
    }

    private List<String> names(Kind kind) {
        for (int page = 0; page < sheets.size(); page++) {
            Sheet sheet = sheets.get(page);
            Optional<Axis> down = layout(page).down().filter(axis -> axis.kind().equals(kind));
            Optional<Axis> across =
                    layout(page).across().filter(axis -> axis.kind().equals(kind));
            if (down.isPresent())
                return sheet.rows().stream()
                        .skip(down.get().before())
                        .map(row -> row.get(0))
                        .toList();
            if (across.isPresent())
                return sheet.rows()
                        .get(0)
                        .subList(
                                across.get().before(),
                                sheet.width() - across.get().after());
        }
        return List.of();
    }

    private Layout layout(int page) {
        return new Layout(problem, sheets.get(page).part(), page);
    }
}
