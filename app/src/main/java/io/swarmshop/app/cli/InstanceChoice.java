package io.swarmshop.app.cli;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.common.InputException;
import io.swarmshop.io.Hints;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.ChoicesFile;
import io.swarmshop.io.internal.InstanceReader;
import io.swarmshop.io.internal.TablePreview;
import io.swarmshop.io.internal.file.TextFile;
import io.swarmshop.io.internal.format.ReadOptions;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.table.internal.Role;
import io.swarmshop.table.internal.TableChoices;
import io.swarmshop.table.internal.sheets.Dates;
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
                    "What a column holds, such as name, machine, time, due, quantity, after, about or ignore. A unit may follow, as in Run=time:min/pc. *=ignore leaves out whatever is in doubt. Repeatable.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of a text file, such as GBK or windows-1252.")
    @Nullable
    String encoding;

    @Option(
            names = "--link",
            paramLabel = "SHEET!HEADING=SHEET!HEADING",
            description = "Two columns that join their sheets. Repeatable.")
    List<String> links = new ArrayList<>();

    @Option(
            names = "--block",
            paramLabel = "[SHEET!]A3:F20",
            description = "The cells that hold the table, with the header first. Repeatable.")
    List<String> blocks = new ArrayList<>();

    @Option(
            names = "--begins",
            paramLabel = "DATE",
            description = "Time 0 of a table with dates, such as 2027-03-01T06:00.")
    @Nullable
    String begins;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of times whose headings name none: s, min, h or days.")
    @Nullable
    String unit;

    @Option(
            names = "--choices",
            paramLabel = "FILE",
            description = "All of the above, as the window's preview saves them. Other options outweigh it.")
    @Nullable
    Path choices;

    Instance load(Terminal terminal) {
        ReadOptions options = options();
        Hints hints = options.hints();
        Instance instance = pickFrom(candidates(options, terminal));
        if (options.alternatives()
                && !ProblemKind.of(instance).equals(ProblemKind.PARALLEL_MACHINES)
                && instance.machineNames().size() > 1)
            throw new InputException(
                    "the problem of " + source + " is " + instance.problem().id() + ", not " + problem);
        if (hints.problem().orElse(instance.problem()) != instance.problem())
            throw new InputException("the problem of " + source + " is "
                    + instance.problem().id() + ", not " + options.problemId().orElseThrow());
        return instance;
    }

    private ReadOptions options() {
        ReadOptions options = choices == null ? ReadOptions.NONE : savedIn(choices);
        if (problem != null) options = options.withProblem(problem);
        if (rows != null) options = options.withRows(Hints.Rows.byId(rows));
        if (encoding != null) options = options.withEncoding(Optional.of(TextFile.charsetNamed(encoding)));
        return options.with(options.choices()
                .and(new TableChoices(
                        pairs(columns, "--column takes HEADING=ROLE, such as Deadline=due"),
                        pairs(links, "--link takes two columns, such as Steps!JobId=Jobs!Id"),
                        blocks,
                        Optional.ofNullable(begins).map(Dates::moment),
                        Optional.ofNullable(unit))));
    }

    private static Map<String, String> pairs(List<String> texts, String usage) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String text : texts) {
            int sign = text.lastIndexOf('=');
            if (sign < 1) throw new InputException(usage + ", not \"" + text + "\"");
            pairs.put(text.substring(0, sign), text.substring(sign + 1));
        }
        return pairs;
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

    private ReadOptions savedIn(Path file) {
        ChoicesFile saved = ChoicesFile.read(file);
        if (!Files.isRegularFile(path())) return saved.options();
        return saved.appliedTo(TablePreview.of(
                        path(),
                        ReadOptions.NONE
                                .withEncoding(saved.options().encoding())
                                .with(TableChoices.ofColumns(Map.of(TableChoices.THE_REST, Role.IGNORE.id())))))
                .orElseThrow(() -> new InputException(source + " does not have the headings for which "
                        + file.getFileName() + " was saved; open it in the window, and save its choices anew"));
    }
}
