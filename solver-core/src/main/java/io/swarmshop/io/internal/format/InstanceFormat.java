package io.swarmshop.io.internal.format;

import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.model.Instance;
import java.util.List;

/** One way of writing instances down. {@code InstanceReader} lists them all. */
public interface InstanceFormat {
    /** Whether the content is meant to be in this format, even if it has faults. */
    boolean recognises(TextFile file);

    /** Every instance in the file, and at least one. */
    List<Instance> read(TextFile file);

    /** The ways in which the file can be read, the likeliest first. Most formats leave no choice, and need no options. */
    default List<Reading> readings(TextFile file, ReadOptions options) {
        List<Instance> instances = read(file);
        return List.of(new Reading(Readings.inWords(instances.get(0).problem()), instances, false));
    }
}
