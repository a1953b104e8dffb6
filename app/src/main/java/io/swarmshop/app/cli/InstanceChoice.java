package io.swarmshop.app.cli;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.io.Hints;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.InstanceReader;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.table.internal.Role;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    @Option(names = "--problem", paramLabel = "ID", description = "The problem that the file holds, such as open-shop.")
    @Nullable
    String problem;

    @Option(names = "--rows", paramLabel = "jobs|machines", description = "What a row of the table stands for.")
    @Nullable
    String rows;

    @Option(
            names = "--column",
            paramLabel = "HEADING=ROLE",
            description =
                    "What a column of the table holds: name, machine, time, step, release, due, weight, family or ignore. Repeatable.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a text file, such as GBK or windows-1252.")
    @Nullable
    String encoding;

    Instance load(Terminal terminal) {
        Hints hints = new Hints(
                Optional.ofNullable(problem).map(Problem::byId),
                Optional.ofNullable(rows).map(Hints.Rows::byId));
        Instance instance = pickFrom(candidates(
                new ReadOptions(hints, roles(), Optional.ofNullable(encoding).map(TextFile::charsetNamed)), terminal));
        if (hints.problem().orElse(instance.problem()) != instance.problem())
            throw new InputException(
                    "the problem of " + source + " is " + instance.problem().id() + ", not " + problem);
        return instance;
    }

    private Map<String, String> roles() {
        Map<String, String> roles = new LinkedHashMap<>();
        for (String column : columns) {
            int sign = column.lastIndexOf('=');
            if (sign < 1)
                throw new InputException("--column takes HEADING=ROLE, such as Deadline=due, not \"" + column + "\"");
            roles.put(
                    column.substring(0, sign),
                    Role.byId(column.substring(sign + 1)).id());
        }
        return roles;
    }

    /** A file comes before a catalogue entry of the same name; a folder does not. */
    private List<Instance> candidates(ReadOptions options, Terminal terminal) {
        Path file = path();
        Optional<Catalogue.Entry> entry = Catalogue.find(source);
        if (entry.isPresent() && !Files.isRegularFile(file))
            return List.of(entry.get().load());
        if (Files.notExists(file))
            throw new InputException(
                    "there is no file or catalogue instance \"" + source + "\" (see swarmshop list instances)");
        List<Reading> readings = InstanceReader.readings(file, options, terminal::note);
        if (!columns.isEmpty() && !readings.get(0).fromTable())
            throw new InputException("--column is for tables, and " + source + " is not one");
        if (readings.size() > 1 || readings.get(0).fromTable())
            terminal.note(file.getFileName() + ": read as " + readings.get(0).description()
                    + (readings.size() > 1 ? "; change that with " + alternatives(readings) : ""));
        return readings.get(0).instances();
    }

    private static String alternatives(List<Reading> readings) {
        List<Problem> problems =
                readings.stream().map(Reading::problem).distinct().toList();
        Stream<String> otherProblems = problems.stream().skip(1).map(other -> "--problem " + other.id());
        Stream<String> otherRows =
                readings.size() > problems.size() ? Stream.of("--rows jobs|machines") : Stream.empty();
        return Stream.concat(otherProblems, otherRows).collect(Collectors.joining(" or "));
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
