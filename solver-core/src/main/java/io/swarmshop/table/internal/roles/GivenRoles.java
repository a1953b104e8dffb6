package io.swarmshop.table.internal.roles;

import io.swarmshop.common.InputException;
import io.swarmshop.table.Table;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Block;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Measure;
import io.swarmshop.table.internal.sheets.Spellings;
import io.swarmshop.table.internal.sheets.Tables;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The roles that the user gave, looked up by cell. A place outweighs a heading. */
final class GivenRoles {
    static final GivenRoles NONE = new GivenRoles(Map.of());
    private static final int ROWS_SEARCHED = 12;
    private static final Pattern PLACE = Pattern.compile("column[a-z]{1,3}|row\\d{1,9}");
    private static final int HEADINGS_NAMED = 12;

    private final Map<String, Role> asTyped = new LinkedHashMap<>();
    private final Map<String, Role> byKey = new HashMap<>();

    private final Map<String, Measure> measures = new LinkedHashMap<>();
    private boolean ignoresRest;

    private GivenRoles(Map<String, String> choices) {
        choices.forEach((key, choice) -> {
            String[] parts = choice.split(":", 2);
            Role role = Role.byId(parts[0]);
            if (key.equals(TableChoices.THE_REST) && role != Role.IGNORE)
                throw new InputException("the rest of the columns can only be ignored: *=ignore");
            if (key.equals(TableChoices.THE_REST)) ignoresRest = true;
            else {
                asTyped.put(key, role);
                byKey.put(Spellings.folded(key), role);
                measures.put(key, parts.length > 1 ? Measure.byId(parts[1]) : Measure.NONE);
            }
        });
    }

    /** A place that names no sheet is on the main one. A heading that names none is on every sheet that has it. */
    static GivenRoles on(Table sheet, boolean isMain, List<Table> all, TableChoices choices) {
        Map<String, String> own = new LinkedHashMap<>();
        Block.on(sheet.name(), sheet.name().equals(all.get(0).name()), choices.blocks())
                .ifPresent(block -> own.put("row " + (block.top() + 1), Role.NAME.id()));
        choices.columns().forEach((key, choice) -> {
            Optional<Table> named = sheetOf(key, all);
            if (named.isPresent()
                    ? named.get().name().equals(sheet.name())
                    : key.equals(TableChoices.THE_REST)
                            || mentions(sheet, key)
                            || (isMain && all.stream().noneMatch(other -> mentions(other, key))))
                own.put(withoutSheet(key, all), choice);
        });
        return new GivenRoles(own);
    }

    static Optional<Table> sheetOf(String key, List<Table> all) {
        return all.stream()
                .filter(sheet -> !sheet.name().isEmpty()
                        && key.regionMatches(
                                true, 0, sheet.name() + "!", 0, sheet.name().length() + 1))
                .findFirst();
    }

    static String withoutSheet(String key, List<Table> all) {
        return sheetOf(key, all)
                .map(sheet -> key.substring(sheet.name().length() + 1))
                .orElse(key);
    }

    /** The column that a key such as "Qty" or "column C" stands for. */
    static int columnOf(String key, List<Cell> headings) {
        return new GivenRoles(Map.of(key, Role.LINK.id()))
                .among(headings, false).keySet().stream().findFirst().orElseThrow(() -> unknown(key, headings, false));
    }

    private static boolean mentions(Table sheet, String key) {
        return key.length() > 2
                && sheet.rows().stream()
                        .filter(row -> !row.isEmpty())
                        .limit(ROWS_SEARCHED)
                        .flatMap(List::stream)
                        .anyMatch(text -> keysOf(new Cell(sheet, 0, 0, Tables.trimmed(text), ""))
                                .anyMatch(Spellings.folded(key)::equals));
    }

    /** Whether a column that would raise a question is left out. */
    boolean ignoresRest() {
        return ignoresRest;
    }

    boolean gives(Role role) {
        return asTyped.containsValue(role);
    }

    /** The key of the column that a cell heads, or of its row if the table is turned. */
    static String placeOf(Cell cell, boolean turned) {
        return turned ? "row " + (cell.row() + 1) : "column " + Tables.letters(cell.column());
    }

    boolean isEmpty() {
        return byKey.isEmpty();
    }

    Optional<Role> at(Cell cell, boolean turned) {
        return isEmpty() ? Optional.empty() : Optional.ofNullable(byKey.get(Spellings.folded(placeOf(cell, turned))));
    }

    boolean ignores(Cell cell, boolean turned) {
        return at(cell, turned).equals(Optional.of(Role.IGNORE));
    }

    Optional<Role> byHeading(Cell cell) {
        return keysOf(cell).map(byKey::get).filter(Objects::nonNull).findFirst();
    }

    /** By index among the headings. A key that is no heading may be a column's letter or number. */
    Map<Integer, Role> among(List<Cell> headings, boolean turned) {
        return placed(asTyped, headings, turned);
    }

    Map<Integer, Measure> measuresAmong(List<Cell> headings, boolean turned) {
        return placed(measures, headings, turned);
    }

    private static <T> Map<Integer, T> placed(Map<String, T> choices, List<Cell> headings, boolean turned) {
        Map<Integer, T> roles = new TreeMap<>();
        choices.forEach((key, role) -> {
            String folded = Spellings.folded(key);
            int[] found =
                    indices(headings, cell -> Spellings.folded(cell.text()).equals(folded));
            if (found.length == 0)
                found = indices(headings, cell -> keysOf(cell).anyMatch(folded::equals));
            if (found.length == 0)
                found = indices(
                        headings,
                        cell -> turned
                                ? folded.equals(String.valueOf(cell.row() + 1))
                                : folded.equals(String.valueOf(cell.column() + 1))
                                        || folded.equalsIgnoreCase(Tables.letters(cell.column())));
            for (int index : found) roles.put(index, role);
            if (found.length == 0 && !isPlaceIn(folded, headings.get(0).table())) throw unknown(key, headings, turned);
        });
        choices.forEach(
                (key, role) -> {
                    for (int index : indices(headings, cell -> Spellings.folded(placeOf(cell, turned))
                            .equals(Spellings.folded(key)))) roles.put(index, role);
                });
        return roles;
    }

    /** With its unit in brackets, and without. */
    private static Stream<String> keysOf(Cell cell) {
        return cell.isEmpty()
                ? Stream.empty()
                : Stream.of(
                        Spellings.folded(cell.name()),
                        Spellings.folded(cell.name()).replaceFirst("[(\\[].*", ""));
    }

    private static boolean isPlaceIn(String key, Table table) {
        if (!PLACE.matcher(key).matches()) return false;
        if (key.startsWith("row"))
            return Integer.parseInt(key.substring("row".length()))
                    <= table.rows().size();
        int width = table.rows().stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, width).anyMatch(column -> key.equalsIgnoreCase("column" + Tables.letters(column)));
    }

    private static int[] indices(List<Cell> headings, Predicate<Cell> test) {
        return IntStream.range(0, headings.size())
                .filter(index -> test.test(headings.get(index)))
                .toArray();
    }

    private static InputException unknown(String key, List<Cell> headings, boolean turned) {
        return Tables.fault(
                headings.get(0).table(),
                "there is no " + (turned ? "row" : "column") + " \"" + key + "\"; the headings are "
                        + headings.stream()
                                .filter(cell -> !cell.isEmpty())
                                .limit(HEADINGS_NAMED)
                                .map(Cell::quoted)
                                .collect(Collectors.joining(", "))
                        + (headings.size() > HEADINGS_NAMED ? " and more" : ""));
    }
}
