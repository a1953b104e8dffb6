package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Role;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each column of a table stands for: what the user said, then what its heading says, then what its cells show. */
final class Columns {
    private static final Map<Role, Heading> MEANINGS = Map.of(
            Role.NAME,
            Heading.JOB,
            Role.MACHINE,
            Heading.MACHINE,
            Role.TIME,
            Heading.TIME,
            Role.STEP,
            Heading.STEP,
            Role.RELEASE,
            Heading.RELEASE,
            Role.DUE,
            Heading.DUE,
            Role.WEIGHT,
            Heading.WEIGHT,
            Role.FAMILY,
            Heading.FAMILY,
            Role.IGNORE,
            Heading.NOTE);

    final Grid grid;
    private final boolean turned;
    private final Map<Integer, Role> given;
    private final Map<Integer, Heading> meanings = new TreeMap<>();
    private final Map<Integer, InputException> doubts = new TreeMap<>();
    private final Map<Integer, Boolean> repeating = new HashMap<>();
    private final List<String> remarks = new ArrayList<>();

    Columns(Grid grid, boolean turned, GivenRoles roles) {
        this.grid = grid;
        this.turned = turned;
        given = roles.among(grid.header(), turned);
        given.forEach((column, role) -> meanings.put(column, Objects.requireNonNull(MEANINGS.get(role))));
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
        Cell heading = heading(column);
        boolean unique = grid.header().stream()
                        .filter(other -> Spellings.folded(other.text()).equals(Spellings.folded(heading.text())))
                        .count()
                == 1;
        String key = column > 0 && unique && heading.isWord() && !heading.text().contains("\"")
                ? heading.text()
                : GivenRoles.placeOf(heading, turned);
        meanings.remove(column);
        doubts.put(
                column,
                Doubt.refusal(
                        heading.place() + ": " + words,
                        Stream.of(answers)
                                .filter(role -> !isTaken(role))
                                .map(role -> Doubt.Answer.role(labelOf(role), key, role))
                                .toList()));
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
        return grid.rows().stream().anyMatch(row -> row.get(column).isNumber());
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

    /** By place in the sheet. */
    Map<Integer, Role> roles() {
        Map<Integer, Role> roles = new TreeMap<>();
        meanings.forEach((column, meaning) -> roles.put(
                turned ? heading(column).row() : heading(column).column(),
                meaning == Heading.ROUTE
                        ? Role.STEP
                        : MEANINGS.keySet().stream()
                                .filter(role -> MEANINGS.get(role) == meaning)
                                .findFirst()
                                .orElse(Role.IGNORE)));
        return roles;
    }

    /** The grid whose headings carry their meanings, with the names first. */
    Grid settled(Consumer<String> notes) {
        if (!doubts.isEmpty()) throw doubts.values().iterator().next();
        remarks.forEach(notes);
        Grid meant = new Grid(
                IntStream.range(0, grid.header().size())
                        .mapToObj(column -> Optional.ofNullable(meanings.get(column))
                                .map(heading(column)::meaning)
                                .orElse(heading(column)))
                        .toList(),
                grid.rows());
        List<Integer> names = with(Heading.JOB);
        if (names.size() > 1)
            throw heading(names.get(1))
                    .fault("the names are already in " + GivenRoles.placeOf(heading(names.get(0)), turned));
        if (!names.isEmpty()) return names.get(0) == 0 ? meant : meant.withFirst(names.get(0));
        if (with(Heading.MACHINE).size() == 1) throw grid.corner().fault("the header has no column \"Job\"");
        notes.accept("the " + (turned ? "columns" : "rows") + " have no names, so they are named J1, J2, ...");
        List<Cell> header = new ArrayList<>(meant.header());
        header.add(0, grid.corner().saying("").meaning(Heading.JOB));
        return new Grid(
                header,
                IntStream.range(0, grid.rows().size())
                        .mapToObj(row ->
                                Grid.prefixed("J" + (row + 1), grid.rows().get(row)))
                        .toList());
    }

    /** A table has one column at most for each kind of date. */
    private boolean isTaken(Role role) {
        return EnumSet.of(Role.RELEASE, Role.DUE, Role.WEIGHT, Role.FAMILY).contains(role)
                && has(Objects.requireNonNull(MEANINGS.get(role)));
    }

    private static String labelOf(Role role) {
        return switch (role) {
            case NAME -> "It names the jobs";
            case MACHINE -> "It names the machines";
            case TIME -> "It holds a machine's times";
            case STEP -> "It numbers the steps";
            case RELEASE -> "It holds release dates";
            case DUE -> "It holds due dates";
            case WEIGHT -> "It holds weights";
            case FAMILY -> "It names families";
            case IGNORE -> "Leave it out";
        };
    }
}
