package io.swarmshop.app.cli;

import io.swarmshop.app.tuning.TuningReport;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.ExperimentJson;
import io.swarmshop.run.Plan;
import io.swarmshop.tuning.internal.Tuner;
import io.swarmshop.tuning.internal.Tuning;
import io.swarmshop.tuning.internal.Verdict;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tune",
        description =
                "Find good values for an algorithm's parameters, by iterated racing. Run it again on the same folder to resume.")
final class TuneCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(
            paramLabel = "PLAN.json",
            description =
                    "An experiment's plan with one algorithm. What it sets stays fixed, and its budget is that of one run.")
    Path plan = Path.of("");

    @Option(names = "--runs", paramLabel = "N", description = "How many runs in all. Default: 1000.")
    int runs = 1000;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for tuned.json, runs.csv and report.html.")
    Path out = Path.of("");

    @Option(names = "--threads", paramLabel = "N", description = "How many runs at once. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same tuning. Default: 1.")
    long seed = 1;

    TuneCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        Plan.requireThreads(threads);
        Experiment experiment = ExperimentJson.read(plan);
        Tuner tuner = new Tuner(new Tuning(experiment, runs, seed).asBegunIn(out));
        terminal.noteDoubts(experiment);
        Verdict verdict = terminal.reporting(tuner::progressInWords, () -> tuner.run(out, threads))
                .orElseThrow();
        Path report = TuningReport.writeInto(out, verdict, tuner.progress());
        terminal.print(verdict.settings());
        terminal.print(verdict.conclusion() + "\n");
        terminal.note("Wrote " + out.resolve(Tuner.RESULT_FILE) + " and " + report);
        terminal.noteIfChartsAreLeftOut();
    }
}
