package io.swarmshop.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.swarmshop.app.draw.Figure;
import io.swarmshop.app.export.PictureFormat;
import io.swarmshop.app.gantt.GanttChart;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.common.InputException;
import io.swarmshop.io.ResultJson;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Print a workspace's best schedule, or the one made by hand, as a result.")
final class ShowCommand implements Runnable {
    private final Terminal terminal;

    @Parameters(paramLabel = "WORKSPACE", description = "A .swarmshop file, from the window or from solve --out.")
    Path file = Path.of("");

    @Option(names = "--mine", description = "The schedule made by hand, in place of the run's best.")
    boolean mine;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Option(names = "--gantt", paramLabel = "FILE", description = "Also draw the schedule as .png, .svg or .pdf.")
    @Nullable
    Path gantt;

    ShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        if (gantt != null) SafeFiles.requireWritable(gantt);
        PictureFormat format = gantt == null ? PictureFormat.PNG : PictureFormat.of(gantt);
        SavedWork work = WorkspaceJson.open(file)
                .orElseThrow(() -> new InputException(
                        Files.exists(file)
                                ? file
                                        + " is not a workspace; solve --out FILE.swarmshop and the window's Save make one"
                                : "there is no file \"" + file + "\""));
        Supplier<Figure> figure = mine ? printMine(work) : printBest(work);
        if (gantt != null) SafeFiles.write(gantt, format.render(figure.get()));
    }

    private Supplier<Figure> printMine(SavedWork work) {
        Instance instance = work.instance();
        Schedule schedule = work.workspace()
                .mine()
                .orElseThrow(() -> new InputException(
                        file + " holds no schedule made by hand; leave out --mine for the run's best"));
        terminal.print(
                json
                        ? new String(SaveFormat.JSON.write(instance, schedule), UTF_8)
                        : RunReport.objectives(instance, schedule) + "\n" + TextGantt.of(instance, schedule));
        Objective objective = work.workspace().plan().objective();
        String value = objective.format(
                requireNonNull(Checker.measure(instance, schedule).get(objective)));
        return () -> GanttChart.of(instance, schedule)
                .figure(instance.name() + ": My schedule", objective.title() + " " + value);
    }

    private Supplier<Figure> printBest(SavedWork work) {
        Plan plan = work.workspace().plan();
        Snapshot last = work.outcome().map(Outcome::withProof).orElseGet(() -> replay(work.workspace()));
        RunReport report = new RunReport(plan, Yardstick.of(plan.instance(), plan.objective()));
        terminal.print(json ? ResultJson.write(plan, last) : report.summary(last));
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
