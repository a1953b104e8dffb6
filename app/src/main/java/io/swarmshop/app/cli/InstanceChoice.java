package io.swarmshop.app.cli;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.io.InstanceFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments by which every command names its instance. */
final class InstanceChoice {
    static final String HELP = "A file, or a catalogue name such as ta011 or bakery.";

    @Parameters(index = "0", paramLabel = "INSTANCE", description = HELP)
    String source = "";

    @Option(
            names = "--pick",
            paramLabel = "NAME|NUMBER",
            description = "Which instance of a file of many, counting from 1.")
    @Nullable
    String pick;

    @Option(names = "--problem", paramLabel = "ID", description = "The problem that the file holds, such as flow-shop.")
    @Nullable
    String problem;

    Instance load(Terminal terminal) {
        Instance instance = pickFrom(candidates(terminal));
        if (problem != null && Problem.byId(problem) != instance.problem())
            throw new InputException(source + " is a " + instance.problem().id() + ", not a " + problem);
        return instance;
    }
    /** A file comes before a catalogue entry of the same name; a folder does not. */
    private List<Instance> candidates(Terminal terminal) {
        Path file = path();
        Optional<Catalogue.Entry> entry = Catalogue.find(source);
        if (entry.isPresent() && !Files.isRegularFile(file))
            return List.of(entry.get().load());
        if (Files.notExists(file))
            throw new InputException(
                    "there is no file or catalogue instance \"" + source + "\" (see swarmshop list instances)");
        return InstanceFiles.read(file, terminal::note);
    }

    private Path path() {
        try {
            return Path.of(source);
        } catch (InvalidPathException e) {
            throw new InputException("\"" + source + "\" is not a valid file name: " + e.getReason(), e);
        }
    }

    private Instance pickFrom(List<Instance> instances) {
        if (pick == null && instances.size() == 1) return instances.get(0);
        for (Instance instance : instances) {
            if (instance.name().equalsIgnoreCase(pick)) return instance;
        }
        int number = pick != null && pick.matches("\\d{1,9}") ? Integer.parseInt(pick) : 0;
        if (number >= 1 && number <= instances.size()) return instances.get(number - 1);
        String listing = IntStream.range(0, instances.size())
                .mapToObj(i -> "\n  " + (i + 1) + "  " + instances.get(i).name() + " ("
                        + instances.get(i).sizeInWords() + ")")
                .collect(Collectors.joining());
        String cause = pick == null ? " holds " + instances.size() + " instances" : " has no instance \"" + pick + "\"";
        throw new InputException(source + cause + "; choose one with --pick NAME or --pick NUMBER:" + listing);
    }
}
