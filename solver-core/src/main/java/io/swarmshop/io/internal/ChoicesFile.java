package io.swarmshop.io.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ids;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.Hints;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.JsonValue;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Block;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What a user said about a table, kept for the next file of its kind.
 *
 * @param headers of each sheet that had one, by which such a file is known
 */
public record ChoicesFile(ReadOptions options, List<Header> headers) {
    /** {@code row} counts from 0. It is -1 if the jobs go across, so that the headings are the rows' labels. */
    public record Header(String sheet, int row, List<String> headings) {}

    private static final int ROWS_SEARCHED = 100;

    /** Next week's rows are other orders. So no row stays left out, and a block runs on to an empty row. */
    public static ChoicesFile of(ReadOptions options, TablePreview preview) {
        TableChoices choices = options.choices();
        Map<String, String> columns = new LinkedHashMap<>(choices.columns());
        if (preview.table().filter(Survey::turned).isEmpty())
            choices.rowsLeftOut().forEach(columns::remove);
        List<String> blocks = choices.blocks().stream()
                .map(Block::parse)
                .map(block ->
                        TableChoices.onSheet(block.sheet(), block.openEnded().range()))
                .toList();
        return new ChoicesFile(
                options.with(choices.withColumns(columns).withBlocks(blocks)),
                preview.sheets().stream()
                        .filter(sheet -> sheet.headerRow() >= 0)
                        .map(sheet -> sheet.turned()
                                ? new Header(sheet.sheet(), -1, labelsOf(sheet))
                                : new Header(sheet.sheet(), sheet.headerRow(), headingsOf(sheet, sheet.headerRow())))
                        .toList());
    }

    public static ChoicesFile read(Path file) {
        return JsonValue.parse(file, ChoicesFile::of);
    }

    private static ChoicesFile of(JsonValue json) {
        json.allowOnly(
                "format", "problem", "rows", "encoding", "columns", "links", "blocks", "begins", "unit", "headers");

        Function<String, Map<String, String>> pairs = name -> {
            Map<String, String> texts = new LinkedHashMap<>();
            json.optional(name)
                    .ifPresent(field -> field.fields().forEach((key, value) -> texts.put(key, value.text())));
            return texts;
        };
        ReadOptions options = ReadOptions.of(
                        new Hints(Optional.empty(), json.optional("rows").map(rows -> rows.as(Hints.Rows::byId))))
                .withEncoding(json.optional("encoding").map(name -> name.as(TextFile::charsetNamed)))
                .with(new TableChoices(
                        pairs.apply("columns"),
                        pairs.apply("links"),
                        json.optional("blocks").map(ChoicesFile::textsOf).orElse(List.of()),
                        json.optional("begins").map(moment -> moment.as(Clock::parse)),
                        json.optional("unit").map(JsonValue::text)));
        return new ChoicesFile(
                json.optional("problem")
                        .map(problem -> problem.as(options::withProblem))
                        .orElse(options),
                json.optional("headers").stream()
                        .flatMap(JsonValue::items)
                        .map(each -> new Header(
                                each.field("sheet").text(),
                                (int) each.field("row").whole(0) - 1,
                                textsOf(each.field("headings"))))
                        .toList());
    }

    /** The options for a file that has every one of the headers, even on a renamed sheet or below more titles. Empty for any other file. */
    public Optional<ReadOptions> appliedTo(TablePreview preview) {
        TableChoices choices = options.choices();
        for (Header header : headers) {
            Optional<Header> found = preview.sheets().stream()
                    .sorted(Comparator.comparing(sheet -> !sheet.sheet().equals(header.sheet)))
                    .flatMap(sheet -> (header.row < 0
                                    ? IntStream.of(-1)
                                    : IntStream.range(
                                            0,
                                            Math.min(
                                                    ROWS_SEARCHED, sheet.cells().size())))
                            .mapToObj(row ->
                                    new Header(sheet.sheet(), row, row < 0 ? labelsOf(sheet) : headingsOf(sheet, row))))
                    .filter(other -> other.headings.equals(header.headings))
                    .findFirst();
            if (found.isEmpty()) return Optional.empty();
            choices = moved(choices, header, found.get());
        }
        return Optional.of(options.with(choices));
    }

    private static TableChoices moved(TableChoices choices, Header from, Header to) {
        UnaryOperator<String> renamed = key -> !from.sheet.isEmpty() && key.startsWith(from.sheet + "!")
                ? TableChoices.onSheet(to.sheet, key.substring(from.sheet.length() + 1))
                : key;
        Map<String, String> columns = new LinkedHashMap<>();
        Map<String, String> links = new LinkedHashMap<>();
        choices.columns().forEach((key, role) -> columns.put(renamed.apply(key), role));
        choices.links().forEach((one, other) -> links.put(renamed.apply(one), renamed.apply(other)));
        return choices.withColumns(columns)
                .withLinks(links)
                .withBlocks(choices.blocks().stream()
                        .map(text -> {
                            Block block = Block.parse(text);
                            return block.sheet().equals(from.sheet)
                                    ? TableChoices.onSheet(
                                            to.sheet,
                                            new Block(
                                                            "",
                                                            block.top() + to.row - from.row,
                                                            block.left(),
                                                            block.bottom(),
                                                            block.right())
                                                    .range())
                                    : text;
                        })
                        .toList());
    }

    public String json() {
        ObjectNode root = JsonText.object().put("format", Formats.THIRD);
        TableChoices choices = options.choices();
        options.problemId().ifPresent(id -> root.put("problem", id));
        options.hints().rows().ifPresent(rows -> root.put("rows", Ids.of(rows)));
        options.encoding().ifPresent(encoding -> root.put("encoding", encoding.name()));
        choices.begins().ifPresent(moment -> root.put("begins", moment.toString()));
        choices.unit().ifPresent(unit -> root.put("unit", unit));
        choices.blocks().forEach(root.putArray("blocks")::add);
        choices.columns().forEach(root.putObject("columns")::put);
        choices.links().forEach(root.putObject("links")::put);
        ArrayNode list = root.putArray("headers");
        headers.forEach(header -> header.headings.forEach(list.addObject()
                .put("sheet", header.sheet)
                .put("row", header.row + 1)
                .putArray("headings")::add));
        return JsonText.of(root);
    }

    private static List<String> textsOf(JsonValue list) {
        return list.items().map(JsonValue::plain).toList();
    }

    /** With the empty cells in front, since roles are given by place. */
    private static List<String> headingsOf(Survey sheet, int row) {
        List<String> headings = new ArrayList<>(
                sheet.cells().get(row).stream().map(String::strip).toList());
        while (!headings.isEmpty() && headings.get(headings.size() - 1).isEmpty()) headings.remove(headings.size() - 1);
        return headings;
    }

    private static List<String> labelsOf(Survey sheet) {
        return sheet.cells().stream()
                .limit(ROWS_SEARCHED)
                .map(row ->
                        row.stream().filter(text -> !text.isBlank()).findFirst().orElse(""))
                .toList();
    }
}
