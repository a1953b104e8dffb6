package io.swarmshop.io;

import io.swarmshop.model.Instance;
import java.util.List;

/** One way of writing instances down. {@link InstanceFiles} lists them all. */
interface InstanceFormat {
    /** Whether the content is meant to be in this format, even if it has faults. */
    boolean recognises(TextFile file);
    /** Every instance in the file, and at least one. */
    List<Instance> read(TextFile file);
}
