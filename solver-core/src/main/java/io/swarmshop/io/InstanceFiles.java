package io.swarmshop.io;

import io.swarmshop.io.internal.InstanceReader;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Opens instance files. The content decides the format, and a file is read whole or refused. */
public final class InstanceFiles {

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
        return InstanceReader.readings(file, ReadOptions.of(hints), notes);
    }
}
