package io.swarmshop.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.swarmshop.common.InputException;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Numerals;
import io.swarmshop.table.internal.sheets.RouteCell;
import io.swarmshop.table.internal.sheets.Spaced;
import io.swarmshop.table.internal.sheets.Tables;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Text whose cells are separated by tabs, semicolons, commas, bars or spaces. */
public final class Delimited {
    /** In order of precedence: a comma may also be a decimal mark. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
    /** The line below the header of a Markdown table. */
    private static final Pattern RULE = Pattern.compile("(?m)^(?=.*\\|)(?=.*--)[ |:+-]++$");

    private static final Pattern ONLY_NUMBERS = Pattern.compile("[\\s\\h]*+\\d[\\d.\\s\\h-]*+");
    /** The lines that a chat puts around a table. */
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*+\\h*+$");

    private static final int SAMPLE = 50_000;
    private static final int MOST_FIELDS = 10;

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
        boolean routes = benchmarkLike == 0
                && rows.stream()
                                .filter(row -> row.size() > 1 && RouteCell.isOne(row.get(1)))
                                .count()
                        > 1;
        return rows.stream().anyMatch(Delimited::isHeader)
                || withNumbers - both >= Math.max(1, benchmarkLike)
                || routes
                || isSpaced(sample)
                || isBlockOfNumbers(sample);
    }

    /** Every cell passes through {@code restore}. */
    public static Table read(String typed, UnaryOperator<String> restore) {
        String text = FENCE.matcher(typed).replaceAll("");
        if (isSpaced(sampleOf(text))) {
            List<List<String>> spaced = Spaced.rowsOf(text);
            return new Table("", spaced, decimalMarkOf(spaced, ' '), true);
        }
        char separator = separatorOf(sampleOf(text));
        List<List<String>> rows = new ArrayList<>();
        try {
            split(
                    separator == '|' ? RULE.matcher(text).replaceAll("").replace("**", "") : text,
                    separator,
                    row -> rows.add(row.stream().map(restore).toList()));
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

    /** Labels with colons outweigh commas; bare spaces count only where no separator divides most lines. */
    private static boolean isSpaced(String sample) {
        List<List<String>> rows = sampled(sample, separatorOf(sample)).stream()
                .filter(row -> row.stream().anyMatch(text -> !text.isEmpty()))
                .toList();
        if (rows.stream().anyMatch(Delimited::isHeader)) return false;
        return Spaced.fits(
                sample, 2 * rows.stream().filter(row -> row.size() > 1).count() > rows.size());
    }

    /** Numbers copied from a spreadsheet: equally wide rows, the first of which does not announce that width as a benchmark's does. */
    private static boolean isBlockOfNumbers(String sample) {
        List<List<String>> rows = sampled(sample.strip(), '\t');
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        if (width < 2 || rows.size() < 2) return false;
        boolean announces = rows.get(0).stream()
                .limit(2)
                .anyMatch(text -> text.equals(String.valueOf(width)) || text.equals(String.valueOf(width / 2)));
        // A sample ends in mid-row.
        int whole = sample.length() < SAMPLE ? rows.size() : rows.size() - 1;
        return rows.stream()
                        .limit(whole)
                        .allMatch(row -> row.size() == width && row.stream().allMatch(Cell::isNumber))
                && (!announces || (width > 2 && !fitsAsBenchmark(rows)));
    }

    private static boolean fitsAsBenchmark(List<List<String>> rows) {
        return rows.get(0).subList(0, 2).contains(String.valueOf(rows.size() - 1));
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
                        : row.stream()
                                .filter(text -> Cell.isNumber(text) || RouteCell.isOne(text))
                                .count())
                .sum()));
    }

    private static boolean isHeader(List<String> row) {
        List<String> filled = row.stream().filter(text -> !text.isEmpty()).toList();
        if (filled.size() < 2) return false;
        // "jobs, machines" is a benchmark's caption.
        boolean caption = Heading.MACHINE.matches(filled.get(1))
                && filled.get(1).endsWith("s")
                && filled.stream().noneMatch(Heading.TIME::matches);
        boolean inAnyOrder = Stream.of(Heading.JOB, Heading.TIME)
                .allMatch(word -> filled.stream().limit(MOST_FIELDS).anyMatch(word::matches));
        return !caption
                && (Heading.JOB.matches(filled.get(0))
                        || Heading.MACHINE.matches(filled.get(0))
                        || (inAnyOrder && filled.stream().noneMatch(Cell::isNumber)));
    }

    private static List<List<String>> sampled(String sample, char separator) {
        List<List<String>> rows = new ArrayList<>();
        try {
            split(
                    sample,
                    separator,
                    row -> rows.add(row.stream().map(Tables::trimmed).toList()));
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
                SizeLimits.requireAtMost(cells, Tables.MAX_CELLS, "cells");
                rows.accept(row.getFields());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Numbers such as 2,5 show the mark. Without any, semicolons suggest commas. */
    private static char decimalMarkOf(List<List<String>> rows, char separator) {
        for (char mark : new char[] {'.', ','}) {
            if (rows.stream().flatMap(List::stream).anyMatch(text -> Numerals.showsMark(text, mark))) return mark;
        }
        return separator == ';' ? ',' : '.';
    }
}
