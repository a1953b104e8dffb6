package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.InputException;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A header and rows of its width. */
public record Grid(List<Cell> header, List<List<Cell>> rows) {
    /** For a sheet whose first row is its header. */
    public static Grid of(Table table) {
        List<List<Cell>> rows = Tables.filledRows(table);
        if (rows.isEmpty()) throw Tables.fault(table, "the table is empty");
        return squared(rows.get(0), rows.subList(1, rows.size()));
    }

    /** Drops the columns that are wholly empty, and refuses rows that do not fit the header. */
    public static Grid squared(List<Cell> header, List<List<Cell>> rows) {
        int[] kept = IntStream.range(0, header.size())
                .filter(column -> column == 0 || !header.get(column).isEmpty())
                .toArray();
        SizeLimits.requireAtMost((long) kept.length * rows.size(), Tables.MAX_CELLS, "cells");
        return new Grid(
                Arrays.stream(kept).mapToObj(header::get).toList(),
                rows.stream().map(row -> fitted(row, header, kept)).toList());
    }

    private static List<Cell> fitted(List<Cell> row, List<Cell> header, int[] kept) {
        for (int column = 1; column < row.size(); column++) {
            Cell cell = row.get(column);
            if (!cell.isEmpty()
                    && (column >= header.size() || header.get(column).isEmpty()))
                throw cell.fault(cell.quoted() + " has no heading above it"
                        + (cell.table().delimited() && column >= header.size()
                                ? "; the row is longer than the header"
                                : ""));
        }
        List<Cell> cells = new ArrayList<>(kept.length);
        for (int column : kept) {
            Cell cell = (column < row.size() ? row.get(column) : row.get(0).beyond(column)).under(header.get(column));
            if (column >= row.size() && cell.table().delimited()) throw shortRow(cell);
            cells.add(cell);
        }
        return cells;
    }

    public static InputException shortRow(Cell lacking) {
        return lacking.fault("the row is short: it ends before this column");
    }

    public Cell corner() {
        return header.get(0);
    }

    public List<Cell> column(int index) {
        return rows.stream().map(row -> row.get(index)).toList();
    }

    public boolean has(Heading heading) {
        return header.stream().anyMatch(cell -> cell.is(heading));
    }

    /** The index of the one column with this heading, or -1. */
    public int find(Heading heading) {
        int[] found = all(heading);
        if (found.length > 1)
            throw header.get(found[1])
                    .fault("there is already a column " + header.get(found[0]).quoted());
        return found.length == 0 ? -1 : found[0];
    }

    public int require(Heading heading) {
        if (!has(heading)) throw corner().fault("the header has no column \"" + heading.title() + "\"");
        return find(heading);
    }

    /** Tells of the columns that have none of these headings. */
    public void noteOthers(Consumer<String> notes, Heading... used) {
        header.stream()
                .filter(cell -> Stream.of(used).noneMatch(cell::is))
                .forEach(cell -> notes.accept(cell.place() + ": the column " + cell.quoted() + " is left out"));
    }

    public Grid transposed() {
        List<List<Cell>> turned = IntStream.range(0, header.size())
                .mapToObj(index -> Stream.concat(Stream.of(header.get(index)), column(index).stream())
                        .toList())
                .toList();
        return new Grid(turned.get(0), turned.subList(1, turned.size()));
    }

    public Grid withFirst(int column) {
        UnaryOperator<List<Cell>> moved = row -> {
            List<Cell> cells = new ArrayList<>(row);
            cells.add(0, cells.remove(column));
            return cells;
        };
        return new Grid(moved.apply(header), rows.stream().map(moved).toList());
    }

    /** The row with one more cell in front, in the place of its first. */
    public static List<Cell> prefixed(String text, List<Cell> row) {
        return Stream.concat(Stream.of(row.get(0).saying(text)), row.stream()).toList();
    }

    /** The indices of all columns with this heading. */
    public int[] all(Heading heading) {
        return IntStream.range(0, header.size())
                .filter(column -> header.get(column).is(heading))
                .toArray();
    }

    public Grid withColumn(int column, List<Cell> cells) {
        return new Grid(
                header,
                IntStream.range(0, rows.size())
                        .mapToObj(row -> {
                            if (rows.get(row)
                                            .get(column)
                                            .text()
                                            .equals(cells.get(row).text())
                                    && rows.get(row)
                                            .get(column)
                                            .measure()
                                            .equals(cells.get(row).measure())) return rows.get(row);
                            List<Cell> changed = new ArrayList<>(rows.get(row));
                            changed.set(column, cells.get(row));
                            return changed;
                        })
                        .toList());
    }

    public static <T> List<T> joined(List<T> left, List<T> right) {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    /** With other meanings in the header, and the same rows. */
    public Grid renamed(UnaryOperator<Cell> change) {
        return new Grid(header.stream().map(change).toList(), rows);
    }

    public Grid without(Predicate<Cell> heading) {
        int[] kept = IntStream.range(0, header.size())
                .filter(column -> !heading.test(header.get(column)))
                .toArray();
        UnaryOperator<List<Cell>> narrowed =
                row -> Arrays.stream(kept).mapToObj(row::get).toList();
        return kept.length == header.size()
                ? this
                : new Grid(narrowed.apply(header), rows.stream().map(narrowed).toList());
    }

    /** The index of the column that this cell of the sheet heads, or -1. */
    public int indexOf(Cell heading) {
        return IntStream.range(0, header.size())
                .filter(column -> header.get(column).isAt(heading)
                        && header.get(column).text().equals(heading.text()))
                .findFirst()
                .orElse(-1);
    }
}
