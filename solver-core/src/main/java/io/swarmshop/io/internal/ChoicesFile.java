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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What a user said about a table, kept for the next file of its kind.
 *
 * @param headings the header of each sheet that had one, by which such a file is known
 */
public record ChoicesFile(ReadOptions options, List<List<String>> headings) {
    private static final int ROWS_SEARCHED = 100;

    /** The blocks lose their last row, so that a longer table is read to its end. */
    public static ChoicesFile of(ReadOptions options, TablePreview preview) {
        List<String> blocks = options.choices().blocks().stream()
                .map(Block::parse)
                .map(block ->
                        TableChoices.onSheet(block.sheet(), block.openEnded().range()))
                .toList();
        return new ChoicesFile(
                options.with(options.choices().withBlocks(blocks)),
                preview.sheets().stream()
                        .filter(sheet -> sheet.headerRow() >= 0)
                        .map(sheet -> sheet.turned() ? labelsOf(sheet) : headerOf(sheet.cells(), sheet.headerRow()))
                        .toList());
    }

    public static ChoicesFile read(Path file) {
        return JsonValue.parse(file, ChoicesFile::of);
    }

    private static ChoicesFile of(JsonValue json) {
        json.allowOnly(
                "format", "problem", "rows", "encoding", "columns", "links", "blocks", "begins", "unit", "headings");
        if (json.optional("format").map(format -> format.whole(1)).orElse(1L) > Formats.THIRD)
            throw json.field("format").fault("this needs a newer SwarmShop");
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
                json.optional("headings").stream()
                        .flatMap(JsonValue::items)
                        .map(ChoicesFile::textsOf)
                        .toList());
    }

    /** Whether the file has every one of the headers. */
    public boolean fits(TablePreview preview) {
        return !headings.isEmpty()
                && headings.stream().allMatch(header -> preview.sheets().stream()
                        .anyMatch(sheet -> labelsOf(sheet).equals(header)
                                || IntStream.range(
                                                0,
                                                Math.min(
                                                        ROWS_SEARCHED,
                                                        sheet.cells().size()))
                                        .anyMatch(row ->
                                                headerOf(sheet.cells(), row).equals(header))));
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
        ArrayNode headers = root.putArray("headings");
        headings.forEach(header -> header.forEach(headers.addArray()::add));
        return JsonText.of(root);
    }

    private static List<String> textsOf(JsonValue list) {
        return list.items().map(JsonValue::plain).toList();
    }

    /** With the row's number and the empty cells in front, since roles are given by place. */
    private static List<String> headerOf(List<List<String>> cells, int row) {
        List<String> header =
                new ArrayList<>(cells.get(row).stream().map(String::strip).toList());
        while (!header.isEmpty() && header.get(header.size() - 1).isEmpty()) header.remove(header.size() - 1);
        header.add(0, "row " + (row + 1));
        return header;
    }

    private static List<String> labelsOf(Survey sheet) {
        return sheet.cells().stream()
                .limit(ROWS_SEARCHED)
                .map(row ->
                        row.stream().filter(text -> !text.isBlank()).findFirst().orElse(""))
                .toList();
    }
}
