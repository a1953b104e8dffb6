package io.swarmshop.problem;

import io.swarmshop.catalogue.Generators;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.flowshop.RandomFlowShops;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.openshop.OpenShop;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Small instances of every problem, with zero times, release dates, uneven setups and revisited machines. */
public final class AwkwardInstances {
    private AwkwardInstances() {}

    public static Instance draw(Problem problem, Dice dice) {
        return draw(problem, 1 + dice.below(6), 1 + dice.below(4), dice);
    }

    public static Instance draw(Problem problem, int jobs, int machines, Dice dice) {
        FlowShop base = RandomFlowShops.draw(jobs, machines, dice.below(Integer.MAX_VALUE));
        List<String> names = base.machineNames();
        return switch (problem) {
            case FUNCTION -> throw new IllegalArgumentException("a function has no jobs");
            case FLOW_SHOP ->
                dice.chance(0.25)
                        ? new FlowShop("random", names, base.jobs(), OptionalInt.empty(), true)
                        : new FlowShop(
                                "random",
                                names,
                                base.jobs(),
                                dice.chance(0.3) ? OptionalInt.empty() : OptionalInt.of(dice.below(3)));
            case FLOW_CELL ->
                new FlowCell(
                        "random",
                        names,
                        base.jobs(),
                        Names.numbered("F", 3),
                        IntStream.generate(() -> dice.below(3)).limit(jobs).toArray(),
                        setups(3, machines, dice));
            case FLEXIBLE_LINE ->
                new FlexibleLine(
                        "random",
                        names,
                        Stream.generate(() -> 1 + dice.below(3)).limit(machines).toList(),
                        base.jobs(),
                        setups(jobs, machines, dice));
            case JOB_SHOP ->
                new JobShop(
                        "random",
                        names,
                        base.jobs().stream()
                                .map(job -> new Job(
                                        job.name(),
                                        job.route().stream()
                                                .map(step -> new Job.Step(dice.below(machines), step.time()))
                                                .toList(),
                                        job.release(),
                                        job.due(),
                                        job.weight()))
                                .toList());
            case FLEXIBLE_JOB_SHOP -> flexible(base, dice);
            case OPEN_SHOP -> new OpenShop("random", names, base.jobs());
            case SETUP_COORDINATION, CROSS_DOCK ->
                Generators.of(problem)
                        .generate(Settings.of(Generators.of(problem).parameters()), dice.below(1000));
        };
    }

    /** A third have neither setups nor breaks, which gives them moves of their own. */
    private static FlexibleJobShop flexible(FlowShop base, Dice dice) {
        int machines = base.machineCount();
        boolean plain = dice.chance(0.33);
        Iterator<Setups> setups = setups(2, machines, dice).iterator();
        return new FlexibleJobShop(
                "random",
                base.machineNames().stream()
                        .map(name -> plain
                                ? FlexibleJobShop.Machine.plain(name)
                                : new FlexibleJobShop.Machine(
                                        name,
                                        setups.next(),
                                        new Breaks(LongStream.range(0, dice.below(3))
                                                .mapToObj(k -> new Breaks.Span(
                                                        9000 * k + 3000L * dice.below(2),
                                                        9000 * k + dice.between(4000, 9000)))
                                                .toList())))
                        .toList(),
                base.jobs().stream()
                        .map(job -> new FlexibleJob(
                                job,
                                job.route().stream()
                                        .map(step -> Arrays.stream(dice.permutation(machines))
                                                .limit(1L + dice.below(2))
                                                .mapToObj(machine -> new Job.Step(
                                                        machine,
                                                        dice.chance(0.5) ? step.time() : dice.between(1, 9000)))
                                                .toList())
                                        .toList(),
                                dice.below(2)))
                        .toList(),
                Names.numbered("F", 2));
    }

    private static List<Setups> setups(int size, int machines, Dice dice) {
        LongSupplier time = () -> dice.chance(0.2) ? 0 : dice.between(1, 9000);
        return Stream.generate(() -> new Setups(
                        Setups.drawMatrix(size, time),
                        LongStream.generate(time)
                                .limit(dice.chance(0.5) ? size : 0)
                                .toArray()))
                .limit(machines)
                .toList();
    }
}
