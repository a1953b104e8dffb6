package io.swarmshop.table.internal.roles;

import io.swarmshop.common.InputException;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Spellings;
import io.swarmshop.table.internal.sheets.Tables;
import io.swarmshop.table.internal.sheets.Vocabulary;
import io.swarmshop.table.internal.sheets.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each column of a table stands for: what the user said, then what its heading says, then what its cells show. */
final class Columns {
    /** Any other role means the heading of its own name. */
    private static final Map<Role, Heading> MEANINGS = Map.of(Role.NAME, Heading.JOB, Role.IGNORE, Heading.NOTE);

    private static final Map<Heading, Role> SHOWN_AS = Map.of(Heading.ROUTE, Role.STEP, Heading.PRIORITY, Role.WEIGHT);

    private static final int MOST_ANSWERS = 4;

    final Grid grid;
    private final boolean turned;
    private final Map<Integer, Role> given;
    private final Map<Integer, Heading> meanings = new TreeMap<>();
    private final Map<Integer, InputException> doubts = new TreeMap<>();
    private final Map<Integer, Boolean> repeating = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    private final Map<Integer, Measure> measures;
    private final Map<Integer, String> linked = new HashMap<>();
    private final Map<Integer, Integer> unitColumns = new HashMap<>();
    private final boolean ignoresRest;
    private final String sheet;

    /** @param isMain whether its columns can be named without their sheet */
    Columns(Grid grid, boolean turned, GivenRoles roles, boolean isMain) {
        this.grid = grid;
        this.turned = turned;
        given = roles.among(grid.header(), turned);
        given.forEach((column, role) -> meanings.put(column, meaningOf(role)));
        measures = roles.measuresAmong(grid.header(), turned);
        ignoresRest = roles.ignoresRest();
        sheet = isMain ? "" : grid.corner().table().name();
    }

    private static Heading meaningOf(Role role) {
        return MEANINGS.containsKey(role) ? MEANINGS.get(role) : Heading.valueOf(role.name());
    }

    Optional<Heading> meaning(int column) {
        return Optional.ofNullable(meanings.get(column));
    }

    Measure measure(int column) {
        return measures.getOrDefault(column, Measure.NONE);
    }

    /** What is known of its unit stays. */
    void measure(int column, Measure more) {
        measures.put(column, measure(column).or(more));
    }

    void link(int column, Cell other) {
        linked.put(column, other.table().name());
    }

    /** Keeps what would be left out and describes the jobs. */
    void keepTexts() {
        for (int column : Grid.joined(with(Heading.FIGURE), with(Heading.NOTE)))
            if (!filled(column).isEmpty()
                    && !heading(column).isEmpty()
                    && !Wording.says("serial", heading(column))
                    && !(linked.containsKey(column) && holdsNumbers(column))) set(column, Heading.ABOUT);
        List<String> unknown = with(Heading.ABOUT).stream()
                .filter(column -> !isGiven(column)
                        && (isUnknownNumbers(column)
                                || Oddities.holdsDates(this, column)
                                || Wording.mentions(
                                        "machine-word", heading(column).text())))
                .map(column -> heading(column).quoted())
                .toList();
        if (!unknown.isEmpty())
            remark(String.join(", ", unknown) + (unknown.size() == 1 ? " is" : " are")
                    + " only kept as text, with no effect on the plan");
    }

    /** What the options of the command line call the column. */
    String keyOf(int column) {
        Cell heading = heading(column);
        boolean unique = grid.header().stream()
                        .filter(other -> Spellings.folded(other.text()).equals(Spellings.folded(heading.text())))
                        .count()
                == 1;
        return TableChoices.onSheet(
                sheet,
                column > 0
                                && unique
                                && !isGiven(column)
                                && isInTheSheet(heading)
                                && heading.isWord()
                                && !heading.text().matches(".*[\"'].*")
                        ? heading.text()
                        : GivenRoles.placeOf(heading, turned));
    }

    /** A question that leaves the column its role. Each answer is a label and a unit. */
    void askUnit(int column, String words, List<Map.Entry<String, String>> answers) {
        Role role = roleOf(meanings.getOrDefault(column, Heading.TIME));
        doubt(
                column,
                words,
                answers.stream()
                        .map(answer -> Doubt.Answer.unit(answer.getKey(), keyOf(column), role, answer.getValue()))
                        .toList());
    }

    void doubt(int column, String words, List<Doubt.Answer> answers) {
        doubts.putIfAbsent(column, Doubt.refusal(heading(column).place() + ": " + words, answers));
    }

    boolean ignoresRest() {
        return ignoresRest;
    }

    Cell heading(int column) {
        return grid.header().get(column);
    }

    boolean isGiven(int column) {
        return given.containsKey(column);
    }

    boolean has(Heading meaning) {
        return meanings.containsValue(meaning);
    }

    List<Integer> with(Heading meaning) {
        return where(column -> meanings.get(column) == meaning);
    }

    /** Those of which nothing is known or asked yet. */
    List<Integer> open() {
        return where(column -> !meanings.containsKey(column) && !doubts.containsKey(column));
    }

    List<Integer> where(IntPredicate test) {
        return IntStream.range(0, grid.header().size()).filter(test).boxed().toList();
    }

    /** What the user said stays. */
    void set(int column, Heading meaning) {
        if (!isGiven(column)) meanings.put(column, meaning);
    }

    void reopen(int column) {
        if (!isGiven(column)) meanings.remove(column);
    }

    /** Says more exactly what a column of steps holds. */
    void holdsRoutes(int column) {
        meanings.put(column, Heading.ROUTE);
    }

    void ask(int column, String words, Role... answers) {
        if (ignoresRest && !isGiven(column)) {
            meanings.put(column, Heading.NOTE);
            return;
        }
        meanings.remove(column);
        doubt(
                column,
                words,
                Stream.of(answers)
                        .filter(role -> !isTaken(role))
                        .map(role -> Doubt.Answer.role(role.answer(), keyOf(column), role))
                        .toList());
    }

    /** A note for when the columns are settled. */
    void remark(String words) {
        remarks.add(words);
    }

    List<Cell> filled(int column) {
        return grid.column(column).stream().filter(cell -> !cell.isNothing()).toList();
    }

    boolean holdsWords(int column) {
        return grid.rows().stream().map(row -> row.get(column)).allMatch(cell -> cell.isNothing() || cell.isWord())
                && !filled(column).isEmpty();
    }

    boolean holdsNumbers(int column) {
        return grid.rows().stream().anyMatch(row -> row.get(column).isAmount());
    }

    boolean repeats(int column) {
        return repeating.computeIfAbsent(column, key -> {
            Set<String> seen = new HashSet<>();
            return grid.rows().stream()
                    .map(row -> row.get(key))
                    .anyMatch(cell -> !cell.isNothing() && !seen.add(cell.text()));
        });
    }

    boolean jobsRepeat() {
        return with(Heading.JOB).stream()
                .anyMatch(column ->
                        repeats(column) || filled(column).size() < grid.rows().size());
    }

    Survey survey(int headerRow, Map<Integer, Role> others) {
        Map<Integer, Role> roles = new TreeMap<>(others);
        Map<Integer, String> details = new TreeMap<>();
        meanings.forEach((column, meaning) -> roles.put(placeOf(column), roleOf(meaning)));
        measures.forEach((column, measure) -> details.put(placeOf(column), measure.id()));
        linked.forEach((column, other) -> details.put(placeOf(column), "→ " + other));
        details.values().removeIf(String::isEmpty);
        return new Survey(
                grid.corner().table().name(), grid.corner().table().rows(), headerRow, turned, roles, details);
    }

    private int placeOf(int column) {
        return turned ? heading(column).row() : heading(column).column();
    }

    private static Role roleOf(Heading meaning) {
        return Stream.of(Role.values())
                .filter(role -> meaningOf(role) == meaning)
                .findFirst()
                .orElse(SHOWN_AS.getOrDefault(meaning, Role.IGNORE));
    }

    /** The grid whose headings carry their meanings, and whose cells carry their units. */
    Grid meant(Consumer<String> notes) {
        if (!doubts.isEmpty()) throw doubts.values().iterator().next();
        remarks.forEach(notes);
        List<Cell> header = IntStream.range(0, grid.header().size())
                .mapToObj(column -> meaning(column)
                        .map(meaning -> meaning == Heading.FIGURE
                                        || (meaning == Heading.AFTER
                                                && filled(column).isEmpty())
                                ? Heading.NOTE
                                : meaning)
                        .map(heading(column)::meaning)
                        .orElse(heading(column)))
                .toList();
        if (measures.values().stream().allMatch(Measure.NONE::equals)) return new Grid(header, grid.rows());
        return new Grid(
                header,
                grid.rows().stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(column -> row.get(column)
                                        .measured(
                                                unitColumns.containsKey(column)
                                                        ? unitIn(row.get(unitColumns.get(column)))
                                                                .or(measure(column))
                                                        : measure(column)))
                                .toList())
                        .toList());
    }

    /** The same with the names first. */
    Grid settled(Consumer<String> notes) {
        Grid meant = meant(notes);
        List<Integer> names = with(Heading.JOB);
        if (names.size() > 1)
            throw heading(names.get(1))
                    .fault("the names are already in " + GivenRoles.placeOf(heading(names.get(0)), turned));
        if (!names.isEmpty()) return names.get(0) == 0 ? meant : meant.withFirst(names.get(0));
        if (with(Heading.MACHINE).size() == 1)
            throw Doubt.refusal(
                    grid.corner().place() + ": the header has no column \"Job\"",
                    where(column -> meanings.get(column) != Heading.MACHINE && meanings.get(column) != Heading.TIME)
                            .stream()
                            .limit(MOST_ANSWERS)
                            .map(column -> Doubt.Answer.role(
                                    heading(column).quoted() + " names the jobs", keyOf(column), Role.NAME))
                            .toList());
        notes.accept("the " + (turned ? "columns" : "rows") + " have no names, so they are named J1, J2, ...");
        List<Cell> header = new ArrayList<>(meant.header());
        header.add(0, grid.corner().saying("").meaning(Heading.JOB));
        return new Grid(
                header,
                IntStream.range(0, grid.rows().size())
                        .mapToObj(row ->
                                Grid.prefixed("J" + (row + 1), meant.rows().get(row)))
                        .toList());
    }

    /** A table has one column at most for each kind of date. */
    private boolean isTaken(Role role) {
        return EnumSet.of(Role.RELEASE, Role.DUE, Role.WEIGHT, Role.FAMILY).contains(role) && has(meaningOf(role));
    }

    boolean isInDoubt(int column) {
        return doubts.containsKey(column);
    }

    boolean hasDoubts() {
        return !doubts.isEmpty();
    }

    /** A table with no header gets headings such as M3, which the user cannot name. */
    private static boolean isInTheSheet(Cell heading) {
        List<String> row = heading.table().rows().get(heading.row());
        return heading.column() < row.size()
                && Tables.trimmed(row.get(heading.column())).equals(heading.text());
    }

    /** Numbers that nothing accounts for: not the heading, not a link and not the user. */
    boolean isUnknownNumbers(int column) {
        return !isGiven(column)
                && !ignoresRest
                && !linked.containsKey(column)
                && holdsNumbers(column)
                && ColumnEvidence.meaningOf(this, column).isEmpty()
                && !Wording.says("serial", heading(column))
                && !Wording.says(Heading.END, heading(column))
                && Wording.withoutId(Vocabulary.bare(heading(column).text()))
                        .equals(Vocabulary.bare(heading(column).text()));
    }

    /** For times whose unit stands in each row. */
    void takeUnitsFrom(int column, List<Integer> times) {
        set(column, Heading.LINK);
        Measure smallest = filled(column).stream()
                .map(Columns::unitIn)
                .min(Comparator.comparingLong(Measure::seconds))
                .orElseThrow();
        for (int time : times) {
            measure(time, smallest);
            unitColumns.put(time, column);
        }
    }

    private static Measure unitIn(Cell cell) {
        return Measure.parse(cell.text()).orElse(Measure.NONE);
    }
}
