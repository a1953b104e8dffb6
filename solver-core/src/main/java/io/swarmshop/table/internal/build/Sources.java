package io.swarmshop.table.internal.build;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Problem;
import io.swarmshop.table.Table;
import io.swarmshop.table.internal.sheets.Cell;
import io.swarmshop.table.internal.sheets.Grid;
import io.swarmshop.table.internal.sheets.Heading;
import io.swarmshop.table.internal.sheets.Part;
import io.swarmshop.table.internal.sheets.Tables;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The sheets and settings beside the main table. It keeps track of what was used, so that nothing is lost in silence. */
public final class Sources {
    private static final List<Heading> SETTINGS = List.of(
            Heading.PROBLEM,
            Heading.NAME,
            Heading.BUFFER,
            Heading.NO_WAIT,
            Heading.CYCLIC,
            Heading.CAPACITY,
            Heading.MACHINE_ORDER,
            Heading.CLOCK_START,
            Heading.CLOCK_UNIT,
            Heading.PAUSE,
            Heading.AWAITING,
            Heading.NOW);

    private final List<Table> unused;
    private final Map<Heading, List<Cell>> settings = new EnumMap<>(Heading.class);
    private final Consumer<String> notes;

    public Sources(List<Table> sheets, List<List<Cell>> settingRows, Consumer<String> notes) {
        this.notes = notes;
        unused = new ArrayList<>(sheets);
        settingRows.forEach(this::addSetting);
        sheet(Part.INSTANCE).ifPresent(table -> Tables.filledRows(table).stream()
                .filter(row -> !row.get(0).text().equalsIgnoreCase("Setting"))
                .forEach(this::addSetting));
    }

    public Consumer<String> notes() {
        return notes;
    }

    public List<Table> sheets(Part part) {
        List<Table> found = unused.stream().filter(part::names).toList();
        unused.removeIf(part::names);
        return found;
    }

    public Optional<Table> sheet(Part part) {
        return sheets(part).stream().findFirst();
    }

    Grid required(Part part) {
        return Grid.of(sheet(part)
                .orElseThrow(() -> new InputException("this needs a workbook with a sheet named " + part.title)));
    }

    /** The cells after the setting's name: at least one. */
    Optional<List<Cell>> settingRow(Heading heading) {
        return Optional.ofNullable(settings.remove(heading));
    }

    boolean hasSetting(Heading heading) {
        return settings.containsKey(heading);
    }

    public Optional<Cell> setting(Heading heading) {
        return settingRow(heading).map(cells -> cells.get(0));
    }

    public void requireAllUsed(Problem problem) {
        for (List<Cell> cells : settings.values()) {
            if (!cells.get(0).isEmpty())
                throw cells.get(0).fault("the problem " + problem.id() + " has no such setting");
        }
        unused.forEach(table -> notes.accept("the sheet \"" + table.name() + "\" is left out"));
    }

    private void addSetting(List<Cell> row) {
        Cell name = row.get(0);
        Heading heading = SETTINGS.stream()
                .filter(name::is)
                .findFirst()
                .orElseThrow(() -> name.fault("there is no setting " + name.quoted()));
        List<Cell> values = row.stream()
                .skip(1)
                .filter(cell -> !cell.isEmpty())
                .map(cell -> cell.under(name))
                .toList();
        if (values.size() > 1 && heading != Heading.MACHINE_ORDER)
            throw values.get(1).fault("the setting takes one value");
        if (settings.put(heading, values.isEmpty() ? List.of(name.beyond(1).under(name)) : values) != null)
            throw name.fault("the setting is given twice");
    }
}
