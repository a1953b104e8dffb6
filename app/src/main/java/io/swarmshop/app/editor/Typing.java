package io.swarmshop.app.editor;

import io.swarmshop.table.Book;
import io.swarmshop.table.Book.Spot;
import io.swarmshop.table.Draft;
import java.util.Collections;
import java.util.List;

/** What typing into one cell does to a book. */
final class Typing {
    /** In a job shop, the sheets that list the jobs and the machines follow the routes, in the order of their columns. */
    private static final int ROUTES = 0;

    private static final int NAMING_COLUMNS = 2;

    private Typing() {}

    /** A route is typed from its job onwards; any other sheet has its names already, unless it is empty. */
    static Spot firstCell(Book book, int page) {
        return new Spot(
                page, 1, isRoutes(book, page) || book.pages().get(page).rows().size() == 1 ? 0 : 1);
    }

    /** The spot may lie in the spare row below the last, which then joins the sheet. */
    static void enter(Draft draft, Spot spot, String typed) {
        Book book = draft.book();
        List<List<String>> rows = book.pages().get(spot.page()).rows();
        boolean routes = isRoutes(book, spot.page());
        if (spot.row() == rows.size()) {
            if (typed.isBlank()) return;
            draft.addRow(spot.page(), spot.row());
            if (routes)
                draft.set(
                        new Spot(ROUTES, spot.row(), 0),
                        rows.get(spot.row() - 1).get(0));
        }
        if (routes && spot.row() > 0 && spot.column() < NAMING_COLUMNS && !typed.isBlank())
            mention(draft, spot, typed.strip());
        else draft.set(spot, typed);
    }

    /** The lists follow the routes: a new name joins its list, and one that is typed over for the last time leaves it. */
    private static void mention(Draft draft, Spot spot, String name) {
        Book book = draft.book();
        int list = spot.column() + 1;
        List<String> mentioned = column(book, ROUTES, spot.column());
        List<String> listed = column(book, list, 0);
        String former = mentioned.get(spot.row() - 1);
        int row = listed.indexOf(former) + 1;
        boolean leaves = row > 0 && !former.equals(name) && Collections.frequency(mentioned, former) == 1;
        boolean hasDates = row > 0
                && !book.pages().get(list).rows().get(row).stream().skip(1).allMatch(String::isEmpty);
        if (leaves && hasDates && !listed.contains(name)) {
            draft.set(new Spot(list, row, 0), name);
            return;
        }
        draft.paste(spot, List.of(List.of(name)));
        // A job with dates stays, and the check then points to it.
        if (leaves && !hasDates) draft.removeRow(list, row);
    }

    private static List<String> column(Book book, int page, int column) {
        return book.pages().get(page).rows().stream()
                .skip(1)
                .map(row -> row.get(column))
                .toList();
    }

    private static boolean isRoutes(Book book, int page) {
        return page == ROUTES && book.pages().get(page).title().equals("Routes");
    }
}
