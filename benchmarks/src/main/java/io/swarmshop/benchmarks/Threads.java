package io.swarmshop.benchmarks;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Search;
import io.swarmshop.run.Snapshot;
import java.util.List;
import java.util.Locale;

/** How much sooner two threads than one reach the same result, with local search on. */
final class Threads {
    private static final int STEPS = 15;
    private static final int ROUNDS = 3;

    private Threads() {}

    static void print() {
        for (String name : List.of("ta101", "ta41")) {
            for (String method : List.of("pso", "dpso", "ga", "aco")) {
                Plan usual = Plan.of(Rows.load(name), Methods.byId(method));
                Plan plan = usual.withSettings(usual.settings().with("local-search", "on"))
                        .withLimits(Limits.NONE.withSteps(STEPS));
                double alone = Double.MAX_VALUE;
                double paired = Double.MAX_VALUE;
                for (int round = 0; round < ROUNDS; round++) {
                    Snapshot one = Search.solve(plan);
                    Snapshot two = Search.solve(plan.withThreads(2));
                    if (!one.best().equals(two.best()))
                        throw new IllegalStateException("the threads changed the result");
                    alone = Math.min(alone, one.seconds());
                    paired = Math.min(paired, two.seconds());
                }
                System.out.printf(Locale.ROOT, "%-6s %-5s %.2f times as fast%n", name, method, alone / paired);
            }
        }
    }
}
