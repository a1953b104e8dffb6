package io.swarmshop.table;

import io.swarmshop.common.InputException;
import io.swarmshop.table.internal.Role;
import java.util.HashMap;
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
    private static final Pattern PLACE = Pattern.compile("column[a-z]{1,3}|row\\d{1,9}");
    private static final int HEADINGS_NAMED = 12;

    private final Map<String, Role> asTyped;
    private final Map<String, Role> byKey = new HashMap<>();

    GivenRoles(Map<String, Role> roles) {
        asTyped = roles;
        roles.forEach((key, role) -> byKey.put(Spellings.folded(key), role));
    }

    /** The key of the column that a cell heads, or of its row if the table is turned. */
    static String placeOf(Cell cell, boolean turned) {
        return turned ? "row " + (cell.row() + 1) : "column " + Page.letters(cell.column());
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
        Map<Integer, Role> roles = new TreeMap<>();
        asTyped.forEach((key, role) -> {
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
                                        || folded.equalsIgnoreCase(Page.letters(cell.column())));
            for (int index : found) roles.put(index, role);
            if (found.length == 0 && !isPlaceIn(folded, headings.get(0).table())) throw unknown(key, headings, turned);
        });
        for (int index = 0; index < headings.size(); index++) {
            Optional<Role> placed = at(headings.get(index), turned);
            if (placed.isPresent()) roles.put(index, placed.get());
        }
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
        return IntStream.range(0, width).anyMatch(column -> key.equalsIgnoreCase("column" + Page.letters(column)));
    }

    private static int[] indices(List<Cell> headings, Predicate<Cell> test) {
        return IntStream.range(0, headings.size())
                .filter(index -> test.test(headings.get(index)))
                .toArray();
    }

    private static InputException unknown(String key, List<Cell> headings, boolean turned) {
        return headings.get(0)
                .table()
                .fault("there is no " + (turned ? "row" : "column") + " \"" + key + "\"; the headings are "
                        + headings.stream()
                                .filter(cell -> !cell.isEmpty())
                                .limit(HEADINGS_NAMED)
                                .map(Cell::quoted)
                                .collect(Collectors.joining(", "))
                        + (headings.size() > HEADINGS_NAMED ? " and more" : ""));
    }
}
