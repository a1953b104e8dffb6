package io.swarmshop.table;

import io.swarmshop.table.internal.sheets.Part;
import io.swarmshop.table.internal.sheets.Tables;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sheet of a {@link Book}. Its first row is the header, and all rows are equally wide. */
public final class Page {
    final Part part;
    private final List<List<String>> rows;

    Page(Part part, List<List<String>> rows) {
        this.part = part;
        this.rows = rows.stream().map(List::copyOf).toList();
    }

    /** A, B, ... Z, AA, as spreadsheets name their columns from 0. */
    public static String letters(int column) {
        return Tables.letters(column);
    }

    public String title() {
        return part == Part.SETUPS ? part.title + " on " + rows.get(0).get(0) : part.title;
    }

    public List<List<String>> rows() {
        return rows;
    }

    public int width() {
        return rows.get(0).size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Page that && part == that.part && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }
}
