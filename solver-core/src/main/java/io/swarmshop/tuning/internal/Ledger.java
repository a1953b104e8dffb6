package io.swarmshop.tuning.internal;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.common.internal.Version;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.ExperimentJson;
import io.swarmshop.experiment.internal.RunFile;
import io.swarmshop.experiment.internal.RunPool;
import io.swarmshop.io.JsonText;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Snapshot;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** Makes a tuning's runs, and keeps them in its folder. A run that is there already is not made again, which is all that resuming needs. */
final class Ledger implements AutoCloseable {
    static final String PLAN_FILE = "tuning.json";
    private static final List<String> COLUMNS =
            List.of("instance", "algorithm", "seed", "value", "evaluations", "seconds");

    /** Unwinds the tuner when it is called off. */
    static final class CalledOff extends RuntimeException {}

    private record Task(Setting setting, Tuning.Block block) {}

    private record Loaded(Instance instance, Yardstick yardstick) {}

    private final Tuning tuning;
    private final RunPool pool;
    private final int threads;
    private final RunFile file;

    /** By their first three cells. */
    private final Map<List<String>, List<String>> lines = new ConcurrentHashMap<>();

    private final Map<Integer, Loaded> instances = new ConcurrentHashMap<>();
    private final Map<Task, String> failures = new ConcurrentHashMap<>();

    /** What the tuner has asked for, in its order, which is the same whether or not it was resumed. */
    private final Set<Task> asked = new LinkedHashSet<>();

    private final AtomicInteger made = new AtomicInteger();

    Ledger(Tuning tuning, Path folder, RunPool pool, int threads) {
        this.tuning = tuning;
        this.pool = pool;
        this.threads = threads;
        claim(folder);
        file = new RunFile(folder, "runs.csv");
        try {
            List<RunFile.Line> known = file.read();
            known.forEach(this::take);
            file.replace(COLUMNS, known.stream().map(RunFile.Line::cells));
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    int spent() {
        return asked.size();
    }

    /** How many runs this process has made itself. */
    int made() {
        return made.get();
    }

    /** How many of the settings have yet to meet the block. */
    int priceOf(List<Setting> settings, Tuning.Block block) {
        return (int) settings.stream()
                .filter(each -> !asked.contains(new Task(each, block)))
                .count();
    }

    /** For each block, each setting's cost: lower is better, and a run that fails is infinitely bad. */
    List<double[]> costs(List<Setting> settings, List<Tuning.Block> blocks) {
        List<Task> tasks = blocks.stream()
                .flatMap(block -> settings.stream().map(each -> new Task(each, block)))
                .toList();
        List<Task> missing = tasks.stream()
                .filter(task -> asked.add(task) && !lines.containsKey(keyOf(task)))
                .toList();
        if (!missing.isEmpty()) pool.work(missing, threads, () -> this::make);
        if (pool.isCancelled()) throw new CalledOff();
        return blocks.stream()
                .map(block -> settings.stream()
                        .mapToDouble(each -> costOf(new Task(each, block)))
                        .toArray())
                .toList();
    }

    /** The message of each run that failed. */
    List<String> failures() {
        return asked.stream()
                .flatMap(task -> Stream.ofNullable(failures.get(task)))
                .toList();
    }

    /** Puts the file in an order that does not depend on threads. */
    void tidy() {
        file.replace(COLUMNS, asked.stream().flatMap(task -> Stream.ofNullable(lines.get(keyOf(task)))));
    }

    @Override
    public void close() {
        file.close();
    }

    private void claim(Path folder) {
        RunFile.makeFolder(folder);
        Experiment plan = tuning.experiment();
        // The defaults may differ between versions, and neither the title nor the plan's seeds matter here.
        ObjectNode root = JsonText.object()
                .put("format", tuning.ofSecondRelease() ? Formats.SECOND : Formats.THIRD)
                .put("version", tuning.ofSecondRelease() ? SecondRelease.VERSION : Version.CURRENT)
                .put("runs", tuning.runs())
                .put("seed", tuning.seed());
        root.set(
                "plan",
                ExperimentJson.tree(new Experiment(
                        "Tuning", "", plan.instances(), plan.objectives(), plan.contenders(), 1, plan.limits())));
        Path record = folder.resolve(PLAN_FILE);
        try {
            if (Files.exists(record)
                    ? !Files.readString(record).equals(JsonText.of(root))
                    : Files.exists(folder.resolve("runs.csv")))
                throw new InputException(
                        folder + " belongs to another plan, number of runs, seed or version; choose another folder");
        } catch (IOException e) {
            throw RunFile.unusable(record, e);
        }
        SafeFiles.write(record, JsonText.of(root));
        RunFile.copySources(plan, folder);
    }

    private void take(RunFile.Line line) {
        try {
            if (!Double.isFinite(Double.parseDouble(line.cells().get(3)))) throw new NumberFormatException("no value");
            lines.put(line.cells().subList(0, 3), line.cells());
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw line.damaged(e);
        }
    }

    private double costOf(Task task) {
        List<String> line = lines.get(keyOf(task));
        return line == null
                ? Double.POSITIVE_INFINITY
                : (tuning.measuresFront() ? -1 : 1) * Double.parseDouble(line.get(3));
    }

    private List<String> keyOf(Task task) {
        return List.of(
                tuning.experiment().instances().get(task.block().instance()).name(),
                task.setting().label(),
                String.valueOf(task.block().seed()));
    }

    /** A range may hold values that cannot run, such as a population beyond the memory. Only the defaults must work. */
    private void make(Task task) {
        List<Objective> objectives = tuning.experiment()
                .objectives()
                .subList(
                        0,
                        tuning.measuresFront()
                                ? tuning.experiment().objectives().size()
                                : 1);
        Loaded loaded = instances.computeIfAbsent(task.block().instance(), index -> {
            Instance instance = tuning.experiment().instances().get(index).load();
            return new Loaded(instance, Yardstick.of(instance, objectives.get(0)));
        });
        Optional<Snapshot> ended;
        try {
            ended = pool.finish(
                    task.setting()
                            .on(tuning.base())
                            .planFor(
                                    loaded.instance(),
                                    objectives,
                                    task.block().seed(),
                                    tuning.experiment().limits())
                            .withSettings(tuning.settingsOf(task.setting(), loaded.instance())),
                    loaded.yardstick());
            ended.map(Snapshot::failure).ifPresent(failure -> {
                throw new InputException(failure);
            });
        } catch (InputException e) {
            if (task.setting().isDefaults()) throw e.at(keyOf(task).get(0));
            failures.put(task, e.getMessage());
            return;
        }
        ended.ifPresent(last -> keep(task, objectives.get(0), last));
    }

    private void keep(Task task, Objective objective, Snapshot last) {
        BigDecimal value = tuning.measuresFront()
                ? BigDecimal.valueOf(
                        100 * last.history().get(last.history().size() - 1).hypervolume())
                : objective.toDecimal(last.best().value());
        List<String> line = Stream.concat(
                        keyOf(task).stream(),
                        Stream.of(
                                value.toPlainString(),
                                String.valueOf(last.evaluations()),
                                String.format(Locale.ROOT, "%.6f", last.seconds())))
                .toList();
        file.append(line);
        lines.put(keyOf(task), line);
        made.incrementAndGet();
    }
}
