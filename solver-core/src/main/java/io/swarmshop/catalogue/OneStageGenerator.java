package io.swarmshop.catalogue;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.RandomJobs;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One machine or identical parallel ones, with the due dates of Potts and Van Wassenhove (1985). */
record OneStageGenerator(boolean parallel) implements Generator {
    private static final Parameter JOBS = RandomJobs.JOBS.withDefault(10);
    private static final Parameter MACHINES = Parameter.whole("machines", "Machines", 2, SizeLimits.MAX_MACHINES, 3)
            .withSymbol("m")
            .withHelp("How many identical machines work side by side.");
    private static final Parameter MAX_TIME = RandomJobs.MAX_TIME.withDefault(20);
    private static final Parameter WEIGHT =
            Parameter.whole("max-weight", "Greatest weight", 1, 100, 5).withHelp("Weights run from 1 to this.");
    private static final Parameter RELEASES = Parameter.number("release-spread", "Release spread", 0, 2, 0)
            .withHelp("Jobs are released within this share of a machine's load. At 0, all are ready at once.");
    private static final Parameter TARDINESS = Parameter.number("tardiness-factor", "Tardiness factor", 0, 1, 0.4)
            .withSymbol("T")
            .withHelp("Higher makes the due dates earlier.");
    private static final Parameter DUE_RANGE = Parameter.number("due-range", "Due date range", 0, 2, 0.6)
            .withSymbol("R")
            .withHelp("Higher spreads the due dates further apart.");

    @Override
    public Problem problem() {
        return parallel ? Problem.FLEXIBLE_LINE : Problem.FLOW_SHOP;
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(JOBS, MACHINES, RandomJobs.MIN_TIME, MAX_TIME, WEIGHT, RELEASES, TARDINESS, DUE_RANGE)
                .filter(each -> parallel || !each.equals(MACHINES))
                .toList();
    }

    @Override
    public Instance generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        int machines = parallel ? settings.whole(MACHINES) : 1;
        List<Job> timed = RandomJobs.draw(
                settings.whole(JOBS), 1, RandomJobs.uniformTicks(RandomJobs.MIN_TIME, MAX_TIME, settings, dice));
        double load = (double) timed.stream().mapToLong(Job::totalTime).sum() / Ticks.PER_UNIT / machines;
        List<Job> jobs = new ArrayList<>();
        for (Job job : timed) {
            long release = Ticks.of(Math.round(load * settings.number(RELEASES) * dice.uniform()));
            long due = Ticks.of(Math.round(
                    load * (1 - settings.number(TARDINESS) + settings.number(DUE_RANGE) * dice.uniform(-0.5, 0.5))));
            jobs.add(new Job(
                    job.name(),
                    job.route(),
                    release,
                    Math.max(due, release + job.totalTime()),
                    Ticks.of(dice.between(1, settings.whole(WEIGHT)))));
        }
        return parallel
                ? FlexibleLine.hybrid(
                        "parallel-" + jobs.size() + "x" + machines + "-seed" + seed,
                        List.of("M"),
                        List.of(machines),
                        jobs)
                : new FlowShop("single-" + jobs.size() + "-seed" + seed, List.of("M1"), jobs);
    }
}
