package io.swarmshop.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmshop.app.document.Document;
import io.swarmshop.app.document.DocumentFile;
import io.swarmshop.app.document.KeptResult;
import io.swarmshop.app.document.Maker;
import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.gantt.SchedulePictures;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.common.InputException;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.io.Workspace;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Print a workspace's best schedule, or the one made by hand, as a result.")
final class ShowCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "WORKSPACE", description = "A .swarmshop file, from the window or from solve --out.")
    Path file = Path.of("");

    @Option(names = "--mine", description = "The schedule made by hand, in place of the run's best.")
    boolean mine;

    @Option(names = "--best", description = "The best of all the results that it keeps, in place of the run's best.")
    boolean best;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Mixin
    GanttOptions gantt = new GanttOptions();

    ShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (mine && best) throw new InputException("give --mine or --best, not both");

        gantt.requireUsable();
        Document work = DocumentFile.read(file)
                .map(DocumentFile.Opened::document)
                .orElseThrow(() -> new InputException(
                        Files.exists(file)
                                ? file
                                        + " is not a workspace; solve --out FILE.swarmshop and the window's Save make one"
                                : "there is no file \"" + file + "\""));
        Supplier<Figure> figure = mine ? printMine(work) : best ? printKept(work) : printBest(work);
        if (gantt.file != null) SafeFiles.write(gantt.file, gantt.render(figure.get()));
    }

    private Supplier<Figure> printKept(Document work) {
        Objective objective = work.plan().objective();
        return work.results()
                .best(work.instance(), objective)
                .filter(kept -> work.run()
                        .reached()
                        .filter(last -> last.best().value() <= kept.value(objective))
                        .isEmpty())
                .map(kept -> print(kept, work))
                .orElseGet(() -> printBest(work));
    }

    private Supplier<Figure> printMine(Document work) {
        return print(
                work.myResult()
                        .orElseThrow(() -> new InputException(
                                file + " holds no schedule made by hand; leave out --mine for the run's best")),
                work);
    }

    private Supplier<Figure> print(KeptResult result, Document work) {
        Instance instance = result.instance();
        terminal.print(
                json
                        ? new String(SaveFormat.JSON.write(instance, result.schedule()), UTF_8)
                        : RunReport.objectives(instance, result.schedule()) + "\n"
                                + TextGantt.of(instance, result.schedule()));
        return () -> SchedulePictures.figureOf(
                instance,
                result.schedule(),
                instance.name() + ": " + result.name(),
                result.describe(work.plan().objective()));
    }

    private Supplier<Figure> printBest(Document work) {
        Plan plan = work.workspace().plan();
        Optional<KeptResult> kept = work.results().best(plan.instance(), plan.objective());
        // A run that has not begun has only a random population to show.
        if (work.run().reached().isEmpty()
                && work.run().step() == 0
                && kept.filter(best -> best.maker().kind() != Maker.Kind.PROOF).isPresent()) {
            terminal.note("The run in " + file.getFileName() + " has not begun, so this is its best kept result: "
                    + kept.get().name());
            return print(kept.get(), work);
        }
        long bound = work.results().bound(plan.instance(), plan.objective());
        Snapshot last = work.run()
                .outcome()
                .map(Outcome::reached)
                .map(reached -> Outcome.bare(reached, Math.max(bound, reached.provenBound())))
                .orElseGet(() -> replay(work.workspace()));
        kept.filter(best -> best.value(plan.objective()) < last.best().value())
                .ifPresent(best -> terminal.note(file.getFileName() + " also keeps a better result, "
                        + best.describe(plan.objective()).toLowerCase(Locale.ROOT) + "; --best prints it"));
        RunReport report = new RunReport(plan, Yardstick.of(plan.instance(), plan.objective()));
        report.print(last, json, terminal);
        return () -> report.gantt(last);
    }

    private Snapshot replay(Workspace workspace) {
        Plan plan = workspace.plan();
        if (!plan.method().isRepeatable())
            throw new InputException(file + " holds no results, and a run of "
                    + plan.method().id() + " cannot be replayed; solve it again");
        terminal.note(file.getFileName() + " holds no results, so its run is replayed to step " + workspace.step());
        Limits limits = plan.limits().withTime(Limits.NONE.time()).withSteps(workspace.step());
        return Search.solve(
                plan.withLimits(limits).withThreads(Runtime.getRuntime().availableProcessors()));
    }
}
