package io.swarmshop.table.internal.roles;

import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Numerals;
import io.swarmshop.table.internal.sheets.Tables;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Labels that only number things. */
final class Series {
    private Series() {}

    /** 1, 2, 3 or 0, 1, 2. */
    static boolean counts(List<Cell> cells) {
        return countsFrom(1, cells) || countsFrom(0, cells);
    }

    static boolean countsFrom(int first, List<Cell> cells) {
        return follows(cells, index -> String.valueOf(first + index));
    }

    static boolean countsOrLetters(List<Cell> cells) {
        return counts(cells) || follows(cells, Tables::letters);
    }

    private static boolean follows(List<Cell> cells, IntFunction<String> label) {
        return cells.size() > 1
                && IntStream.range(0, cells.size())
                        .allMatch(
                                index -> Numerals.plain(cells.get(index).text()).equalsIgnoreCase(label.apply(index)));
    }
}
