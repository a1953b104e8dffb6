package io.swarmshop.plugin.internal;

import io.swarmshop.common.Ids;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;

/** The files from which a user's own algorithm can begin. */
public enum Starter {
    HILL_CLIMBING("Hill climbing"),
    PSO("Particle swarm"),
    GA("Genetic algorithm"),
    ACO("Ant colony");

    private final String title;

    Starter(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Its text, with the class and the id named after the file as far as Java and the built-in ids allow. */
    public String textFor(String fileName) {
        String stem = fileName.replaceFirst("\\.[^.]*$", "").replaceAll("[^\\p{L}\\p{Nd}]", "");
        try (InputStream in = Starter.class.getResourceAsStream(Ids.of(this) + ".txt")) {
            String template = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
            boolean usable = stem.matches("\\p{Lu}.*")
                    && !Pattern.compile("\\b" + stem + "\\b").matcher(template).find()
                    && !OwnAlgorithms.isBuiltIn(stem.toLowerCase(Locale.ROOT));
            String name = usable ? stem : "My" + stem;
            return template.replace("$CLASS", name).replace("$ID", name.toLowerCase(Locale.ROOT));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
