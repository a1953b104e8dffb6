package io.swarmshop.app.cli;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.common.InputException;
import io.swarmshop.io.ResultJson;
import io.swarmshop.io.SafeFiles;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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

    @Option(names = "--algorithm", paramLabel = "ID", description = "See list algorithms. Default: ${DEFAULT-VALUE}.")
    String algorithm = "dpso";

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "Set one of the algorithm's parameters.")
    Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = "--objective",
            paramLabel = "ID",
            split = ",",
            completionCandidates = ObjectiveIds.class,
            description = "What to minimise: ${COMPLETION-CANDIDATES}. Default: the first that applies.")
    List<String> objectives = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same run. Default: 1.")
    long seed = 1;

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Changes the speed, never the result. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print the result as JSON, and show no progress.")
    boolean json;

    @Option(names = "--out", paramLabel = "FILE.json", description = "Also save the result as JSON.")
    @Nullable
    Path out;

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (out != null) Terminal.requireJson(out);
        Plan unlimited = plan(choice.load(terminal));
        Yardstick yardstick = Yardstick.of(unlimited.instance(), unlimited.objective());
        Plan plan = unlimited.withLimits(
                limits.limits(unlimited.instance(), unlimited.method()).withTarget(yardstick.lowerBound()));
        if (plan.instance().isAlwaysZero(plan.objective()))
            terminal.note(plan.instance().name() + " has no due dates, so every schedule has "
                    + plan.objective().id() + " 0");
        RunReport report = new RunReport(plan, yardstick);
        try (InterruptibleRun run = new InterruptibleRun(plan)) {
            Snapshot last = run.toEnd(snapshot -> {
                if (!json) terminal.note(report.progress(snapshot));
            });
            try {
                terminal.print(json ? ResultJson.write(plan, last) : report.summary(last));
            } finally {
                if (out != null) SafeFiles.write(out, ResultJson.write(plan, last));
            }
            if (last.failure() == null) return SwarmShopCommand.OK;
            terminal.note("swarmshop: " + last.failure());
            return SwarmShopCommand.FAILED;
        }
    }

    private Plan plan(Instance instance) {
        Method method = Methods.byId(algorithm);
        if (!method.suits(instance))
            throw new InputException(method.id() + " does not suit " + instance.name() + "; choose from "
                    + Methods.suiting(instance).stream().map(Method::id).collect(Collectors.joining(", ")));
        List<Objective> chosen =
                objectives.stream().map(Objective::byId).distinct().toList();
        if (chosen.size() > 1) throw new InputException(method.id() + " minimises one objective at a time");
        Plan plan = Plan.of(instance, method)
                .withSettings(method.defaults(instance).with(values))
                .withSeed(seed)
                .withThreads(threads);
        return chosen.isEmpty() ? plan : plan.withObjectives(chosen);
    }

    static final class ObjectiveIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Objective.values()).map(Objective::id).iterator();
        }
    }
}
