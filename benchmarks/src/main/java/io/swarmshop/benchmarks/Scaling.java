package io.swarmshop.benchmarks;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How much an evaluation's time, and a step's time and allocation grow when the jobs, or the population, grow tenfold. */
final class Scaling {
    private static final long NANOS_A_ROUND = 400_000_000;
    private static final int ROUNDS = 4;
    private static final int ORDERS = 200;

    private record Cost(double nanos, double bytes) {}

    private Scaling() {}

    static void print() {
        printEvaluations();
        printSteps();
    }

    private static void printEvaluations() {
        System.out.println("one evaluation     jobs 20 to 200   100 to 1000");
        for (String shop : List.of(
                "job-shop:jobs=%d+machines=10:1",
                "open-shop:jobs=%d+machines=10:1",
                "flexible-job-shop:jobs=%d+machines=10+steps=10+choices=3+families=5+breaks=5:1")) {
            double[] nanos = IntStream.of(20, 200, 100, 1000)
                    .mapToDouble(jobs -> nanosOfEvaluation(Rows.load(String.format(Locale.ROOT, shop, jobs))))
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%-18s %14.1f %13.1f%n",
                    shop.replaceAll(":.*", ""),
                    nanos[1] / nanos[0],
                    nanos[3] / nanos[2]);
        }
    }

    /** The least of several rounds, on random orders. */
    private static double nanosOfEvaluation(Instance instance) {
        Decoder decoder = instance.decoder(instance.objectives().subList(0, 1), Settings.NONE);
        Dice dice = new Dice(1);
        List<int[]> orders = Stream.generate(() -> dice.permutation(decoder.size()))
                .limit(ORDERS)
                .toList();
        long[] values = new long[1];
        double least = Double.MAX_VALUE;
        for (int round = 0; round < ROUNDS; round++) {
            long began = System.nanoTime();
            int count = 0;
            while (System.nanoTime() - began < NANOS_A_ROUND)
                decoder.evaluate(orders.get(count++ % ORDERS), decoder.size(), values);
            least = Math.min(least, (double) (System.nanoTime() - began) / count);
        }
        return least;
    }

    private static void printSteps() {
        System.out.println("method  jobs 100 to 1000: time  memory  population 100 to 1000: time  memory");
        for (String id : List.of("pso", "dpso", "ga", "aco")) {
            Cost base = costOfStep(id, 100, 100);
            Cost jobs = costOfStep(id, 1000, 100);
            Cost population = costOfStep(id, 100, 1000);
            System.out.printf(
                    Locale.ROOT,
                    "%-6s  %22.1f  %6.1f  %28.1f  %6.1f%n",
                    id,
                    jobs.nanos() / base.nanos(),
                    jobs.bytes() / base.bytes(),
                    population.nanos() / base.nanos(),
                    population.bytes() / base.bytes());
        }
    }

    /** The least of several rounds, on 20 machines and one thread. */
    private static Cost costOfStep(String id, int jobs, int population) {
        Generator generator = Generators.of(Problem.FLOW_SHOP);
        Plan plan = Plan.of(
                generator.generate(Settings.of(generator.parameters()).with(Map.of("jobs", jobs, "machines", 20)), 1),
                Methods.byId(id));
        com.sun.management.ThreadMXBean thread = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        Cost least = new Cost(Double.MAX_VALUE, Double.MAX_VALUE);
        for (int round = 0; round < ROUNDS; round++) {
            try (Search search =
                    new Search(plan.withSettings(plan.settings().with("population", String.valueOf(population))))) {
                search.advance();
                long began = thread.getCurrentThreadCpuTime();
                long bytes = thread.getCurrentThreadAllocatedBytes();
                while (thread.getCurrentThreadCpuTime() - began < NANOS_A_ROUND && search.step() < 200)
                    search.advance();
                double steps = (double) search.step();
                least = new Cost(
                        Math.min(least.nanos(), (double) (thread.getCurrentThreadCpuTime() - began) / steps),
                        Math.min(least.bytes(), (double) (thread.getCurrentThreadAllocatedBytes() - bytes) / steps));
            }
        }
        return least;
    }
}
