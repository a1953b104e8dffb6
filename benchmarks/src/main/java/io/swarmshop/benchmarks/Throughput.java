package io.swarmshop.benchmarks;

import io.jenetics.EnumGene;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import io.swarmshop.statistics.Significance;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;

/** Evaluations a second on a 100 x 20 flow shop: our GA on one thread and on two, and a Jenetics GA of the same size. */
final class Throughput {
    private static final Duration ROUND = Duration.ofSeconds(1);
    private static final int ROUNDS = 7;

    private Throughput() {}

    static void print() {
        Instance shop = Catalogue.find("ta081").orElseThrow().load();
        System.out.println("population  jenetics  ga, 1 thread  ga, 2 threads  ga / jenetics  2 threads / 1");
        for (int population : new int[] {80, 1000}) {
            double[][] rates = new double[3][ROUNDS];
            // Taking turns lets all three share the machine's moods, and the median drops the warm-up.
            for (int round = 0; round < ROUNDS; round++) {
                rates[0][round] = jenetics(shop, population);
                rates[1][round] = ours(shop, population, 1);
                rates[2][round] = ours(shop, population, 2);
            }
            double[] median = Stream.of(rates)
                    .mapToDouble(each -> Significance.quantile(each, 0.5))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%10d  %,8.0f  %,12.0f  %,13.0f  %13.1f  %13.2f%n",
                    population,
                    median[0],
                    median[1],
                    median[2],
                    median[1] / median[0],
                    median[2] / median[1]);
        }
    }

    private static double ours(Instance shop, int population, int threads) {
        Plan plan = Plan.of(shop, Methods.byId("ga"));
        Snapshot last = Search.solve(plan.withSettings(plan.settings().with("population", String.valueOf(population)))
                .withThreads(threads)
                .withLimits(Limits.NONE.withTime(ROUND)));
        return (double) last.evaluations() / last.seconds();
    }

    /** On one thread, with the alterers of the library's own travelling salesman example, and our plain recurrence as its fitness. */
    private static double jenetics(Instance shop, int population) {
        Decoder decoder = shop.decoder(List.of(Objective.MAKESPAN), Settings.NONE);
        long[] value = new long[1];
        AtomicLong evaluations = new AtomicLong();
        Function<int[], Long> makespan = order -> {
            evaluations.incrementAndGet();
            decoder.evaluate(order, order.length, value);
            return value[0];
        };
        Engine<EnumGene<Integer>, Long> engine = Engine.builder(makespan, Codecs.ofPermutation(decoder.size()))
                .minimizing()
                .populationSize(population)
                .alterers(new SwapMutator<>(0.2), new PartiallyMatchedCrossover<>(0.35))
                .executor(Runnable::run)
                .build();
        long began = System.nanoTime();
        engine.stream().limit(io.jenetics.engine.Limits.byExecutionTime(ROUND)).forEach(generation -> {});
        return (double) evaluations.get() / ((double) (System.nanoTime() - began) / 1e9);
    }
}
