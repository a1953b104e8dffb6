package io.swarmshop.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmshop.check.Checker;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.io.internal.Endings;
import io.swarmshop.io.internal.TableFormat;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.setups.SetupCoordination;
import io.swarmshop.table.Book;
import io.swarmshop.table.CityTable;
import io.swarmshop.table.Delimited;
import io.swarmshop.table.PlanBook;
import io.swarmshop.table.ScheduleTable;
import io.swarmshop.table.Table;
import io.swarmshop.table.Xlsx;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The formats in which instances and schedules are saved. The file's name chooses. */
public enum SaveFormat {
    JSON("JSON"),
    CSV("CSV"),
    XLSX("xlsx");

    private final String title;

    SaveFormat(String title) {
        this.title = title;
    }

    public static SaveFormat of(Path file) {
        return Endings.choose(file, List.of(values()), SaveFormat::extension);
    }

    public String title() {
        return title;
    }

    public String extension() {
        return "." + Ids.of(this);
    }

    /** A table is read back first, and refused if anything was lost. A CSV file's name is the instance's. */
    public byte[] write(Instance instance) {
        if (this == JSON) return InstanceJson.write(instance).getBytes(UTF_8);
        Optional<List<List<String>>> cities =
                CityTable.rowsOf(instance).filter(rows -> holds(() -> List.of(Table.of("", rows)), instance));
        if (this == XLSX) {
            // Sheets of setups have no room for places, and do not need them.
            Instance held = cities.isEmpty() && instance instanceof SetupCoordination plant
                    ? plant.withPlaces(List.of())
                    : instance;
            byte[] workbook = Xlsx.write(cities.map(rows -> List.of(Table.of("Cities", rows)))
                    .orElseGet(() -> Book.of(held).tables()));
            if (!holds(() -> Xlsx.read(workbook), held))
                throw new InputException("a workbook cannot hold all of " + instance.name() + "; save it as .json");
            return workbook;
        }
        String text = Csv.of(cities.orElseGet(() -> Book.asOneTable(instance)));
        if (!holds(() -> List.of(Delimited.read(text.replaceFirst("^\uFEFF", ""), Csv::unguarded)), instance))
            throw new InputException(
                    instance.name() + " needs several tables, and a CSV file holds one; save it as .xlsx or .json");
        return text.getBytes(UTF_8);
    }

    public byte[] write(Instance instance, Schedule schedule) {
        return switch (this) {
            case JSON -> ResultJson.write(instance, schedule).getBytes(UTF_8);
            case CSV -> Csv.of(ScheduleTable.rowsOf(instance, schedule)).getBytes(UTF_8);
            case XLSX ->
                instance instanceof Shop shop && shop.workshop().isReal()
                        ? PlanBook.of(shop, schedule, Table.of("Objectives", objectives(instance, schedule)))
                        : Xlsx.write(List.of(
                                Table.of("Schedule", ScheduleTable.rowsOf(instance, schedule)),
                                Table.of("Objectives", objectives(instance, schedule))));
        };
    }

    /** Reads a schedule in any of the formats, as it stands. Whether it is feasible is for the checker to say. */
    public static Schedule readSchedule(Instance instance, Path file) {
        return TextFile.parse(
                file,
                note -> {},
                text -> new InstanceJson().recognises(text)
                        ? ResultJson.readSchedule(instance, text.text())
                        : ScheduleTable.read(instance, List.of(Delimited.read(text.text(), Csv::unguarded))),
                (name, content, notes) -> ScheduleTable.read(instance, Xlsx.read(content)));
    }

    private static boolean holds(Supplier<List<Table>> sheets, Instance instance) {
        try {
            return TableFormat.readings(sheets.get(), instance.name(), Hints.NONE, note -> {})
                    .get(0)
                    .instances()
                    .equals(List.of(instance));
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static List<List<String>> objectives(Instance instance, Schedule schedule) {
        return Stream.concat(
                        Stream.of(List.of("objective", "value")),
                        Checker.measure(instance, schedule).entrySet().stream()
                                .map(entry -> List.of(
                                        entry.getKey().id(),
                                        entry.getKey()
                                                .toDecimal(entry.getValue())
                                                .toPlainString())))
                .toList();
    }
}
