package io.swarmshop.app.cli;

import io.swarmshop.app.theme.Fonts;
import io.swarmshop.common.InputException;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Table;
import io.swarmshop.io.InstanceJson;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Plan;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Results go to {@code out}; notes and progress go to {@code err}. */
record Terminal(PrintWriter out, PrintWriter err) {
    private static final long SECONDS_BETWEEN_REPORTS = 5;

    /** Takes standard output for itself. What a user's algorithm prints then goes to standard error. */
    static Terminal standard() {
        PrintWriter results = ConsoleText.writer(System.out, "stdout");
        System.setOut(System.err);
        return new Terminal(results, ConsoleText.writer(System.err, "stderr"));
    }

    void print(String text) {
        print(to -> to.print(text));
    }

    /** For text that is too long to hold at once. */
    void print(Consumer<PrintWriter> text) {
        text.accept(out);
        if (out.checkError()) throw new InputException("cannot write to standard output");
    }

    void print(Table table) {
        print(table.title() + "\n" + TextTable.of(table.texts()) + "\n");
    }

    /** Does long work, with a note on its progress every few seconds. */
    <T> T reporting(Supplier<String> progress, Supplier<T> work) {
        ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor();
        ScheduledFuture<?> reports = reporter.scheduleAtFixedRate(
                () -> note(progress.get()), SECONDS_BETWEEN_REPORTS, SECONDS_BETWEEN_REPORTS, TimeUnit.SECONDS);
        try {
            return work.get();
        } finally {
            reports.cancel(false);
            reporter.shutdown();
        }
    }

    /** What could make its runs worthless, judged by its first instance. */
    void noteDoubts(Experiment experiment) {
        Instance first = experiment.instances().get(0).load();
        experiment.objectives().forEach(objective -> noteIfAlwaysZero(first, objective));
        experiment.contenders().stream()
                .map(Contender::method)
                .distinct()
                .filter(method -> OwnAlgorithms.sourceOf(method).isPresent())
                .forEach(method ->
                        OwnAlgorithms.ifNotRepeating(Plan.of(first, method)).ifPresent(this::note));
    }

    void note(String line) {
        err.println(line);
        err.flush();
    }
    /** Writes an instance to a file, or prints it if there is none. */
    void deliver(Instance instance, @Nullable Path file) {
        if (file == null) {
            print(InstanceJson.write(instance));
            return;
        }
        SafeFiles.write(file, formatOf(file).write(instance));
        note("Wrote " + instance.name() + " (" + instance.sizeInWords() + ") to " + file);
    }
    /** Refuses a name that promises none of our formats, or a place that cannot be written. */
    static SaveFormat formatOf(Path file) {
        SafeFiles.requireWritable(file);
        return SaveFormat.of(file);
    }

    void noteIfChartsAreLeftOut() {
        Fonts.lack().ifPresent(remedy -> note("The report has no charts: " + remedy + ", and run this again."));
    }

    void noteIfAlwaysZero(Instance instance, Objective objective) {
        if (instance.isAlwaysZero(objective))
            note(instance.name() + " has no due dates, so every schedule has " + objective.id() + " 0");
    }
    /** Makes every output, whatever becomes of the others, and says whether all were made as asked. */
    boolean deliverAll(Map<String, BooleanSupplier> outputs) {
        boolean all = true;
        for (Map.Entry<String, BooleanSupplier> output : outputs.entrySet()) {
            try {
                all &= output.getValue().getAsBoolean();
            } catch (InputException refusal) {
                note("swarmshop: " + refusal.getMessage());
                all = false;
            } catch (OutOfMemoryError tooLarge) {
                note("swarmshop: cannot write " + output.getKey() + ": out of memory; give Java more with -Xmx");
                all = false;
            }
        }
        return all;
    }

    /** Saves what a run has made. If its file is refused by now, it goes beside that under a new name, and this returns false. */
    boolean keep(Path file, SafeFiles.Content content) {
        try {
            SafeFiles.stream(file, content);
            return true;
        } catch (InputException refusal) {
            note("swarmshop: " + refusal.getMessage());
            Path spare = IntStream.iterate(2, number -> number + 1)
                    .mapToObj(number -> file.resolveSibling(
                            String.valueOf(file.getFileName()).replaceFirst("(\\.[^.]*)?$", "-" + number + "$1")))
                    .filter(name -> !Files.exists(name))
                    .findFirst()
                    .orElseThrow();
            SafeFiles.stream(spare, content);
            note("Wrote " + spare + " instead");
            return false;
        }
    }
}
