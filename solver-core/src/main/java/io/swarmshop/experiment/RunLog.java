package io.swarmshop.experiment;

import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Version;
import io.swarmshop.experiment.internal.RunFile;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.plugin.internal.SourceFile;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Plan;
import io.swarmshop.search.Method;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    private final RunFile own;
    private final Map<String, Integer> instanceByName = new HashMap<>();
    private final Map<String, Integer> contenderByLabel = new HashMap<>();
    private final Map<Experiment.Trial, Result> results = new ConcurrentHashMap<>();
    private volatile Provenance provenance;

    /** Opens or makes the folder, and reads the runs of all shards in it. A folder of another plan is refused. */
    public RunLog(Experiment experiment, Path folder, Shard shard) {
        this.experiment = experiment;
        this.folder = folder;

        experiment.instances().forEach(source -> instanceByName.put(source.name(), instanceByName.size()));
        experiment.contenders().forEach(contender -> contenderByLabel.put(contender.label(), contenderByLabel.size()));
        provenance = claim();
        own = new RunFile(folder, shard.fileName());
        try {
            List<Result> mine = own.read().stream().map(this::parse).toList();
            for (Path file : runFiles())
                RunFile.read(file).stream()
                        .map(this::parse)
                        .forEach(result -> results.putIfAbsent(result.trial(), result));
            // This drops a last line that a kill cut short. The whole experiment's file also takes in the shards.
            write(shard.count() == 1 ? results() : mine);
        } catch (RuntimeException e) {
            close();
            throw e;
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
        own.append(result.cells(experiment));
        results.put(result.trial(), result);
    }

    /** Puts the whole experiment's file in the plan's order, so that it does not depend on threads or shards. */
    synchronized void tidy() {
        write(results());
    }

    @Override
    public void close() {
        own.close();
    }

    private Provenance claim() {
        RunFile.makeFolder(folder);
        Path planFile = folder.resolve(PLAN_FILE);
        boolean hasRuns = !runFiles().isEmpty();
        boolean same = Files.exists(planFile) ? isThisExperiment(planFile) : !hasRuns;
        if (!same) throw new InputException(folder + " belongs to another plan; choose another folder");
        if (!Files.exists(planFile)) SafeFiles.write(planFile, ExperimentJson.write(experiment));
        RunFile.copySources(experiment, folder);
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
        Experiment there = ExperimentJson.read(planFile, this::methodOf);
        return there.equals(new Experiment(
                there.title(),
                experiment.study(),
                experiment.instances(),
                experiment.objectives(),
                experiment.contenders(),
                experiment.seeds(),
                experiment.limits()));
    }

    /** The folder's own copy is never compiled: it must be the very text that this experiment runs. */
    private Method methodOf(SourceFile there) {
        return experiment.contenders().stream()
                .map(Contender::method)
                .filter(method -> OwnAlgorithms.sourceOf(method).equals(Optional.of(there)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "these runs are of another version of " + there.name() + "; choose another folder"));
    }

    private List<Path> runFiles() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file ->
                            RUN_FILE.matcher(String.valueOf(file.getFileName())).matches())
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw RunFile.unusable(folder, e);
        }
    }

    private Result parse(RunFile.Line line) {
        try {
            List<String> cells = line.cells();
            Integer instance = instanceByName.get(cells.get(0));
            Integer contender = contenderByLabel.get(cells.get(1));
            long seed = Long.parseLong(cells.get(2));
            if (instance == null || contender == null || seed < 1 || seed > experiment.seeds())
                throw new InputException(line.place() + ": this run is not in the plan");
            Result result = Result.parse(new Experiment.Trial(instance, contender, seed), cells);
            if (result.curve().isEmpty()) throw new NumberFormatException("no curve");
            return result;
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw line.damaged(e);
        }
    }

    private void write(List<Result> lines) {
        own.replace(Result.COLUMNS, lines.stream().map(result -> result.cells(experiment)));
    }
}
