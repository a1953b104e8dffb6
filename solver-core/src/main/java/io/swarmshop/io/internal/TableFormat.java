package io.swarmshop.io.internal;

import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.io.Csv;
import io.swarmshop.io.Hints;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.InstanceFormat;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.io.internal.format.Readings;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.table.CityTable;
import io.swarmshop.table.Delimited;
import io.swarmshop.table.Table;
import io.swarmshop.table.TableReading;
import io.swarmshop.table.internal.Guidance;
import io.swarmshop.table.internal.Survey;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Block;
import io.swarmshop.table.internal.sheets.Tables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Instances as people keep them in spreadsheets: delimited text here, and the sheets of a workbook. */
public final class TableFormat implements InstanceFormat {
    private static final Pattern PLACE = Pattern.compile("(?i)column [a-z]{1,3}|row \\d+");

    @Override
    public boolean recognises(TextFile file) {
        return Delimited.looksLikeATable(file.text());
    }

    @Override
    public List<Instance> read(TextFile file) {
        return readings(file, ReadOptions.NONE).get(0).instances();
    }

    @Override
    public List<Reading> readings(TextFile file, ReadOptions options) {
        return ofText(file, options, survey -> {});
    }

    static List<Reading> ofText(TextFile file, ReadOptions options, Consumer<Survey> survey) {
        Table table = Delimited.read(file.text(), Csv::unguarded);
        boolean spelledAsOurs =
                file.text().endsWith("\r\n") && Csv.lines(table.rows()).equals(file.text());
        survey.accept(Survey.untouched("", table.rows()));
        return readings(
                chosenFrom(List.of(table), options, file.notes()),
                file.name(),
                guidanceOf(options, spelledAsOurs),
                file.notes(),
                survey);
    }

    /** Sheets that do not belong together are an instance each. The first must be readable. */
    static List<Reading> ofWorkbook(
            List<Table> whole, String name, ReadOptions options, Consumer<String> notes, Consumer<Survey> survey) {
        whole.stream()
                .filter(sheet -> !Tables.isEmpty(sheet))
                .forEach(sheet -> survey.accept(Survey.untouched(sheet.name(), sheet.rows())));
        List<Table> sheets = chosenFrom(whole, options, notes);
        boolean namesSheets = !options.choices().links().isEmpty()
                || options.choices().columns().keySet().stream().anyMatch(key -> key.contains("!"));
        if (namesSheets || TableReading.isOneInstance(sheets)) return readings(sheets, name, options, notes, survey);
        // Routes in cells, durations and formulas are no numbers, and deserve a reading or their own message.
        if (TableReading.withNumbers(sheets, note -> {}).isEmpty())
            return readings(sheets, name, options, notes, survey);
        List<Table> tables = TableReading.withNumbers(sheets, notes);
        List<List<Reading>> readingsBySheet = new ArrayList<>();
        List<Survey> shown = new ArrayList<>();
        for (Table table : tables) {
            try {
                readingsBySheet.add(readings(
                        List.of(table),
                        tables.size() == 1 ? name : table.name(),
                        readingsBySheet.isEmpty()
                                ? options
                                : carriedOver(options, shown.get(shown.size() - 1), table, notes),
                        notes,
                        readingsBySheet.isEmpty() ? survey.andThen(shown::add) : later -> {}));
            } catch (InputException e) {
                if (readingsBySheet.isEmpty()) throw e;
                notes.accept("the sheet \"" + table.name() + "\" is left out (" + e.getMessage() + ")");
            }
        }
        return Readings.joined(readingsBySheet);
    }

    public static List<Reading> readings(List<Table> sheets, String name, Hints hints, Consumer<String> notes) {
        return readings(sheets, name, ReadOptions.of(hints), notes, survey -> {});
    }

    private static List<Reading> readings(
            List<Table> sheets, String name, ReadOptions options, Consumer<String> notes, Consumer<Survey> survey) {
        return readings(sheets, name, guidanceOf(options, false), notes, survey);
    }

    private static Guidance guidanceOf(ReadOptions options, boolean spelledAsOurs) {
        return new Guidance(
                options.hints().problem(),
                options.hints().rows().map(Hints.Rows.MACHINES::equals),
                options.choices(),
                spelledAsOurs);
    }

    /** With only the blocks that the user chose. */
    private static List<Table> chosenFrom(List<Table> sheets, ReadOptions options, Consumer<String> notes) {
        List<String> blocks = options.choices().blocks();
        for (String text : blocks) {
            String sheet = Block.parse(text).sheet();
            if (!sheet.isEmpty() && sheets.stream().map(Table::name).noneMatch(sheet::equalsIgnoreCase))
                throw new InputException("there is no sheet \"" + sheet + "\""
                        + sheets.stream()
                                .map(Table::name)
                                .filter(name -> !name.isEmpty())
                                .reduce((some, more) -> some + ", " + more)
                                .map(names -> "; the sheets are " + names)
                                .orElse(""));
        }
        return sheets.stream()
                .map(sheet -> Block.on(
                                sheet.name(), sheet.name().equals(sheets.get(0).name()), blocks)
                        .map(block -> {
                            long below = sheet.rows().stream()
                                    .skip(block.lastRowIn(sheet.rows()) + 1L)
                                    .filter(row -> row.stream().anyMatch(text -> !text.isBlank()))
                                    .count();
                            notes.accept("only " + TableChoices.onSheet(sheet.name(), block.range()) + " is read"
                                    + (below == 0
                                            ? ""
                                            : ", which leaves out " + Names.count((int) below, "filled row")
                                                    + " from row " + (block.lastRowIn(sheet.rows()) + 2) + " on"));
                            return block.cutFrom(sheet);
                        })
                        .orElse(sheet))
                .toList();
    }

    private static List<Reading> readings(
            List<Table> sheets, String name, Guidance guidance, Consumer<String> notes, Consumer<Survey> survey) {
        if (sheets.size() == 1
                && CityTable.fits(sheets.get(0))
                && guidance.choices().columns().isEmpty()
                && guidance.problem().orElse(Problem.SETUP_COORDINATION) == Problem.SETUP_COORDINATION)
            return List.of(
                    new Reading("cities with a row for each", List.of(CityTable.read(name, sheets.get(0))), true));
        return WaysOut.reading(sheets, name, guidance, notes, survey).stream()
                .map(reading -> new Reading(inWords(reading), List.of(reading.instance()), true))
                .toList();
    }

    private static String inWords(TableReading reading) {
        Instance instance = reading.instance();
        boolean rowsAreFields = reading.row() == TableReading.RowKind.MACHINE
                && (instance.machineNames().size() == 1 || (instance instanceof Shop shop && shop.hasOwnRoutes()));
        return Readings.inWords(instance.problem())
                + (rowsAreFields ? " with the jobs across the top" : " with a row for each " + Ids.of(reading.row()));
    }

    /** "Column C holds due dates" was said of the first sheet, and is true of another only if that has the same headings. */
    private static ReadOptions carriedOver(ReadOptions options, Survey first, Table other, Consumer<String> notes) {
        Map<String, String> byHeading = new LinkedHashMap<>(options.choices().columns());
        if (!byHeading.keySet().removeIf(PLACE.asMatchPredicate())
                || headings(first.cells(), first).equals(headings(other.rows(), first))) return options;
        notes.accept("the sheet \"" + other.name()
                + "\" has other headings, so it is read without the roles given by place");
        return options.with(new Hints(options.hints().problem(), Optional.empty()))
                .with(options.choices().withColumns(byHeading));
    }

    private static List<String> headings(List<List<String>> rows, Survey layout) {
        Stream<List<String>> table = rows.stream().skip(Math.max(0, layout.headerRow()));
        return layout.turned()
                ? table.map(row -> row.stream()
                                .filter(text -> !text.isBlank())
                                .findFirst()
                                .filter(text -> !text.matches("[\\d.,]+"))
                                .orElse(""))
                        .toList()
                : table.limit(layout.headerRow() < 0 ? 0 : 1)
                        .flatMap(List::stream)
                        .toList();
    }
}
