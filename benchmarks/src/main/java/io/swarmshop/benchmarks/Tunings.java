package io.swarmshop.benchmarks;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ranks;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Source;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Search;
import io.swarmshop.statistics.Significance;
import io.swarmshop.tuning.internal.Sampler;
import io.swarmshop.tuning.internal.Setting;
import io.swarmshop.tuning.internal.Tuner;
import io.swarmshop.tuning.internal.Tuning;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** What iterated racing gains on instances that it never saw, beside the defaults and as many runs spent on random settings. */
final class Tunings {
    private static final Limits BUDGET = Limits.NONE.withEvaluations(10_000);
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** Each random setting meets as many blocks as a racing one does before it can be dropped. */
    private static final int RUNS_A_RANDOM_SETTING = 5;

    private static final int SEEDS = 3;

    private Tunings() {}

    static void print(int runs, List<Problem> problems) throws IOException {
        for (Problem problem : problems) {
            // The first six are for tuning, and the other ten are held out.
            List<Source> row = Source.Generated.draws(
                    problem,
                    "",
                    problem == Problem.FLOW_SHOP
                            ? Map.of("jobs", "30", "machines", "10")
                            : Map.of("jobs", "8", "machines", "8"),
                    16);
            for (String id : List.of("pso", "dpso", "ga", "aco"))
                compare(Contender.of(Methods.byId(id), Map.of()), row.subList(0, 6), row.subList(6, 16), runs);
        }
    }

    private static void compare(Contender base, List<Source> seen, List<Source> heldOut, int runs) throws IOException {
        Tuning tuning = new Tuning(
                new Experiment("Tuning", "", seen, List.of(Objective.MAKESPAN), List.of(base), 1, BUDGET), runs, 1);
        Setting raced = new Tuner(tuning)
                .run(Files.createTempDirectory("tuning"), CORES)
                .orElseThrow()
                .advised();
        double[] defaults = means(base, heldOut);
        double[] tuned = means(raced.on(base), heldOut);
        double[] random = means(bestOfRandom(tuning).on(base), heldOut);
        System.out.printf(
                Locale.ROOT,
                "%-9s %-4s raced %+.2f %% (p %.3f), random settings %+.2f %% (p %.3f)%n",
                seen.get(0).load().problem().id(),
                base.method().id(),
                gain(defaults, tuned),
                Significance.wilcoxon(defaults, tuned).p(),
                gain(defaults, random),
                Significance.wilcoxon(defaults, random).p());
    }

    private static Setting bestOfRandom(Tuning tuning) {
        Sampler sampler = new Sampler(tuning.parameters(), new Dice(1));
        List<Instance> instances = tuning.experiment().instances().stream()
                .limit(RUNS_A_RANDOM_SETTING)
                .map(Source::load)
                .toList();
        List<Setting> settings = Stream.generate(sampler::anywhere)
                .limit(tuning.runs() / RUNS_A_RANDOM_SETTING)
                .toList();
        double[] totals = settings.parallelStream()
                .mapToDouble(each -> instances.stream()
                        .mapToDouble(instance -> Math.log(value(each.on(tuning.base()), instance, 1)))
                        .sum())
                .toArray();
        return settings.get(Ranks.ascending(totals.length, each -> totals[each])[0]);
    }

    private static double[] means(Contender contender, List<Source> sources) {
        return sources.parallelStream()
                .mapToDouble(source -> LongStream.rangeClosed(1, SEEDS)
                        .mapToDouble(seed -> value(contender, source.load(), seed))
                        .average()
                        .orElseThrow())
                .toArray();
    }

    private static double value(Contender contender, Instance instance, long seed) {
        return (double) Search.solve(contender.planFor(instance, List.of(Objective.MAKESPAN), seed, BUDGET))
                .best()
                .value();
    }

    private static double gain(double[] defaults, double[] other) {
        return IntStream.range(0, defaults.length)
                .mapToDouble(each -> 100 * (1 - other[each] / defaults[each]))
                .average()
                .orElseThrow();
    }
}
