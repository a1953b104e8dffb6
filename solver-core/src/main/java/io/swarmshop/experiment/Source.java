package io.swarmshop.experiment;

import static java.util.stream.Collectors.joining;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Settings;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Where one of an experiment's instances comes from. It is built only when a run needs it, since a study may have thousands. */
public sealed interface Source {
    String name();

    Instance load();

    /** An entry of the catalogue. */
    record Listed(String name) implements Source {
        @Override
        public Instance load() {
            return Catalogue.find(name).orElseThrow().load();
        }
    }

    /** An instance from a file, or from the window. */
    record Given(String name, Instance load) implements Source {
        /** It is listed by its id if the catalogue has just this instance. */
        public static Source of(Instance instance) {
            boolean listed = Catalogue.find(instance.name())
                    .filter(entry -> entry.load().equals(instance))
                    .isPresent();
            return listed ? new Listed(instance.name()) : new Given(instance.name(), instance);
        }
    }

    /**
     * One draw from a generator.
     *
     * @param preset the paper's scenario, or empty
     * @param values by parameter id, on top of the preset's
     */
    record Generated(Problem problem, String preset, Map<String, String> values, long seed) implements Source {
        public Generated {
            values = Collections.unmodifiableMap(new TreeMap<>(values));
        }

        /** So many draws, with the seeds from 1. */
        public static List<Source> draws(Problem problem, String preset, Map<String, String> values, int count) {
            return LongStream.rangeClosed(1, count)
                    .<Source>mapToObj(seed -> new Generated(problem, preset, values, seed))
                    .toList();
        }

        public String scenario() {
            return (preset.isEmpty() ? problem.id() : preset)
                    + values.entrySet().stream()
                            .map(entry -> " " + entry.getKey() + "=" + entry.getValue())
                            .collect(joining());
        }

        public Settings settings() {
            Generator generator = Generators.of(problem);
            return (preset.isEmpty() ? Settings.of(generator.parameters()) : generator.preset(preset)).with(values);
        }

        @Override
        public String name() {
            return scenario() + " #" + seed;
        }

        /** Scenarios get streams of their own; otherwise those that differ in one factor would share their other numbers. */
        @Override
        public Instance load() {
            return Generators.of(problem)
                    .generate(settings(), seed + ((long) scenario().hashCode() << 32));
        }
    }
}
