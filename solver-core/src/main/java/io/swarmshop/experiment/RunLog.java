package io.swarmshop.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Version;
import io.swarmshop.io.Csv;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Plan;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An experiment's folder: its plan, and a line for each finished run, on disk before the next is reported. */
public final class RunLog implements AutoCloseable {
    public static final String PLAN_FILE = "plan.json";
    private static final Pattern RUN_FILE = Pattern.compile("runs(-\\d+-of-\\d+)?\\.csv");

    private final Experiment experiment;
    private final Path folder;
    private final Path own;
    private final FileChannel lock;
    private final Map<String, Integer> instanceByName = new HashMap<>();
    private final Map<String, Integer> contenderByLabel = new HashMap<>();
    private final Map<Experiment.Trial, Result> results = new ConcurrentHashMap<>();
    private volatile Provenance provenance;

    /** Opens or makes the folder, and reads the runs of all shards in it. A folder of another plan is refused. */
    public RunLog(Experiment experiment, Path folder, Shard shard) {
        this.experiment = experiment;
        this.folder = folder;
        own = folder.resolve(shard.fileName());
        experiment.instances().forEach(source -> instanceByName.put(source.name(), instanceByName.size()));
        experiment.contenders().forEach(contender -> contenderByLabel.put(contender.label(), contenderByLabel.size()));
        try {
            provenance = claim();
            lock = FileChannel.open(
                    folder.resolve("." + shard.fileName() + ".lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw unusable(e);
        }
        try {
            if (!tryLock()) throw new InputException(folder + " is in use: the same experiment is running there");
            List<Result> mine = Files.exists(own) ? read(own) : List.of();
            readAll();
            // This drops a last line that a kill cut short. The whole experiment's file also takes in the shards.
            write(shard.count() == 1 ? results() : mine);
        } catch (IOException | RuntimeException e) {
            close();
            throw e instanceof IOException cause ? unusable(cause) : (RuntimeException) e;
        }
    }

    public boolean has(Experiment.Trial trial) {
        return results.containsKey(trial);
    }

    public int size() {
        return results.size();
    }

    /** In the plan's order. */
    public List<Result> results() {
        return experiment.trials().stream()
                .flatMap(trial -> Stream.ofNullable(results.get(trial)))
                .toList();
    }

    /** The runs on disk, with the versions and the parameters that made them. */
    public Results soFar() {
        return new Results(experiment, results(), Optional.of(provenance));
    }

    Plan planOf(Experiment.Trial trial, Instance instance) {
        return provenance.planOf(trial, instance);
    }

    synchronized void add(Result result) {
        if (!provenance.versions().contains(Version.CURRENT))
            provenance = recorded(provenance.joinedBy(Version.CURRENT));
        try (FileChannel file = FileChannel.open(own, StandardOpenOption.APPEND)) {
            ByteBuffer line = UTF_8.encode(Csv.lines(List.of(result.cells(experiment))));
            while (line.hasRemaining()) file.write(line);
            file.force(false);
        } catch (IOException e) {
            throw unusable(e);
        }
        results.put(result.trial(), result);
    }

    /** Puts the whole experiment's file in the plan's order, so that it does not depend on threads or shards. */
    synchronized void tidy() {
        write(results());
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw unusable(e);
        }
    }

    private boolean tryLock() {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldHere) {
            return false;
        } catch (IOException noLocksOnThisFileSystem) {
            return true;
        }
    }

    private Provenance claim() throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder))
            throw new InputException(folder + " is a file, not a folder");
        Files.createDirectories(folder);
        Path planFile = folder.resolve(PLAN_FILE);
        boolean hasRuns = !runFiles().isEmpty();
        boolean same = Files.exists(planFile) ? isThisExperiment(planFile) : !hasRuns;
        if (!same) throw new InputException(folder + " belongs to another plan; choose another folder");
        if (!Files.exists(planFile)) SafeFiles.write(planFile, ExperimentJson.write(experiment));
        // The record is on disk before any file of runs, so runs without one are from before there were records.
        if (!hasRuns) return recorded(Provenance.ofToday(experiment));
        Path record = folder.resolve(Provenance.FILE);
        return Files.exists(record)
                ? Provenance.read(experiment, record)
                : recorded(Provenance.ofFirstRelease(experiment));
    }

    private Provenance recorded(Provenance made) {
        SafeFiles.write(folder.resolve(Provenance.FILE), made.json());
        return made;
    }

    /** A plan's title and its layout as text may differ. */
    private boolean isThisExperiment(Path planFile) {
        Experiment there = ExperimentJson.read(planFile);
        return there.equals(new Experiment(
                there.title(),
                experiment.study(),
                experiment.instances(),
                experiment.objectives(),
                experiment.contenders(),
                experiment.seeds(),
                experiment.limits()));
    }

    private List<Path> runFiles() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            RUN_FILE.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        }
    }

    private void readAll() throws IOException {
        for (Path file : runFiles()) read(file).forEach(result -> results.putIfAbsent(result.trial(), result));
    }

    private List<Result> read(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), UTF_8).replace("\uFEFF", "");
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text.substring(0, text.lastIndexOf('\n') + 1))) {
            return reader.stream().skip(1).map(line -> parse(line, file)).toList();
        } catch (CsvParseException e) {
            throw new InputException(file + " is damaged: " + e.getMessage(), e);
        }
    }

    private Result parse(CsvRecord line, Path file) {
        String place = file + ": line " + line.getStartingLineNumber();
        try {
            List<String> cells = line.getFields().stream().map(Csv::unguarded).toList();
            Integer instance = instanceByName.get(cells.get(0));
            Integer contender = contenderByLabel.get(cells.get(1));
            long seed = Long.parseLong(cells.get(2));
            if (instance == null || contender == null || seed < 1 || seed > experiment.seeds())
                throw new InputException(place + ": this run is not in the plan");
            Result result = Result.parse(new Experiment.Trial(instance, contender, seed), cells);
            if (result.curve().isEmpty()) throw new NumberFormatException("no curve");
            return result;
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new InputException(place + " is damaged; delete that line, and its run is made again", e);
        }
    }

    private void write(List<Result> lines) {
        SafeFiles.write(
                own,
                Csv.lines(
                        Stream.concat(Stream.of(Result.COLUMNS), lines.stream().map(result -> result.cells(experiment)))
                                .toList()));
    }

    private InputException unusable(IOException cause) {
        return new InputException("cannot use " + folder + ": " + SafeFiles.reason(cause), cause);
    }
}
