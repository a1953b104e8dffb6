package io.swarmshop.table.internal.roles;

import io.swarmshop.common.InputException;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Whether the jobs go down the side or across the top, by the evidence on both edges.
 *
 * @param choices whether the table is turned, the likeliest first
 */
record Orientation(List<Boolean> choices, Optional<InputException> doubt) {
    private static final Set<Heading> FIELDS =
            EnumSet.of(Heading.MACHINE, Heading.TIME, Heading.RELEASE, Heading.DUE, Heading.WEIGHT, Heading.FAMILY);

    static Orientation settled(boolean turned) {
        return new Orientation(List.of(turned), Optional.empty());
    }

    static Orientation of(MainTable main, Optional<Boolean> asked, GivenRoles given, boolean couldBeOurs) {
        List<Cell> header = main.headed() ? main.grid().header() : List.of();
        if (Stream.of(Heading.JOB, Heading.MACHINE)
                .allMatch(word -> header.stream().anyMatch(cell -> Wording.means(cell, word)))) return settled(false);
        if (asked.isPresent()) return settled(asked.get());
        List<Cell> top = main.topEdge();
        List<Cell> left = main.leftEdge();
        int byRoles = Boolean.compare(hasRoles(left, true, given), hasRoles(top, false, given));
        if (byRoles != 0) return settled(byRoles > 0);

        Cell corner = main.grid().corner();
        int byCorner = main.headed()
                ? Boolean.compare(Wording.means(corner, Heading.MACHINE), Wording.means(corner, Heading.JOB))
                : 0;
        int across = main.grid().header().size() - (main.labelled() ? 1 : 0);
        int byLabels = againstJobs(left) - againstJobs(top);
        // Lathe and Mill beside 1, 2, 3 are machines, unless they would outnumber the jobs.
        if (byLabels == 0 && areTrades(left) && across >= left.size() && (top.isEmpty() || Series.countsOrLetters(top)))
            byLabels = 1;
        if (byLabels == 0 && !couldBeOurs && namesADate(left) && !namesADate(top)) byLabels = 1;
        boolean turned = (byLabels != 0 ? byLabels : byCorner) > 0;
        boolean agreed = byCorner != 0 && turned == (byCorner > 0);
        return new Orientation(
                agreed ? List.of(turned) : List.of(turned, !turned),
                byLabels == 0 ? doubt(main, turned) : Optional.empty());
    }

    private static boolean areTrades(List<Cell> edge) {
        return edge.size() > 1 && 2 * edge.stream().filter(Wording::isTrade).count() > edge.size();
    }

    /** Ignoring is said of jobs too, a single letter may be that of a column, and names and times lie along both edges. */
    private static boolean hasRoles(List<Cell> edge, boolean turned, GivenRoles given) {
        return !given.isEmpty()
                && edge.stream()
                        .anyMatch(cell -> (cell.text().length() > 1
                                        && given.byHeading(cell)
                                                .filter(role -> role != Role.IGNORE)
                                                .isPresent())
                                || given.at(cell, turned)
                                        .filter(role -> role != Role.IGNORE && role != Role.NAME && role != Role.TIME)
                                        .isPresent());
    }

    /** How strongly the labels of an edge say that they are not those of jobs. */
    private static int againstJobs(List<Cell> edge) {

        List<Cell> labels = edge.stream()
                .limit(SizeLimits.MAX_MACHINES)
                .filter(cell -> !cell.is(Heading.TOTAL))
                .toList();
        long fields = labels.stream()
                .filter(cell ->
                        Wording.meaningOf(cell.text()).filter(FIELDS::contains).isPresent())
                .count();
        long symbols = Wording.usesSymbols(labels)
                ? labels.stream()
                        .filter(cell -> Wording.symbolOf(cell).isPresent())
                        .count()
                : 0;
        long machines = labels.stream().filter(Wording::isMachineLabel).count();
        long jobs = labels.stream().filter(Wording::isJobLabel).count();
        boolean reserved = labels.stream()
                .anyMatch(cell -> cell.is(Heading.TIME)
                        || cell.is(Heading.DUE)
                        || cell.is(Heading.RELEASE)
                        || cell.is(Heading.WEIGHT)
                        || cell.is(Heading.FAMILY));
        if (reserved || 2 * (fields + symbols + machines) > labels.size()) return 1;
        return 2 * jobs > labels.size() ? -1 : 0;
    }

    /** In "Job, 1, 2, 3" the corner may head its row and not its column. That is likely if the machines would outnumber the jobs, or the jobs are called like machines. */
    private static Optional<InputException> doubt(MainTable main, boolean turned) {
        List<Cell> top =
                main.topEdge().stream().filter(cell -> !cell.is(Heading.TOTAL)).toList();
        List<Cell> left =
                main.leftEdge().stream().filter(cell -> !cell.is(Heading.TOTAL)).toList();
        Cell corner = main.grid().corner();
        boolean fewJobs = turned ? top.size() < left.size() : left.size() < top.size();
        boolean numbered = fewJobs
                && Series.countsOrLetters(top)
                && !left.isEmpty()
                && !left.get(0).isNumber()
                && Margins.hasNumbers(main.grid().rows().get(0));
        boolean tradesAsJobs =
                areTrades(turned ? top : left) && (turned ? left : top).stream().noneMatch(Wording::isTrade);
        if (top.isEmpty()
                || left.isEmpty()
                || !(numbered || tradesAsJobs)
                || corner.text().matches(".*[/\\\\].*")) return Optional.empty();
        return Optional.of(Doubt.refusal(
                corner.place() + ": the jobs could be " + sample(top) + " across the top, or " + sample(left)
                        + " down the side",
                List.of(
                        Doubt.Answer.rows("The jobs go across the top", true),
                        Doubt.Answer.rows("The jobs go down the side", false))));
    }

    private static String sample(List<Cell> labels) {
        return labels.stream()
                .limit(2)
                .map(Cell::quoted)
                .collect(Collectors.joining(", ", "", labels.size() > 2 ? ", ..." : ""));
    }

    private static boolean namesADate(List<Cell> edge) {
        return edge.stream()
                .limit(SizeLimits.MAX_MACHINES)
                .anyMatch(cell -> Wording.means(cell, Heading.DUE) || Wording.means(cell, Heading.RELEASE));
    }
}
