package io.swarmshop.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.app.export.PictureFormat;
import io.swarmshop.app.export.WorkingPdf;
import io.swarmshop.app.tree.TreePdf;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.common.InputException;
import io.swarmshop.io.Csv;
import io.swarmshop.io.FrontReport;
import io.swarmshop.io.ResultJson;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.io.SaveFormat;
import io.swarmshop.io.Workspace;
import io.swarmshop.io.WorkspaceJson;
import io.swarmshop.io.internal.AlgorithmFiles;
import io.swarmshop.io.internal.Endings;
import io.swarmshop.io.internal.SavedWork;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.plugin.internal.OwnAlgorithms;
import io.swarmshop.run.Ending;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.Steering;
import io.swarmshop.run.internal.Outcome;
import io.swarmshop.run.internal.RuleOutcome;
import io.swarmshop.search.Method;
import io.swarmshop.search.internal.PoorFit;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        description = "Search for a good schedule. The first limit reached ends the run, and so does a proven bound.")
final class SolveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    InstanceChoice choice = new InstanceChoice();

    @Option(
            names = "--algorithm",
            paramLabel = "ID|FILE.java",
            description =
                    "See list algorithms, or give your own file. Default: dpso; pso for a function; nsga2 for several objectives.")
    @Nullable
    String algorithm;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set one of the algorithm's parameters.")
    Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = "--objective",
            paramLabel = "ID",
            split = ",",
            completionCandidates = ObjectiveIds.class,
            description =
                    "What to minimise: ${COMPLETION-CANDIDATES}. Two or three ask for a Pareto front. Default: the first that applies, or those of the method's paper.")
    List<String> objectives = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same run. Default: 1.")
    long seed = 1;

    @Option(
            names = "--start",
            paramLabel = "SCHEDULE",
            description = "Start from this schedule, in any form that check takes. The result is never worse.")
    @Nullable
    Path start;

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Changes only the speed, except with best and exact. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print the result as JSON, and show no progress.")
    boolean json;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description =
                    "Also save the result as .json, its schedule as .csv or .xlsx, or the run as a .swarmshop workspace.")
    @Nullable
    Path out;

    @Option(names = "--front", paramLabel = "FILE.csv", description = "Also save the Pareto front as CSV.")
    @Nullable
    Path front;

    @Mixin
    GanttOptions gantt = new GanttOptions();

    @Option(
            names = "--working",
            paramLabel = "FILE.pdf",
            description = "Also save the working of a rule or of bnb, step by step.")
    @Nullable
    Path working;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (out != null && !isWorkspace(out)) Terminal.formatOf(out);
        Stream.of(out, front, working).filter(Objects::nonNull).forEach(SafeFiles::requireWritable);
        if (working != null) Endings.choose(working, List.of(PictureFormat.PDF), PictureFormat::extension);
        gantt.requireUsable();
        Plan unlimited = plan(choice.load(terminal));
        if (front != null && !unlimited.hasFront())
            throw new InputException("--front needs two or three objectives, as in --objective makespan,flow-time");
        Yardstick yardstick = Yardstick.of(unlimited.instance(), unlimited.objective());
        Plan plan =
                yardstick.endingAtBound(unlimited.withLimits(limits.limits(unlimited.instance(), unlimited.method())));
        terminal.noteIfAlwaysZero(plan.instance(), plan.objective());

        PoorFit.of(plan.method(), plan.instance(), plan.settings())
                .ifPresent(fit -> terminal.note(fit.reason() + " Try --set " + PoorFit.REMEDY + "=on."));
        if (working != null)
            SafeFiles.write(
                    working, plan.method().family() == Method.Family.TREE ? TreePdf.of(plan) : WorkingPdf.of(plan));
        RunReport report = new RunReport(plan, yardstick);
        try (InterruptibleRun run = new InterruptibleRun(plan)) {
            Snapshot last = run.toEnd(snapshot -> {
                if (!json) terminal.note(report.progress(snapshot));
            });
            if (RuleOutcome.isUnfinished(plan, last)) terminal.note(report.whyUnfinished(last));
            boolean kept = terminal.deliverAll(outputs(report, last, run.finds()));
            if (last.failure() == null) doubtAbout(plan, last).ifPresent(terminal::note);
            if (last.failure() == null) return kept ? SwarmShopCommand.OK : SwarmShopCommand.BAD_INPUT;
            terminal.note("swarmshop: " + last.failure());
            return SwarmShopCommand.FAILED;
        }
    }

    /** About a user's own algorithm. Its trial runs come after the result, which they would delay and Ctrl-C would lose. */
    private static Optional<String> doubtAbout(Plan plan, Snapshot last) {
        return OwnAlgorithms.lastStallOf(plan.method())
                .or(() -> last.ending() == Ending.STOPPED ? Optional.empty() : OwnAlgorithms.ifNotRepeating(plan));
    }

    private Map<String, BooleanSupplier> outputs(RunReport report, Snapshot last, List<Snapshot> finds) {
        Plan plan = report.plan();
        Map<String, BooleanSupplier> outputs = new LinkedHashMap<>();
        outputs.put("the result", () -> {
            report.print(last, json, terminal);
            return true;
        });
        BiConsumer<@Nullable Path, Function<Path, SafeFiles.Content>> save = (file, content) -> {
            if (file != null) outputs.put(file.toString(), () -> terminal.keep(file, content.apply(file)));
        };
        save.accept(out, file -> contentOf(file, plan, last, finds));
        save.accept(
                front, file -> held(Csv.of(FrontReport.of(plan, last).table()).getBytes(UTF_8)));
        save.accept(gantt.file, file -> held(gantt.render(report.gantt(last))));
        return outputs;
    }

    private static SafeFiles.Content held(byte[] bytes) {
        return to -> to.write(bytes);
    }

    private static boolean isWorkspace(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(WorkspaceJson.EXTENSION);
    }

    private static SafeFiles.Content contentOf(Path file, Plan plan, Snapshot last, List<Snapshot> finds) {
        if (isWorkspace(file)) {
            Workspace workspace = new Workspace(plan, last.step(), plan.settings(), Optional.empty());
            Outcome outcome = Outcome.of(plan.instance(), last, finds, Optional.empty());
            return held(WorkspaceJson.write(new SavedWork(workspace, Optional.of(outcome)))
                    .getBytes(UTF_8));
        }
        SaveFormat format = SaveFormat.of(file);
        if (format != SaveFormat.JSON)
            return held(format.write(plan.instance(), last.best().schedule(plan.decoder())));
        return to -> {
            Writer text = new OutputStreamWriter(to, UTF_8);
            ResultJson.write(plan, last, text);
            text.flush();
        };
    }

    private Plan plan(Instance instance) {
        List<Objective> chosen =
                objectives.stream().map(Objective::byId).distinct().toList();
        Method method = Methods.require(
                AlgorithmFiles.named(
                        algorithm != null
                                ? algorithm
                                : chosen.size() > 1
                                        ? "nsga2"
                                        : Traits.of(instance).isScheduled() ? "dpso" : "pso",
                        Path.of(""),
                        OwnAlgorithms::compile),
                instance,
                chosen.size());
        Plan plan = Plan.of(instance, method)
                .withSettings(method.defaults(instance).with(values))
                .withSeed(seed)
                .withThreads(threads)
                .withSteering(new Steering(
                        Optional.ofNullable(start).map(file -> feasibleSchedule(instance, file)), List.of()));
        return chosen.isEmpty() ? plan : plan.withObjectives(chosen);
    }

    private static Schedule feasibleSchedule(Instance instance, Path file) {
        Schedule schedule = SaveFormat.readSchedule(instance, file);
        List<String> faults = Checker.faults(instance, schedule);
        if (faults.isEmpty()) return schedule;
        throw new InputException(file + " cannot be the start, as it is infeasible: " + faults.get(0)
                + (faults.size() > 1 ? "; check lists all " + faults.size() + " faults" : ""));
    }

    static final class ObjectiveIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Objective.values()).map(Objective::id).iterator();
        }
    }
}
