package io.swarmshop.app.cli;

import io.swarmshop.app.report.Report;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.ExperimentJson;
import io.swarmshop.experiment.RunLog;
import io.swarmshop.experiment.Runner;
import io.swarmshop.experiment.Shard;
import io.swarmshop.run.Plan;
import io.swarmshop.study.Findings;
import io.swarmshop.study.Studies;
import io.swarmshop.study.Study;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "experiment",
        description =
                "Compare algorithms over instances and seeds. Run it again on the same folder to resume, or to join shards.")
final class ExperimentCommand implements Runnable {

    private final Terminal terminal;

    @Parameters(paramLabel = "PLAN.json|STUDY", description = "A plan, or a paper's study: see list studies.")
    String source = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for runs.csv and report.html.")
    Path out = Path.of("");

    @Option(names = "--threads", paramLabel = "N", description = "How many runs at once. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Make only the Ith of N shares of the runs, counting from 1.")
    String shardText = "1/1";

    @Option(names = "--size", paramLabel = "quick|full", description = "A study's size. Default: quick.")
    @Nullable
    String size;

    @Option(
            names = "--files",
            paramLabel = "DIR",
            description = "The folder of a study's public instances, where they are not bundled.")
    @Nullable
    Path files;

    ExperimentCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Plan.requireThreads(threads);
        Shard shard = Shard.parse(shardText);
        Experiment experiment = load();
        experiment.requireRunnable();
        terminal.noteDoubts(experiment);
        terminal.note(experiment.title() + "\n" + Findings.design(experiment));
        try (RunLog log = new RunLog(experiment, out, shard)) {
            Runner runner = new Runner(experiment, log, shard);
            terminal.reporting(runner::progressInWords, () -> {
                runner.run(threads);
                return runner;
            });
            if (shard.count() > 1)
                terminal.note(
                        "Shard " + shardText + " is done. Run the same command without --shard to join the shards.");
            else Findings.of(log.soFar()).ifPresent(this::report);
        }
    }

    private Experiment load() {
        Optional<Study> study = Studies.find(source).filter(any -> !new File(source).isFile());
        if (study.isPresent())
            return orAsBegun(study.get()
                    .experiment(
                            size == null
                                    ? Study.Size.QUICK
                                    : Ids.find("size", size, List.of(Study.Size.values()), Ids::of),
                            Optional.ofNullable(files)));
        if (!new File(source).exists())
            throw new InputException("there is no plan or study \"" + source + "\" (see swarmshop list studies)");
        if (size != null || files != null)
            throw new InputException("--size and --files are for a study, not for a plan");
        return ExperimentJson.read(Path.of(source));
    }

    /** A study's design changes between releases, and a folder must still resume. A title ends in its size and its kind of instances. */
    private Experiment orAsBegun(Experiment today) {
        Path file = out.resolve(RunLog.PLAN_FILE);
        if (!Files.exists(file)) return today;
        Experiment begun = ExperimentJson.read(file, source -> {
            throw new InputException(out + " belongs to another plan; choose another folder");
        });
        if (begun.equals(today)
                || !begun.study().equals(today.study())
                || !begun.title().endsWith(today.title().substring(today.title().lastIndexOf('(')))) return today;
        terminal.note(
                out
                        + " was begun with another design of this study, and goes on with its own plan. For today's, choose another folder.");
        return begun;
    }

    private void report(Findings findings) {
        new Report(findings).writeInto(out);
        findings.published().forEach(terminal::print);
        terminal.print(findings.summary());
        terminal.print(findings.conclusion() + "\n");
        terminal.note("Wrote " + out.resolve(Report.FILE));
        terminal.noteIfChartsAreLeftOut();
    }
}
