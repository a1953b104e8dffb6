package io.swarmshop.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.swarmshop.common.InputException;
import io.swarmshop.model.SizeLimits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Text whose cells are separated by tabs, semicolons or commas. */
public final class Delimited {
    /** In order of precedence: a comma may also be a decimal mark. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',');

    private static final Pattern ONLY_NUMBERS = Pattern.compile("[\\s\\h]*+\\d[\\d.\\s\\h-]*+");
    private static final int SAMPLE = 50_000;

    private Delimited() {}

    /** Tells a table from a benchmark file, whose lines are mostly numbers between spaces. */
    public static boolean looksLikeATable(String text) {
        String sample = sampleOf(text);
        List<List<String>> rows = sampled(sample, separatorOf(sample));
        long withNumbers = rows.stream()
                .filter(row -> row.size() > 1 && row.stream().anyMatch(Cell::isNumber))
                .count();
        long benchmarkLike =
                sample.lines().filter(ONLY_NUMBERS.asMatchPredicate()).count();
        long both = sample.lines()
                .filter(line -> line.strip().contains("\t"))
                .filter(ONLY_NUMBERS.asMatchPredicate())
                .count();
        return rows.stream().anyMatch(Delimited::isHeader) || withNumbers - both >= Math.max(1, benchmarkLike);
    }

    /** Every cell passes through {@code restore}. */
    public static Table read(String text, UnaryOperator<String> restore) {
        char separator = separatorOf(sampleOf(text));
        List<List<String>> rows = new ArrayList<>();
        try {
            split(text, separator, row -> rows.add(row.stream().map(restore).toList()));
        } catch (CsvParseException e) {
            throw new InputException(
                    "row " + (rows.size() + 1) + ": a quotation mark is out of place, or the row is too long", e);
        }
        return new Table("", rows, decimalMarkOf(rows, separator), true);
    }

    /** What a spreadsheet puts on the clipboard. */
    public static List<List<String>> block(String text) {
        List<List<String>> rows = new ArrayList<>();
        try {
            split(text, '\t', rows::add);
            return rows;
        } catch (CsvParseException quotesAreText) {
            return text.lines().map(line -> List.of(line.split("\t", -1))).toList();
        }
    }

    private static String sampleOf(String text) {
        return text.substring(0, Math.min(text.length(), SAMPLE));
    }

    /** The separator that lays bare the most numbers and headers. */
    private static char separatorOf(String sample) {
        return Collections.max(SEPARATORS, Comparator.comparingLong(separator -> sampled(sample, separator).stream()
                .filter(row -> row.size() > 1)
                .mapToLong(row -> isHeader(row)
                        ? SAMPLE
                        : row.stream().filter(Cell::isNumber).count())
                .sum()));
    }

    private static boolean isHeader(List<String> row) {
        List<String> filled = row.stream().filter(text -> !text.isEmpty()).toList();
        if (filled.size() < 2) return false;
        // "jobs, machines" is a benchmark's caption.
        boolean caption = Heading.MACHINE.matches(filled.get(1))
                && filled.get(1).endsWith("s")
                && filled.stream().noneMatch(Heading.TIME::matches);
        return !caption && (Heading.JOB.matches(filled.get(0)) || Heading.MACHINE.matches(filled.get(0)));
    }

    private static List<List<String>> sampled(String sample, char separator) {
        List<List<String>> rows = new ArrayList<>();
        try {
            split(
                    sample,
                    separator,
                    row -> rows.add(row.stream().map(Table::trimmed).toList()));
            return rows;
        } catch (CsvParseException laterRowsDoNotFit) {
            return rows;
        }
    }

    private static void split(String text, char separator, Consumer<List<String>> rows) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .ofCsvRecord(text)) {
            long cells = 0;
            for (CsvRecord row : reader) {
                cells += row.getFieldCount();
                SizeLimits.requireAtMost(cells, Table.MAX_CELLS, "cells");
                rows.accept(row.getFields());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Numbers such as 2,5 show the mark. Without any, semicolons suggest commas. */
    private static char decimalMarkOf(List<List<String>> rows, char separator) {
        List<String> telling = rows.stream()
                .flatMap(List::stream)
                .filter(text -> text.contains(".") || text.contains(","))
                .map(Table::trimmed)
                .filter(text ->
                        Cell.isNumber(text) && !Cell.GROUPED.matcher(text).matches())
                .toList();
        if (telling.isEmpty()) return separator == ';' ? ',' : '.';
        return telling.stream().anyMatch(text -> text.contains(".")) ? '.' : ',';
    }
}
