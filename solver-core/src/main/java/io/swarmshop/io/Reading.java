package io.swarmshop.io;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import java.util.List;

/**
 * One way of understanding a file.
 *
 * @param description follows "read as", such as "a flow shop with a row for each machine"
 * @param instances one or many
 * @param fromTable whether it is a table as people keep them, which deserves a look before it is trusted
 */
public record Reading(String description, List<Instance> instances, boolean fromTable) {

    public Reading {
        instances = List.copyOf(instances);
    }

    /** The problem of the first instance. */
    public Problem problem() {
        return instances.get(0).problem();
    }
}
