package io.swarmshop.table.internal.roles;

import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Dates;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Numerals;
import io.swarmshop.table.internal.sheets.Spellings;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a column that would pass for a machine, but stands out from its neighbours by its name, its unit or its values. */
final class Oddities {
    /** @param words follow the heading, as in "Frist" is unlike the machines */
    record Oddity(String words, List<Role> answers) {}

    private static final List<Role> USUAL =
            List.of(Role.DUE, Role.TIME, Role.RELEASE, Role.WEIGHT, Role.QUANTITY, Role.IGNORE);
    private static final int ROWS_SAMPLED = 200;
    private static final int LEAST_ROWS = 3;

    private final Columns columns;
    private final List<Integer> candidates;
    private final List<List<Cell>> sample;
    private final Map<String, Long> byStem;
    private final long withUnit;

    Oddities(Columns columns, List<Integer> candidates) {
        this.columns = columns;
        this.candidates = candidates;
        sample = columns.grid.rows().stream().limit(ROWS_SAMPLED).toList();
        byStem = candidates.stream()
                .map(columns::heading)
                .collect(Collectors.groupingBy(Spellings::stemOf, Collectors.counting()));
        withUnit = candidates.stream().filter(this::hasUnit).count();
    }

    static boolean holdsDates(Columns columns, int column) {
        List<Cell> cells = columns.filled(column);
        return !cells.isEmpty()
                && cells.stream().allMatch(Dates::isDate)
                && cells.stream().anyMatch(cell -> !cell.isNumber() || cells.size() > 1);
    }

    Optional<Oddity> of(int column) {
        Cell heading = columns.heading(column);
        if (heading.isQuoted()
                || Wording.isMachineLabel(heading)
                || byStem.getOrDefault(Spellings.stemOf(heading), 0L) > 1) return Optional.empty();
        boolean hasStart =
                candidates.stream().map(columns::heading).anyMatch(cell -> Wording.says(Heading.START, cell));
        boolean isPlace = Wording.isTrade(heading) || Wording.mentions("workplace", heading.text());
        if (Wording.says(Heading.START, heading) || (Wording.says(Heading.END, heading) && (hasStart || !isPlace)))
            return odd("could be a result of a schedule", List.of(Role.IGNORE, Role.TIME, Role.RELEASE, Role.DUE));
        if (isPlace || candidates.size() <= 2 || heading.text().length() == 1) return Optional.empty();
        if (namesJobs(column))
            return odd("is mostly empty, and its other cells name jobs", List.of(Role.AFTER, Role.TIME, Role.IGNORE));
        if (!hasUnit(column) && withUnit > 1 && 2 * withUnit > candidates.size())
            return odd("has no unit, unlike the machines", USUAL);
        if (heading.isWord()
                && byStem.values().stream()
                        .anyMatch(count -> count > 1 && count >= candidates.size() - 2 && 2 * count > candidates.size())
                && !hasUnit(column)) return odd("is unlike the machines in its heading", USUAL);
        return towers(column) || holdsShares(column)
                ? odd("is unlike the machines in the size of its numbers", USUAL)
                : Optional.empty();
    }

    private static Optional<Oddity> odd(String words, List<Role> answers) {
        return Optional.of(new Oddity(words, answers));
    }

    private boolean hasUnit(int column) {
        return columns.heading(column)
                .measure()
                .or(Measure.of(columns.heading(column).text()))
                .hasUnit();
    }

    private boolean namesJobs(int column) {
        List<Cell> cells = columns.filled(column);
        Set<String> jobs = columns.with(Heading.JOB).stream()
                .flatMap(job -> columns.filled(job).stream())
                .map(Cell::text)
                .collect(Collectors.toSet());
        return !cells.isEmpty()
                && 2 * cells.size() <= columns.grid.rows().size() + 1
                && cells.size() < columns.grid.rows().size()
                && cells.stream().allMatch(cell -> Stream.of(cell.text().split("\\s*[,;]\\s*", -1))
                        .allMatch(jobs::contains));
    }

    /** As due dates do: the largest number of every row, and on the whole twice any other column. */
    private boolean towers(int column) {
        return sample.size() >= LEAST_ROWS
                && columns.holdsNumbers(column)
                && others(column)
                        .allMatch(other -> sample.stream()
                                        .allMatch(row -> !row.get(column).isNumber()
                                                || valueOf(row.get(column)) >= valueOf(row.get(other)))
                                && sumOf(column) >= 2 * sumOf(other));
    }

    /** As a yield does: all below 1, where no time is. */
    private boolean holdsShares(int column) {
        return sample.size() >= LEAST_ROWS
                && sample.stream().map(row -> valueOf(row.get(column))).allMatch(value -> value > 0 && value <= 1)
                && sumOf(column) < sample.size()
                && others(column).allMatch(other -> sample.stream()
                        .map(row -> valueOf(row.get(other)))
                        .allMatch(value -> value == Math.rint(value)));
    }

    private Stream<Integer> others(int column) {
        return candidates.stream().filter(other -> other != column);
    }

    private double sumOf(int column) {
        return sample.stream().mapToDouble(row -> valueOf(row.get(column))).sum();
    }

    static double valueOf(Cell cell) {
        return cell.isNumber() ? Double.parseDouble(Numerals.plain(cell.text()).replace(',', '.')) : 0;
    }
}
