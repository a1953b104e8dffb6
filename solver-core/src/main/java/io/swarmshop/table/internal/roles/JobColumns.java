package io.swarmshop.table.internal.roles;

import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The layout in which each job has a pair of columns, Machine and Time, under its name, and each row is a step. */
final class JobColumns {
    private JobColumns() {}

    static boolean areHeadedBy(List<Cell> names, List<List<Cell>> below) {
        if (below.size() < 2) return false;
        List<Cell> header = below.get(0);
        List<Integer> starts = startsIn(header);
        if (starts.size() < 2
                || starts.stream()
                        .anyMatch(column -> column >= names.size()
                                || names.get(column).isEmpty()
                                || (column + 1 < names.size()
                                        && !names.get(column + 1).isEmpty()
                                        && !names.get(column + 1)
                                                .text()
                                                .equals(names.get(column).text())))) return false;
        boolean rowsAreJobs = starts.get(0) > 0
                && (Wording.means(header.get(0), Heading.JOB)
                        || (Wording.means(names.get(0), Heading.JOB)
                                && !Wording.isStep(header.get(0))
                                && !Wording.isJobLabel(names.get(starts.get(0)))));
        return starts.get(0) <= 1
                && 2 * starts.size() + starts.get(0) >= Margins.filled(header)
                && !rowsAreJobs
                && !Wording.isStepLabel(names.get(starts.get(0)));
    }

    /** With a row for each operation, if the rows have this layout. */
    static List<List<Cell>> stacked(List<List<Cell>> rows) {
        if (!areHeadedBy(rows.get(0), rows.subList(1, rows.size()))) return rows;
        List<Cell> header = rows.get(1);
        List<Integer> starts = startsIn(header);
        int first = starts.get(0);
        List<List<Cell>> stacked = new ArrayList<>(
                List.of(List.of(header.get(0).saying(Heading.JOB.title()), header.get(first), header.get(first + 1))));
        for (int start : starts)
            for (List<Cell> row : rows.subList(2, rows.size()))
                if (start < row.size() && !row.get(start).isNothing())
                    stacked.add(List.of(
                            rows.get(0).get(start),
                            row.get(start),
                            start + 1 < row.size()
                                    ? row.get(start + 1)
                                    : row.get(start).beyond(1)));
        return stacked;
    }

    private static List<Integer> startsIn(List<Cell> header) {
        if (header.size() < 4 || header.get(2).isNumber()) return List.of();
        List<Integer> starts = new ArrayList<>();
        for (int column = 0; column + 1 < header.size(); column++) {
            Set<Optional<Heading>> pair = new HashSet<>(List.of(
                    Wording.meaningOf(header.get(column).text()),
                    Wording.meaningOf(header.get(column + 1).text())));
            if (pair.equals(Set.of(Optional.of(Heading.MACHINE), Optional.of(Heading.TIME)))
                    && !starts.contains(column - 1)) starts.add(column);
            else if (column > 1 && starts.isEmpty()) break;
        }
        return starts;
    }
}
