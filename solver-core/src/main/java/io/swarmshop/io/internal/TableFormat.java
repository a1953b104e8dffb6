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
import io.swarmshop.table.Delimited;
import io.swarmshop.table.Table;
import io.swarmshop.table.TableReading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Instances as people keep them in spreadsheets: delimited text here, and the sheets of a workbook. */
public final class TableFormat implements InstanceFormat {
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
        Hints hints = options.hints();
        return readings(List.of(Delimited.read(file.text(), Csv::unguarded)), file.name(), hints, file.notes());
    }

    /** Sheets that do not belong together are an instance each. The first must be readable. */
    static List<Reading> ofWorkbook(List<Table> sheets, String name, Hints hints, Consumer<String> notes) {
        if (TableReading.isOneInstance(sheets)) return readings(sheets, name, hints, notes);
        List<Table> tables = TableReading.withNumbers(sheets, notes);
        if (tables.isEmpty()) throw new InputException("no sheet holds any numbers");
        List<List<Reading>> readingsBySheet = new ArrayList<>();
        for (Table table : tables) {
            try {
                readingsBySheet.add(readings(List.of(table), tables.size() == 1 ? name : table.name(), hints, notes));
            } catch (InputException e) {
                if (readingsBySheet.isEmpty()) throw e;
                notes.accept("the sheet \"" + table.name() + "\" is left out (" + e.getMessage() + ")");
            }
        }
        return Readings.joined(readingsBySheet);
    }

    public static List<Reading> readings(List<Table> sheets, String name, Hints hints, Consumer<String> notes) {
        Optional<TableReading.RowKind> rows = hints.rows()
                .map(kind -> kind == Hints.Rows.JOBS ? TableReading.RowKind.JOB : TableReading.RowKind.MACHINE);
        return TableReading.of(sheets, name, hints.problem(), rows, notes).stream()
                .map(reading -> new Reading(
                        Readings.inWords(reading.instance().problem()) + " with a row for each "
                                + Ids.of(reading.row()),
                        List.of(reading.instance()),
                        true))
                .toList();
    }
}
