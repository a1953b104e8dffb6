package io.swarmshop.benchmarks;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.catalogue.Generators;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** How much a step's time and allocation grow when the jobs, or the population, grow tenfold. */
final class Scaling {
    private static final long NANOS_A_ROUND = 400_000_000;
    private static final int ROUNDS = 4;

    private record Cost(double nanos, double bytes) {}

    private Scaling() {}

    static void print() {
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
