package io.swarmshop.homework.internal;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.swarmshop.common.InputException;
import io.swarmshop.io.Csv;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.model.Names;
import io.swarmshop.table.Table;
import io.swarmshop.table.Xlsx;
import io.swarmshop.table.internal.sheets.Tables;
import io.swarmshop.table.internal.sheets.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the tables of a class, in which every cell is text. */
public final class ClassTable {
    private static final Pattern HEADER = Pattern.compile("(?i).*(student|name|answer|response).*");
    private static final List<String> NAME_HEADINGS =
            List.of("students?(name)?", "(full)?name", "student(id|no|number)");

    private ClassTable() {}

    /** The class list: the column "student", or the first and last names. */
    public static List<String> studentsIn(Path file) {
        List<List<String>> rows = rowsOf(file);
        List<Integer> columns = namingColumns(file, rows.get(0));
        boolean isPlainList = rows.get(0).size() == 1;
        List<String> names = rows.stream()
                .skip(1)
                .map(row -> isPlainList ? String.join(", ", row).replaceFirst("(, )+$", "") : joined(row, columns))
                .filter(name -> !name.isEmpty())
                .toList();
        try {
            return Names.requireDistinct("student", names);
        } catch (InputException e) {
            throw e.at(String.valueOf(file.getFileName()));
        }
    }

    /** By each student's name, the e-mail address and the id, as far as the class list has them. */
    public static Map<String, List<String>> aliasesIn(Path file) {
        List<List<String>> rows = rowsOf(file);
        List<Integer> naming = namingColumns(file, rows.get(0));
        List<Integer> others = IntStream.range(0, rows.get(0).size())
                .filter(column -> Vocabulary.bare(rows.get(0).get(column))
                        .matches("e?mail.*|username|(student)?(id|no|number|idnumber)"))
                .boxed()
                .toList();
        return rows.stream()
                .skip(1)
                .collect(Collectors.toMap(
                        row -> joined(row, naming),
                        row -> others.stream()
                                .map(column -> joined(row, List.of(column)))
                                .filter(cell -> !cell.isEmpty())
                                .toList(),
                        (first, second) -> first));
    }

    /** From the header on, and without the empty rows. */
    public static List<List<String>> rowsOf(Path file) {
        List<List<String>> all = TextFile.parse(
                file, note -> {}, text -> rowsOf(text.text()), (name, content, notes) -> Xlsx.read(content).stream()
                        .filter(sheet -> !Tables.isEmpty(sheet))
                        .findFirst()
                        .map(Table::rows)
                        .orElse(List.of()));
        List<List<String>> rows = all.stream()
                .map(row -> row.stream().map(Tables::trimmed).toList())
                .filter(row -> row.stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
        if (rows.isEmpty()) throw new InputException(file.getFileName() + ": the table is empty");
        return rows.subList(
                IntStream.range(0, rows.size())
                        .filter(row -> isHeader(rows.get(row)))
                        .findFirst()
                        .orElse(0),
                rows.size());
    }

    static String joined(List<String> row, List<Integer> columns) {
        return columns.stream()
                .map(column -> column < row.size() ? row.get(column) : "")
                .collect(Collectors.joining(" "))
                .strip();
    }

    private static List<Integer> namingColumns(Path file, List<String> headings) {
        List<String> header = headings.stream().map(Vocabulary::bare).toList();
        Function<String, Stream<Integer>> headed = words -> IntStream.range(0, header.size())
                .filter(column -> header.get(column).matches(words))
                .limit(1)
                .boxed();
        List<Integer> both = Stream.of("(first|given)name", "(last|sur|family)name")
                .flatMap(headed)
                .toList();
        return NAME_HEADINGS.stream()
                .flatMap(headed)
                .findFirst()
                .map(List::of)
                .or(() -> Optional.of(both).filter(found -> found.size() == 2))
                .orElseThrow(() -> new InputException(file.getFileName()
                        + ": there is no column \"student\"; the headings are " + String.join(", ", headings)));
    }

    /** A title such as "Students of IE 301" has one cell and is more than a heading. */
    private static boolean isHeader(List<String> row) {
        return row.stream().anyMatch(cell -> NAME_HEADINGS.stream().anyMatch(Vocabulary.bare(cell)::matches))
                || (row.stream().filter(cell -> !cell.isEmpty()).count() > 1
                        && row.stream().anyMatch(HEADER.asMatchPredicate()));
    }

    /** Answers are full of commas and semicolons, so only the header can tell the separator. */
    private static List<List<String>> rowsOf(String text) {
        String header = text.lines()
                .filter(line -> isHeader(List.of(line.replace("\"", "").split("[,;\t]", -1))))
                .findFirst()
                .orElse(text.lines().findFirst().orElse(""));
        String unquoted = header.replaceAll("\"[^\"]*\"", "");
        char separator = Collections.max(List.of(',', ';', '\t'), Comparator.comparingLong(each -> unquoted.chars()
                .filter(letter -> letter == each)
                .count()));
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .ofCsvRecord(text)) {
            return reader.stream()
                    .map(row -> row.getFields().stream().map(Csv::unguarded).toList())
                    .toList();
        } catch (IOException | CsvParseException e) {
            throw new InputException("a quotation mark is out of place, or a row is too long", e);
        }
    }
}
