package io.swarmshop.io;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * One way of understanding a file.
 *
 * @param description follows "read as", such as "a flow shop with a row for each machine"
 * @param instances one or many
 * @param fromTable whether it is a table as people keep them, which deserves a look before it is trusted
 */
public record Reading(String description, List<Instance> instances, boolean fromTable) {
    Reading(String description, List<Instance> instances) {
        this(description, instances, false);
    }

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

    /** One choice serves a whole file of many. An instance that does not offer it takes the nearest that it has. */
    static List<Reading> joined(List<List<Reading>> readingsByInstance) {
        return Collections.max(readingsByInstance, Comparator.comparingInt(List::size)).stream()
                .map(choice -> new Reading(
                        choice.description(),
                        readingsByInstance.stream().map(choice::nearestIn).toList(),
                        choice.fromTable()))
                .toList();
    }

    private Instance nearestIn(List<Reading> own) {
        return Stream.concat(
                        own.stream().filter(reading -> reading.description().equals(description)),
                        own.stream().filter(reading -> reading.problem() == problem()))
                .findFirst()
                .orElse(own.get(0))
                .instances()
                .get(0);
    }
}
