package io.swarmshop.benchmarks;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** {@code best} against {@code exact}, on every problem and objective at a small and a large size. */
final class Rivalry {
    private static final List<String> INSTANCES = List.of(
            "flow-shop:jobs=12+machines=5+due-dates=on:21",
            "flow-shop:jobs=50+machines=10+due-dates=on:22",
            "rolling-mill",
            "flow-shop:jobs=40+machines=8+no-wait=on:22",
            "sign-maker",
            "flexible-job-shop:jobs=20+families=3+breaks=1:22",
            "circuit-boards",
            "flow-cell:LSU1010:22",
            "flexible-line:jobs=10+stages=4:21",
            "flexible-line:jobs=30+stages=4:22",
            "job-shop:jobs=10+machines=6:21",
            "job-shop:jobs=30+machines=10+due-factor=3:22",
            "open-shop:jobs=6+machines=6+due-factor=1.1:21",
            "open-shop:jobs=20+machines=10:22",
            "setup-coordination:10x10-0.2:21",
            "setup-coordination:30x30-0.2:22",
            "cross-dock:12x4:21",
            "cross-dock:40x8:22");

    private Rivalry() {}

    /** {@code pattern} narrows the cases by "instance objective". */
    static void print(String time, String pattern) {
        for (String name : INSTANCES) {
            Instance instance = Rows.load(name);
            for (Objective objective : instance.objectives()) {
                if (instance.isAlwaysZero(objective)
                        || !Pattern.compile(pattern)
                                .matcher(name + " " + objective.id())
                                .find()) continue;
                long best = valueOf("best", instance, objective, time);
                long exact = valueOf("exact", instance, objective, time);
                System.out.printf(
                        Locale.ROOT,
                        "%-48s %-20s best %10s  exact %10s  %+7.2f %%%n",
                        name,
                        objective.id(),
                        objective.format(best),
                        objective.format(exact),
                        100.0 * (double) (best - exact) / (double) Math.max(1, Math.abs(exact)));
            }
        }
    }

    private static long valueOf(String method, Instance instance, Objective objective, String time) {
        return Quality.solve(Plan.of(instance, Methods.byId(method))
                        .withObjectives(List.of(objective))
                        .withLimits(Limits.NONE
                                .withTime(Limits.parseTime(time))
                                .withTarget(instance.lowerBound(objective))))
                .best()
                .value();
    }
}
