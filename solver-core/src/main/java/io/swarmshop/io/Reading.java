package io.swarmshop.io;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import java.util.List;
import java.util.Locale;

/**
 * One way of understanding a file.
 *
 * @param description follows "read as", such as "a flow shop with a row for each machine"
 * @param instances one or many
 */
public record Reading(String description, List<Instance> instances) {
    public Reading {
        instances = List.copyOf(instances);
    }

    /** The problem of the first instance. */
    public Problem problem() {
        return instances.get(0).problem();
    }

    static String inWords(Problem problem) {
        String title = problem.title().toLowerCase(Locale.ROOT);
        return (title.matches("[aeiou].*") ? "an " : "a ") + title;
    }
}
