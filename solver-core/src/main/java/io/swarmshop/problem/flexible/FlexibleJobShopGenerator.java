package io.swarmshop.problem.flexible;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.RandomJobs;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** Random flexible job shops in the style of Brandimarte (1993), with optional setups and breaks. */
public final class FlexibleJobShopGenerator implements Generator {
    private static final Parameter JOBS = RandomJobs.JOBS.withDefault(10);
    private static final Parameter MACHINES = RandomJobs.MACHINES.withDefault(6);
    private static final Parameter MAX_TIME = RandomJobs.MAX_TIME.withDefault(20);
    private static final Parameter STEPS = Parameter.whole("steps", "Steps a job", 1, 1000, 5)
            .withHelp("With one step a job, it is unrelated parallel machines.");
    private static final Parameter CHOICES = Parameter.whole("choices", "Most choices", 1, 100, 3)
            .withHelp("Each step can be done on from one to this many machines.");
    private static final Parameter DUE_DATES = Parameter.toggle("due-dates", "Due dates", true)
            .withHelp("Gives every job a due date, so that tardiness can be minimised.");
    private static final Parameter DUE_FACTOR = Parameter.number("due-factor", "Due date factor", 1, 10, 1.5)
            .withHelp("A job is due at this many times its shortest total time, so higher is easier to meet.");
    private static final Parameter FAMILIES = Parameter.whole("families", "Families", 0, 100, 0)
            .withHelp("With two or more, a machine needs a setup at each change of family.")
            .foldedAway();
    private static final Parameter MIN_SETUP =
            RandomJobs.MIN_SETUP.withDefault(1).foldedAway();
    private static final Parameter MAX_SETUP =
            RandomJobs.MAX_SETUP.withDefault(10).foldedAway();
    private static final Parameter BREAKS = Parameter.whole("breaks", "Breaks a machine", 0, 100, 0)
            .withHelp("Each machine stops this often, for half the longest time.")
            .foldedAway();

    @Override
    public Problem problem() {
        return Problem.FLEXIBLE_JOB_SHOP;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                JOBS,
                MACHINES,
                STEPS,
                CHOICES,
                RandomJobs.MIN_TIME,
                MAX_TIME,
                DUE_DATES,
                DUE_FACTOR,
                FAMILIES,
                MIN_SETUP,
                MAX_SETUP,
                BREAKS);
    }

    @Override
    public FlexibleJobShop generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        int machines = settings.whole(MACHINES);
        int families = settings.whole(FAMILIES);
        SizeLimits.require(
                settings.whole(JOBS),
                machines,
                (long) settings.whole(JOBS) * settings.whole(STEPS) * Math.min(machines, settings.whole(CHOICES)));
        SizeLimits.requireSetups((long) machines * families * families);
        List<FlexibleJob> jobs = Names.numbered("J", settings.whole(JOBS)).stream()
                .map(name -> job(name, settings, dice))
                .toList();
        long load = jobs.stream().mapToLong(job -> job.job().totalTime()).sum() / machines;
        LongSupplier setup = RandomJobs.uniformTicks(MIN_SETUP, MAX_SETUP, settings, dice);
        return new FlexibleJobShop(
                "flexible-" + jobs.size() + "x" + machines + "-seed" + seed,
                Names.numbered("M", machines).stream()
                        .map(name -> new FlexibleJobShop.Machine(
                                name,
                                families < 2
                                        ? Setups.NONE
                                        : new Setups(Setups.drawMatrix(families, setup), new long[0]),
                                breaks(load, settings, dice)))
                        .toList(),
                jobs,
                Names.numbered("F", families));
    }

    private static FlexibleJob job(String name, Settings settings, Dice dice) {
        LongSupplier time = RandomJobs.uniformTicks(RandomJobs.MIN_TIME, MAX_TIME, settings, dice);
        FlexibleJob plain = FlexibleJob.of(
                name,
                Stream.generate(() -> Arrays.stream(dice.permutation(settings.whole(MACHINES)))
                                .limit(1L + dice.below(settings.whole(CHOICES)))
                                .sorted()
                                .mapToObj(machine -> new Job.Step(machine, time.getAsLong()))
                                .toList())
                        .limit(settings.whole(STEPS))
                        .toList());
        long due = settings.isOn(DUE_DATES)
                ? Math.round(settings.number(DUE_FACTOR) * (double) plain.job().totalTime())
                : Job.NEVER_DUE;
        return new FlexibleJob(plain.job().withDue(due), plain.steps(), dice.below(settings.whole(FAMILIES)));
    }

    /** About evenly spread over a machine's mean load. */
    private static Breaks breaks(long load, Settings settings, Dice dice) {
        long apart = Math.max(settings.whole(MAX_TIME), load / Ticks.PER_UNIT / (settings.whole(BREAKS) + 1));
        List<Breaks.Span> spans = new ArrayList<>();
        for (long free = 0; spans.size() < settings.whole(BREAKS); ) {
            long from = free + dice.between(apart / 2, 3 * apart / 2);
            free = from + Math.max(1, settings.whole(MAX_TIME) / 2);
            spans.add(new Breaks.Span(Ticks.of(from), Ticks.of(free)));
        }
        return new Breaks(spans);
    }
}
