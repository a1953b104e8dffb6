package io.swarmshop.io;

import io.swarmshop.model.Instance;
import java.util.List;

/** One way of writing instances down. {@link InstanceFiles} lists them all. */
interface InstanceFormat {
    /** Whether the content is meant to be in this format, even if it has faults. */
    boolean recognises(TextFile file);
    /** Every instance in the file, and at least one. */
    List<Instance> read(TextFile file);

    /** The ways in which the file can be read, the likeliest first. Most formats leave no choice, and need no hints. */
    default List<Reading> readings(TextFile file, Hints hints) {
        List<Instance> instances = read(file);
        return List.of(new Reading(Reading.inWords(instances.get(0).problem()), instances));
    }
}
