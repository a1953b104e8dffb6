package io.swarmshop.table.internal.sheets;

import io.swarmshop.common.InputException;
import io.swarmshop.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The cells of a sheet that the user chose, such as A3:F20. Rows and columns count from 0.
 *
 * @param sheet empty for the first
 * @param bottom empty if the block runs on to the next empty row, as A3:F does
 */
public record Block(String sheet, int top, int left, OptionalInt bottom, int right) {
    private static final Pattern RANGE =
            Pattern.compile("(?:(.*)!)?([a-zA-Z]{1,3})([1-9]\\d{0,6}):([a-zA-Z]{1,3})([1-9]\\d{0,6})?");

    public static Block parse(String text) {
        Matcher range = RANGE.matcher(text.strip().replace("$", ""));
        if (!range.matches())
            throw new InputException(
                    "expected a block such as A3:F20, or A3:F to read down to an empty row, not \"" + text + "\"");
        Block block = new Block(
                Objects.requireNonNullElse(range.group(1), ""),
                Integer.parseInt(range.group(3)) - 1,
                Tables.columnOf(range.group(2)),
                range.group(5) == null ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(range.group(5)) - 1),
                Tables.columnOf(range.group(4)));
        if (block.right < block.left || block.bottom.orElse(Integer.MAX_VALUE) <= block.top)
            throw new InputException(
                    "the block " + text + " needs a header and a row below it; give its top left cell first");
        return block;
    }

    /** The last of these blocks that lies on the sheet. */
    public static Optional<Block> on(String sheet, boolean isFirst, List<String> blocks) {
        return blocks.stream()
                .map(Block::parse)
                .filter(block -> block.sheet.isEmpty() ? isFirst : block.sheet.equalsIgnoreCase(sheet))
                .reduce((earlier, later) -> later);
    }

    /** Without its sheet. */
    public String range() {
        return Tables.letters(left) + (top + 1) + ":" + Tables.letters(right)
                + (bottom.isPresent() ? String.valueOf(bottom.getAsInt() + 1) : "");
    }

    /** The same columns down to an empty row, however many rows there are. */
    public Block openEnded() {
        return new Block(sheet, top, left, OptionalInt.empty(), right);
    }

    public int lastRowIn(List<List<String>> rows) {
        return bottom.orElseGet(() -> IntStream.range(top + 1, rows.size())
                        .filter(row -> rows.get(row).stream()
                                .limit(right + 1L)
                                .skip(left)
                                .allMatch(String::isBlank))
                        .findFirst()
                        .orElse(rows.size())
                - 1);
    }

    /** The sheet with all other cells emptied, so that each keeps its place. */
    public Table cutFrom(Table table) {
        int last = Math.min(lastRowIn(table.rows()), table.rows().size() - 1);
        Table cut = new Table(
                table.name(),
                IntStream.rangeClosed(0, last)
                        .mapToObj(row -> IntStream.range(
                                        0,
                                        row < top
                                                ? 0
                                                : Math.min(
                                                        right + 1,
                                                        table.rows().get(row).size()))
                                .mapToObj(column -> column < left
                                        ? ""
                                        : table.rows().get(row).get(column))
                                .toList())
                        .toList(),
                table.decimalMark(),
                table.delimited());
        if (Tables.isEmpty(cut)) throw Tables.fault(table, "the block " + range() + " is empty");
        return cut;
    }
}
