package io.swarmshop.app.instances;

import io.swarmshop.io.Hints;
import io.swarmshop.io.internal.TablePreview;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.table.internal.Doubt;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Block;
import io.swarmshop.table.internal.sheets.Dates;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What each control of the preview does to the choices. It acts on one sheet of the latest reading. */
record ChoiceEdits(ReadOptions options, TablePreview preview, Survey sheet) {
    /** Also pins which way the jobs go, since the role would otherwise come to mean another line. */
    ReadOptions role(int index, Role role) {
        // Times make this the main sheet, and places with no sheet were said of the other.
        boolean takesOver = role == Role.TIME && !isMain();
        return said(
                takesOver ? new ReadOptions(Hints.NONE, withoutPlainPlaces(), options.encoding(), false) : options,
                index,
                role.id());
    }

    ReadOptions unit(int index, String unit) {
        return said(options, index, sheet.roles().getOrDefault(index, Role.TIME).id() + ":" + unit);
    }

    ReadOptions link(int index, Survey other, int otherIndex) {
        return options.with(options.choices()
                .and(TableChoices.ofLink(preview.keyOf(sheet, index), preview.keyOf(other, otherIndex))));
    }

    /** An empty text gives the whole sheet back. */
    ReadOptions block(String range) {
        Stream<String> others = options.choices().blocks().stream()
                .filter(block -> !Block.parse(block).sheet().equals(sheet.sheet()));
        Stream<String> own = range.isBlank()
                ? Stream.empty()
                : Stream.of(
                        TableChoices.onSheet(sheet.sheet(), Block.parse(range).range()));
        return options.with(
                options.choices().withBlocks(Stream.concat(others, own).toList()));
    }

    ReadOptions headerRow(int row) {
        int width = sheet.cells().stream().mapToInt(List::size).max().orElse(1);
        Block before = block().orElse(new Block("", 0, 0, OptionalInt.empty(), width - 1));
        return block(new Block(
                        "",
                        row,
                        before.left(),
                        before.bottom().stream().filter(last -> last > row).findFirst(),
                        before.right())
                .range());
    }

    ReadOptions ignoringTheRest() {
        return options.with(
                options.choices().and(TableChoices.ofColumns(Map.of(TableChoices.THE_REST, Role.IGNORE.id()))));
    }

    ReadOptions beginning(String moment) {
        return options.with(options.choices().and(TableChoices.beginning(Dates.moment(moment))));
    }

    /** Roles given to columns mean nothing for rows. */
    ReadOptions turned(boolean across) {
        return options.withRows(across ? Hints.Rows.MACHINES : Hints.Rows.JOBS).with(withoutPlainPlaces());
    }

    Optional<Block> block() {
        return Block.on(
                sheet.sheet(), sheet.sheet().isEmpty(), options.choices().blocks());
    }

    boolean isMain() {
        return preview.table().equals(Optional.of(sheet));
    }

    private ReadOptions said(ReadOptions before, int index, String choice) {
        return TablePreview.answered(
                before,
                new Doubt.Answer(
                        choice,
                        Optional.of(sheet.turned()).filter(any -> isMain()),
                        TableChoices.ofColumns(Map.of(preview.keyOf(sheet, index), choice))));
    }

    private TableChoices withoutPlainPlaces() {
        Map<String, String> columns = new LinkedHashMap<>(options.choices().columns());
        columns.keySet().removeIf(key -> !key.contains("!"));
        return options.choices().withColumns(columns).withLinks(Map.of());
    }
}
