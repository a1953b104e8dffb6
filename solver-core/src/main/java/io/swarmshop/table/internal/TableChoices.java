package io.swarmshop.table.internal;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the user says about the sheets and columns of a table. A column is named by its heading or its place, such as "column B", with its sheet in front where that matters: "Orders!Qty".
 *
 * @param columns a role, with or without a unit: "due" or "time:min/pc". The key "*" stands for the rest.
 * @param links from a column to the column of another sheet that has the same values
 * @param blocks the cells to read, such as "A3:F20" or "Orders!A3:F". The first row is the header.
 * @param begins time 0, for a table with dates
 * @param unit of the times whose headings name none
 */
public record TableChoices(
        Map<String, String> columns,
        Map<String, String> links,
        List<String> blocks,
        Optional<LocalDateTime> begins,
        Optional<String> unit) {
    public static final String THE_REST = "*";
    public static final TableChoices NONE = ofColumns(Map.of());

    public static TableChoices ofColumns(Map<String, String> columns) {
        return new TableChoices(columns, Map.of(), List.of(), Optional.empty(), Optional.empty());
    }

    public static TableChoices ofLink(String from, String to) {
        return new TableChoices(Map.of(), Map.of(from, to), List.of(), Optional.empty(), Optional.empty());
    }

    public static TableChoices beginning(LocalDateTime moment) {
        return new TableChoices(Map.of(), Map.of(), List.of(), Optional.of(moment), Optional.empty());
    }

    public static TableChoices inUnit(String unit) {
        return new TableChoices(Map.of(), Map.of(), List.of(), Optional.empty(), Optional.of(unit));
    }

    /** Such as "Orders!column B". A file without sheets needs no such prefix. */
    public static String onSheet(String sheet, String key) {
        return sheet.isEmpty() ? key : sheet + "!" + key;
    }

    /** Whether anything is said of columns, links or blocks. */
    public boolean describesATable() {
        return !columns.isEmpty() || !links.isEmpty() || !blocks.isEmpty();
    }

    public TableChoices withColumns(Map<String, String> others) {
        return new TableChoices(others, links, blocks, begins, unit);
    }

    public TableChoices withLinks(Map<String, String> others) {
        return new TableChoices(columns, others, blocks, begins, unit);
    }

    public TableChoices withBlocks(List<String> others) {
        return new TableChoices(columns, links, others, begins, unit);
    }

    /** The later choices outweigh these. */
    public TableChoices and(TableChoices later) {
        return new TableChoices(
                merged(columns, later.columns),
                merged(links, later.links),
                Stream.concat(blocks.stream(), later.blocks.stream()).toList(),
                later.begins.or(() -> begins),
                later.unit.or(() -> unit));
    }

    /** As the command line takes them. */
    public Stream<String> asOptions() {
        return Stream.of(
                        pairs("--column", columns),
                        pairs("--link", links),
                        blocks.stream().map(block -> option("--block", block)),
                        begins.stream().map(moment -> "--begins " + moment),
                        unit.stream().map(id -> option("--unit", id)))
                .flatMap(options -> options);
    }

    private static Stream<String> pairs(String name, Map<String, String> values) {
        return values.entrySet().stream().map(pair -> option(name, pair.getKey() + "=" + pair.getValue()));
    }

    /** A shell expands ! even between double quotes. */
    private static String option(String name, String value) {
        String quote = value.matches("[\\p{L}\\d_=.:/-]+") ? "" : value.contains("!") ? "'" : "\"";
        return name + " " + quote + value + quote;
    }

    private static Map<String, String> merged(Map<String, String> earlier, Map<String, String> later) {
        Map<String, String> all = new LinkedHashMap<>(earlier);
        all.keySet().removeAll(later.keySet());
        all.putAll(later);
        return all;
    }

    /** Such as "row 5" and "Orders!row 3". */
    public List<String> rowsLeftOut() {
        return columns.keySet().stream()
                .filter(key ->
                        key.matches("(?i)(.*!)?row \\d+") && Role.IGNORE.id().equals(columns.get(key)))
                .toList();
    }
}
