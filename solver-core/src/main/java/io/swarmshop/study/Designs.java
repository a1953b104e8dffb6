package io.swarmshop.study;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.experiment.Source;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.io.Published;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Contender;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The parts from which studies build their experiments. */
final class Designs {
    private Designs() {}

    static Contender contender(String label, String method) {
        return contender(label, method, Map.of());
    }

    static Contender contender(String label, String method, Map<String, String> values) {
        return new Contender(label, Methods.byId(method), new TreeMap<>(values));
    }

    /** Random sampling, with these values for the decoder that the study's methods use. */
    static Contender control(String label, Map<String, String> values) {
        return contender(label, "random", values);
    }

    /** The same for a front, with as many orders a step as the papers' methods score. */
    static Contender frontControl(int population, Map<String, String> values) {
        Map<String, String> all = new TreeMap<>(values);
        all.put("population", String.valueOf(population));
        return contender("Random", "random-front", all);
    }

    /** A general method that stands in for a paper's: its declared operators on every problem, and blind moves. */
    static Contender plain(String label, String method, Map<String, String> values) {
        Map<String, String> plain = new TreeMap<>(Map.of("own-moves", "off"));
        for (Parameter parameter : Methods.byId(method).parameters()) {
            if (parameter.id().endsWith("-operator"))
                plain.put(parameter.id(), Settings.of(List.of(parameter)).text(parameter));
        }
        plain.putAll(values);
        return contender(label, method, plain);
    }

    /** So many draws of each of the generator's scenarios that pass the test. */
    static List<Source> scenarios(Problem problem, Predicate<String> wanted, int draws) {
        return Generators.of(problem).presets().keySet().stream()
                .filter(wanted)
                .flatMap(preset -> Source.Generated.draws(problem, preset, Map.of(), draws).stream())
                .toList();
    }

    static List<Source> listed(Predicate<Catalogue.Entry> wanted) {
        return Catalogue.entries().stream()
                .filter(wanted)
                .<Source>map(entry -> new Source.Listed(entry.id()))
                .toList();
    }

    /** The published instances in a folder and those below it, whatever their files are called. Other files are passed over. */
    static List<Source> published(Path folder, Problem problem, Predicate<String> wanted) {
        Map<String, Source> byName = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder, 3)) {
            for (Instance instance : files.filter(Files::isRegularFile)
                    .sorted()
                    .flatMap(Designs::instancesIn)
                    .toList()) {
                Published.name(instance)
                        .filter(name -> instance.problem() == problem && wanted.test(name))
                        .ifPresent(name -> byName.putIfAbsent(name, new Source.Given(name, instance)));
            }
        } catch (IOException e) {
            throw new InputException(folder + ": " + SafeFiles.reason(e), e);
        } catch (UncheckedIOException e) {
            throw new InputException(folder + " cannot be read whole: " + e.getMessage(), e);
        }
        if (byName.isEmpty())
            throw new InputException(folder + " holds none of this study's " + problem.id() + " instances");
        return List.copyOf(byName.values());
    }

    static String title(Study study, Study.Size size, String instances) {
        return study.title() + " (" + Ids.of(size) + ", " + instances + ")";
    }

    private static Stream<Instance> instancesIn(Path file) {
        try {
            return InstanceFiles.read(file).stream();
        } catch (InputException notAnInstance) {
            return Stream.empty();
        }
    }
}
