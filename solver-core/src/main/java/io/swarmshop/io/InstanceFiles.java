package io.swarmshop.io;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.table.Xlsx;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Opens instance files. The content decides the format, and a file is read whole or refused. */
public final class InstanceFiles {
    /** The first format that recognises a file reads it. */
    private static final List<InstanceFormat> FORMATS =
            List.of(new InstanceJson(), new TsplibText(), new CrossDockText(), new TableFormat(), new ShopText());

    private InstanceFiles() {}
    /** The file's instances: one or many. */
    public static List<Instance> read(Path file) {
        return read(file, note -> {});
    }
    /** Like {@link #read(Path)}, and tells {@code notes} what the content left open and was assumed. */
    public static List<Instance> read(Path file, Consumer<String> notes) {
        List<Reading> readings = readings(file, Hints.NONE, notes);
        if (readings.size() > 1)
            notes.accept(file.getFileName() + ": read as " + readings.get(0).description());
        return readings.get(0).instances();
    }

    /** The ways in which the file can be read, the likeliest first: several only where its content cannot decide. */
    public static List<Reading> readings(Path file) {
        return readings(file, Hints.NONE, note -> {});
    }

    /** Like {@link #readings(Path)}, narrowed by the hints. {@code notes} is told what was assumed. */
    public static List<Reading> readings(Path file, Hints hints, Consumer<String> notes) {
        return TextFile.parse(
                file,
                notes,
                text -> FORMATS.stream()
                        .filter(format -> format.recognises(text))
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException(
                                        "no instance found; expected SwarmShop's JSON, a table, or the layout of a public benchmark"))
                        .readings(text, hints),
                (name, content, placedNotes) -> TableFormat.ofWorkbook(Xlsx.read(content), name, hints, placedNotes));
    }
}
