package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.openshop.OpenShop;
import io.swarmshop.table.internal.build.RouteTable;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An instance of any problem as named sheets of text, which need not be valid while they are edited. */
public record Book(Problem problem, List<Page> pages) {
    /** A cell, counted from 0. */
    public record Spot(int page, int row, int column) {}

    public Book {
        pages = List.copyOf(pages);
    }

    public static Book of(Instance instance) {
        return new Book(instance.problem(), BookWriter.pagesOf(instance, Cell::textOf));
    }

    /** Like {@link #of}, but with cities as their places. It cannot be read back. */
    public static Book toShow(Instance instance) {
        Book book = of(instance);
        return CityTable.rowsOf(instance)
                .map(rows ->
                        new Book(book.problem(), List.of(new Page(book.pages().get(0).part, rows))))
                .orElse(book);
    }

    /** A few named rows and columns, waiting for their numbers. */
    public static Book blank(Problem problem) {
        return Blanks.of(problem);
    }

    public static Book blank(ProblemKind kind) {
        return Blanks.of(kind);
    }

    /** The way back from {@link #tables}. */
    public static Book ofTables(Problem problem, List<Table> tables) {
        return new Book(problem, tables.stream().map(Book::pageOf).toList());
    }

    private static Page pageOf(Table table) {
        if (table.rows().stream().map(List::size).distinct().count() != 1
                || table.rows().stream().anyMatch(List::isEmpty))
            throw new InputException("the rows of " + table.name() + " must be equally wide");
        return new Page(
                Stream.of(Part.values())
                        .filter(part -> part.names(table))
                        .findFirst()
                        .orElseThrow(() -> new InputException("there is no sheet \"" + table.name() + "\"")),
                table.rows());
    }

    public List<Table> tables() {
        return pages.stream().map(page -> Table.of(page.title(), page.rows())).toList();
    }

    /** Reads the sheets as those of a file are read. {@link #spotOf} finds the cell of a fault. */
    public Instance instance(Consumer<String> notes) {
        return TableReading.of(tables(), "unnamed", Optional.of(problem), Optional.empty(), notes)
                .get(0)
                .instance();
    }

    public Optional<Spot> spotOf(Throwable fault) {
        if (!(fault.getCause() instanceof Cell.Blame blame)) return Optional.empty();
        return IntStream.range(0, pages.size())
                .filter(page -> pages.get(page).rows().equals(blame.cell.table().rows())
                        && pages.get(page).title().equals(blame.cell.table().name()))
                .mapToObj(page -> new Spot(page, blame.cell.row(), blame.cell.column()))
                .findFirst();
    }

    /** As much of the instance as one table can hold: the main sheet without its empty columns, below any settings. */
    public static List<List<String>> asOneTable(Instance instance) {
        List<List<String>> plain = asOneTable(instance, Cell::textOf);
        return readsBack(plain, instance) ? plain : asOneTable(instance, Cell::inQuotes);
    }

    /** Names such as M1 for a job, or p for a machine, would pass for clues to another layout. */
    private static boolean readsBack(List<List<String>> rows, Instance instance) {
        try {
            Instance read = TableReading.of(
                            List.of(Table.of("", rows)),
                            instance.name(),
                            Optional.empty(),
                            Optional.empty(),
                            note -> {})
                    .get(0)
                    .instance();
            return read.jobNames().equals(instance.jobNames())
                    && read.machineNames().equals(instance.machineNames());
        } catch (InputException misunderstood) {
            return false;
        }
    }

    private static List<List<String>> asOneTable(Instance instance, UnaryOperator<String> naming) {
        List<List<String>> main = BookWriter.pagesOf(instance, naming).get(0).rows();
        List<List<String>> rows = new ArrayList<>();
        if (instance instanceof OpenShop || instance instanceof FlexibleJobShop)
            rows.add(List.of(Heading.PROBLEM.title(), instance.problem().id()));
        if (instance instanceof Shop shop)
            shop.buffer().ifPresent(buffer -> rows.add(List.of(Heading.BUFFER.title(), String.valueOf(buffer))));
        if (instance instanceof Shop shop && shop.isNoWait()) rows.add(List.of(Heading.NO_WAIT.title(), "yes"));
        if (instance instanceof Shop shop && shop.hasOwnRoutes()) {
            List<List<Job.Step>> visits = IntStream.range(0, shop.jobCount())
                    .mapToObj(job -> IntStream.range(
                                    0, shop.jobs().get(job).route().size())
                            .boxed()
                            .flatMap(step -> shop.options(job, step).stream())
                            .toList())
                    .toList();
            List<String> mentioned = visits.stream()
                    .flatMap(List::stream)
                    .map(step -> shop.machineNames().get(step.machine()))
                    .distinct()
                    .toList();
            if (!RouteTable.usualOrder(mentioned).equals(shop.machineNames()))
                rows.add(Grid.joined(
                        List.of(Heading.MACHINE_ORDER.title()),
                        shop.machineNames().stream().map(naming).toList()));
            List<List<String>> byJob =
                    BookWriter.pagesOf(instance, naming).get(1).rows();
            Iterator<List<String>> dates = IntStream.range(0, byJob.size())
                    .boxed()
                    .flatMap(row -> Collections.nCopies(
                            row == 0 ? 1 : visits.get(row - 1).size(),
                            byJob.get(row).subList(1, byJob.get(row).size()))
                            .stream())
                    .iterator();
            main = main.stream().map(row -> Grid.joined(row, dates.next())).toList();
        }
        rows.addAll(withoutEmptyColumns(main));
        return rows;
    }

    private static List<List<String>> withoutEmptyColumns(List<List<String>> rows) {
        int[] filled = IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        return rows.stream()
                .map(row -> Arrays.stream(filled).mapToObj(row::get).toList())
                .toList();
    }
}
