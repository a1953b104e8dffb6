package io.swarmshop.io.internal.format;

import io.swarmshop.io.Reading;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the formats share in describing and joining their readings. */
public final class Readings {
    private Readings() {}

    public static String inWords(Problem problem) {
        String title = problem.title().toLowerCase(Locale.ROOT);
        return (title.matches("[aeiou].*") ? "an " : "a ") + title;
    }

    /** One choice serves a whole file of many. An instance that does not offer it takes the nearest that it has. */
    public static List<Reading> joined(List<List<Reading>> readingsByInstance) {
        return Collections.max(readingsByInstance, Comparator.comparingInt(List::size)).stream()
                .map(choice -> new Reading(
                        choice.description(),
                        readingsByInstance.stream()
                                .map(own -> nearest(choice, own))
                                .toList(),
                        choice.fromTable()))
                .toList();
    }

    private static Instance nearest(Reading choice, List<Reading> own) {
        return Stream.concat(
                        own.stream().filter(reading -> reading.description().equals(choice.description())),
                        own.stream().filter(reading -> reading.problem() == choice.problem()))
                .findFirst()
                .orElse(own.get(0))
                .instances()
                .get(0);
    }
}
