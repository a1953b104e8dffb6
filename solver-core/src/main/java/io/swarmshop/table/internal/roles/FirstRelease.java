package io.swarmshop.table.internal.roles;

import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Recognises a CSV file of release 0.1.0, which left names such as M1 or Time without quotes. Excel saves a textbook's table in
 * the very same form, so something besides the form must speak for it.
 */
final class FirstRelease {
    private FirstRelease() {}

    /** @param rows of a text that is spelled as we spell it */
    static boolean wrote(List<List<Cell>> rows) {
        return fits(rows, true);
    }

    /** Whether they have the form of our files, whatever their names suggest. */
    static boolean couldHaveWritten(List<List<Cell>> rows) {
        return fits(rows, false);
    }

    private static boolean fits(List<List<Cell>> rows, boolean needsEvidence) {
        int settings = (int) rows.stream()
                .takeWhile(row -> row.size() == 2
                        && List.of(Heading.PROBLEM.title(), Heading.BUFFER.title())
                                .contains(row.get(0).text()))
                .count();
        if (rows.size() < settings + 2) return false;
        List<Cell> header = rows.get(settings);
        List<List<Cell>> body = rows.subList(settings + 1, rows.size());
        List<Cell> machines = header.stream()
                .skip(1)
                .filter(cell -> Stream.of(Heading.RELEASE, Heading.DUE, Heading.WEIGHT)
                        .noneMatch(date -> date.title().equals(cell.text())))
                .toList();
        List<Cell> jobs = body.stream().map(row -> row.get(0)).toList();
        return header.get(0).text().equals(Heading.JOB.title())
                && !machines.isEmpty()
                && Stream.concat(machines.stream(), jobs.stream())
                        .noneMatch(cell -> cell.isEmpty() || Heading.isReserved(cell.text()))
                && body.stream()
                        .allMatch(row -> row.size() == header.size()
                                && row.subList(1, machines.size() + 1).stream().allMatch(Cell::isNumber))
                && (settings > 0 || !needsEvidence || (speakForIt(machines, jobs) && !meanMore(machines, jobs)));
    }

    /** What to tell the user if the machines are named like jobs. */
    static Optional<String> caution(List<Cell> machines) {
        return areNamedLikeJobs(machines)
                ? Optional.of(machines.get(0).quoted()
                        + " is read as a machine; if it is a job, say that the jobs go across the top")
                : Optional.empty();
    }

    private static boolean speakForIt(List<Cell> machines, List<Cell> jobs) {
        if (areNamedLikeJobs(machines))
            return jobs.stream()
                    .limit(SizeLimits.MAX_MACHINES)
                    .noneMatch(cell -> Wording.isMachineLabel(cell) || Wording.isTrade(cell) || Wording.isField(cell));
        // Beside "Time", every other column must be plainly a machine.
        List<Cell> others =
                machines.stream().filter(cell -> !cell.is(Heading.TIME)).toList();
        long trades = others.stream().filter(Wording::isTrade).count();
        return trades > 0
                && (others.size() == machines.size() ? 2 * trades >= others.size() : trades == others.size())
                && others.stream()
                        .noneMatch(cell -> Wording.isField(cell)
                                || Wording.meaningOf(cell.text()).isPresent()
                                || Wording.isStep(cell)
                                || Wording.isMachineLabel(cell))
                && !jobs.stream().allMatch(Wording::isField);
    }

    private static boolean areNamedLikeJobs(List<Cell> machines) {
        return !machines.isEmpty() && machines.stream().allMatch(Wording::isJobLabel);
    }

    /** Such as hours beside minutes, or a row that counts machines. No release wrote that for an instance that was right. */
    private static boolean meanMore(List<Cell> machines, List<Cell> jobs) {
        return machines.stream()
                                .map(cell -> Measure.of(cell.text()))
                                .filter(Measure::hasUnit)
                                .distinct()
                                .count()
                        > 1
                || machines.stream().anyMatch(cell -> Measure.isNoTime(cell.text()))
                || jobs.stream()
                        .anyMatch(cell ->
                                Wording.says(Heading.UNITS, cell) || cell.text().equals("0"));
    }
}
