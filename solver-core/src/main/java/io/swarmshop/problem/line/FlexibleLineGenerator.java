package io.swarmshop.problem.line;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.RandomJobs;
import io.swarmshop.model.Setups;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Random lines as in Amiri (2015, Table 3.1), and hybrid flow shops as in Carlier and Néron (2000). */
public final class FlexibleLineGenerator implements Generator {
    enum Bottleneck {
        NONE,
        FIRST_STAGE,
        MIDDLE_STAGE
    }

    private static final Parameter JOBS = RandomJobs.JOBS.withDefault(30);
    private static final Parameter STAGES =
            Parameter.whole("stages", "Stages", 1, 100, 4).withSymbol("k").withHelp("More stages make a longer line.");
    private static final Parameter MIN_UNITS = Parameter.whole("min-units", "Fewest machines", 1, 100, 1)
            .withHelp("No stage has fewer parallel machines than this.");
    private static final Parameter MAX_UNITS = Parameter.whole("max-units", "Most machines", 1, 100, 4)
            .withHelp("No stage has more parallel machines than this.");
    private static final Parameter SKIPPING = Parameter.number("skipping", "Chance of skipping", 0, 0.9, 0.05)
            .withHelp("Higher lets more jobs skip a stage. Each visits at least one.");
    private static final Parameter MIN_TIME =
            RandomJobs.MIN_TIME.withDefault(20).foldedAway();
    private static final Parameter MAX_TIME =
            RandomJobs.MAX_TIME.withDefault(100).foldedAway();
    private static final Parameter MIN_SETUP =
            RandomJobs.MIN_SETUP.withDefault(12).foldedAway();
    private static final Parameter MAX_SETUP =
            RandomJobs.MAX_SETUP.withDefault(24).foldedAway();
    private static final Parameter BOTTLENECK = Parameter.choice("bottleneck", "Bottleneck", Bottleneck.NONE)
            .withHelp("Gives one stage a number of machines of its own.")
            .foldedAway();
    private static final Parameter BOTTLENECK_UNITS = Parameter.whole("bottleneck-units", "Machines there", 1, 100, 1)
            .withHelp("The number of machines at the bottleneck.")
            .foldedAway();

    @Override
    public Problem problem() {
        return Problem.FLEXIBLE_LINE;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                JOBS,
                STAGES,
                MIN_UNITS,
                MAX_UNITS,
                SKIPPING,
                MIN_TIME,
                MAX_TIME,
                MIN_SETUP,
                MAX_SETUP,
                BOTTLENECK,
                BOTTLENECK_UNITS);
    }

    @Override
    public Map<String, Map<String, ?>> presets() {
        Map<String, Map<String, ?>> presets = new LinkedHashMap<>();
        for (int jobs : new int[] {10, 15}) {
            for (int stages : new int[] {5, 10}) addCarlierNeron(presets, jobs, stages);
        }
        for (int jobs : new int[] {30, 100}) {
            for (int stages : new int[] {2, 4, 8}) addAmiri(presets, jobs, stages);
        }
        return presets;
    }

    private static void addCarlierNeron(Map<String, Map<String, ?>> presets, int jobs, int stages) {
        String[] bottlenecks = {"middle-stage", "first-stage", "middle-stage", "none"};
        for (int layout = 0; layout < bottlenecks.length; layout++) {
            presets.put(
                    "j" + jobs + "c" + stages + "abcd".charAt(layout),
                    Map.ofEntries(
                            Map.entry("jobs", jobs),
                            Map.entry("stages", stages),
                            Map.entry("min-units", 3),
                            Map.entry("max-units", 3),
                            Map.entry("skipping", 0),
                            Map.entry("min-time", 3),
                            Map.entry("max-time", 15),
                            Map.entry("min-setup", 0),
                            Map.entry("max-setup", 0),
                            Map.entry("bottleneck", bottlenecks[layout]),
                            Map.entry("bottleneck-units", layout == 2 ? 2 : 1)));
        }
    }

    private static void addAmiri(Map<String, Map<String, ?>> presets, int jobs, int stages) {
        for (int[] units : new int[][] {{1, 1}, {2, 2}, {10, 10}, {1, 4}, {1, 10}}) {
            for (int[] times : new int[][] {{50, 70}, {20, 100}}) {
                for (int percent : new int[] {0, 5, 40}) {
                    String machines = units[0] == units[1] ? "" + units[0] : units[0] + "to" + units[1];
                    presets.put(
                            "amiri-" + jobs + "x" + stages + "-m" + machines + "-p" + times[0] + "to" + times[1]
                                    + "-skip" + percent,
                            Map.of(
                                    "jobs",
                                    jobs,
                                    "stages",
                                    stages,
                                    "min-units",
                                    units[0],
                                    "max-units",
                                    units[1],
                                    "min-time",
                                    times[0],
                                    "max-time",
                                    times[1],
                                    "skipping",
                                    percent / 100.0));
                }
            }
        }
    }

    @Override
    public FlexibleLine generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        int jobCount = settings.whole(JOBS);
        int stages = settings.whole(STAGES);
        boolean hasSetups = settings.whole(MAX_SETUP) > 0;
        if (hasSetups) SizeLimits.requireSetups((long) jobCount * jobCount * stages);
        List<Integer> units = drawUnits(stages, settings, dice);
        List<Job> jobs =
                RandomJobs.draw(jobCount, stages, RandomJobs.uniformTicks(MIN_TIME, MAX_TIME, settings, dice)).stream()
                        .map(job -> skipping(job, settings.number(SKIPPING), dice))
                        .toList();
        LongSupplier setup = RandomJobs.uniformTicks(MIN_SETUP, MAX_SETUP, settings, dice);
        List<Setups> setups = Stream.generate(() -> hasSetups
                        ? new Setups(
                                Setups.drawMatrix(jobCount, setup),
                                LongStream.generate(setup).limit(jobCount).toArray())
                        : Setups.NONE)
                .limit(stages)
                .toList();
        return new FlexibleLine(
                "line-" + jobCount + "x" + stages + "-seed" + seed, Names.numbered("S", stages), units, jobs, setups);
    }

    private static List<Integer> drawUnits(int stages, Settings settings, Dice dice) {
        LongSupplier count = RandomJobs.uniform(MIN_UNITS, MAX_UNITS, settings, dice);
        int bottleneck =
                switch (settings.choice(BOTTLENECK, Bottleneck.class)) {
                    case NONE -> -1;
                    case FIRST_STAGE -> 0;
                    case MIDDLE_STAGE -> (stages - 1) / 2;
                };
        return IntStream.range(0, stages)
                .mapToObj(stage -> stage == bottleneck ? settings.whole(BOTTLENECK_UNITS) : (int) count.getAsLong())
                .toList();
    }

    /** A job that would skip every stage keeps one. */
    private static Job skipping(Job job, double chance, Dice dice) {
        long[] times = job.route().stream()
                .mapToLong(step -> dice.chance(chance) ? 0 : step.time())
                .toArray();
        if (Arrays.stream(times).allMatch(time -> time == 0)) {
            int kept = dice.below(times.length);
            times[kept] = job.time(kept);
        }
        return Job.withTimes(job.name(), times);
    }
}
