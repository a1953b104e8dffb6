package io.swarmshop.app.cli;

import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.run.Limits;
import io.swarmshop.search.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that end a run. */
final class LimitOptions {

    /** The default budget, in operations scheduled: a few seconds' worth. */
    private static final long DEFAULT_WORK = 800_000_000;
    /** Making a candidate costs about as much for each gene as scheduling it on this many more machines. */
    private static final int OVERHEAD_MACHINES = 20;

    /** A cross-dock also fits every shipment into its store. */
    private static final long WORK_PER_SHIPMENT = 30;

    /** A flexible job shop seeks a gap on each machine that can do a step. */
    private static final long WORK_PER_OPTION = 30;

    private static final long FEWEST_EVALUATIONS = 1_000;
    private static final long MOST_EVALUATIONS = 1_000_000;

    @Option(names = "--iterations", paramLabel = "N", description = "Stop after this many steps.")
    @Nullable
    Long iterations;

    @Option(names = "--evaluations", paramLabel = "N", description = "Stop after scoring this many candidates.")
    @Nullable
    Long evaluations;

    @Option(names = "--time", paramLabel = "TIME", description = "Stop after this long, such as 500ms, 10s or 2m.")
    @Nullable
    String time;

    @Option(
            names = "--stagnation",
            paramLabel = "N",
            description = "Stop after this many steps with no better schedule.")
    @Nullable
    Long stagnation;

    Limits limits(Instance instance, Method method) {
        Limits limits = Limits.NONE;
        if (iterations != null) limits = limits.withSteps(iterations);
        if (evaluations != null) limits = limits.withEvaluations(evaluations);
        if (time != null) limits = limits.withTime(Limits.parseTime(time));
        if (stagnation != null) limits = limits.withStagnation(stagnation);
        boolean given = iterations != null || evaluations != null || time != null || stagnation != null;
        if (!given && !method.isRepeatable()) return limits.withTime(Limits.SOLVER_TIME);
        // A rule ends by itself, and is of no use half done.
        return given || method.family() == Method.Family.RULE
                ? limits
                : limits.withEvaluations(defaultBudget(instance));
    }
    /** Counts evaluations and not seconds, so that the same command gives the same result on any computer. */
    private static long defaultBudget(Instance instance) {
        int genes = instance.decoder(instance.objectives(), Settings.NONE).size();
        long work = (long) genes * (instance.machineNames().size() + OVERHEAD_MACHINES);
        if (instance instanceof FlexibleJobShop shop)
            work += WORK_PER_OPTION
                    * shop.flexibleJobs().stream()
                            .flatMap(job -> job.steps().stream())
                            .mapToLong(List::size)
                            .sum();
        if (instance instanceof CrossDock crossDock)
            work += WORK_PER_SHIPMENT * crossDock.shipments().size();
        return Math.max(FEWEST_EVALUATIONS, Math.min(MOST_EVALUATIONS, DEFAULT_WORK / work));
    }
}
