package io.swarmshop.tree.internal;

import io.swarmshop.check.Checker;
import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.edit.TypedOrder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Shops that are small enough to try every order. Some times are 0, and some jobs have no due date. */
public final class SmallShops {
    private SmallShops() {}

    public static Shop draw(String kind, int jobCount, int machines, int seed) {
        Dice dice = new Dice(seed);
        List<Job> jobs = Names.numbered("J", jobCount).stream()
                .map(name -> {
                    int[] route = kind.equals("job shop")
                            ? dice.permutation(machines)
                            : IntStream.range(0, machines).toArray();
                    Job job = Job.of(
                                    name,
                                    Arrays.stream(route)
                                            .mapToObj(machine -> new Job.Step(machine, 500L * dice.below(16)))
                                            .toList())
                            .withWeight(Ticks.of(dice.between(1, 4)));
                    return (name.equals("J2") ? job : job.withDue(Ticks.of(dice.between(2, 22))))
                            .withRelease(kind.equals("flow shop") ? 0 : Ticks.of(dice.below(9)));
                })
                .toList();
        List<String> names = Names.numbered("M", machines);
        return switch (kind) {
            case "job shop" -> new JobShop(kind, names, jobs);
            case "parallel" ->
                new FlexibleJobShop(
                        kind,
                        names,
                        jobs.stream()
                                .map(job -> new FlexibleJob(job, List.of(job.route()), 0))
                                .toList());
            default ->
                new FlowShop(
                        kind,
                        names,
                        jobs,
                        kind.equals("blocking") ? OptionalInt.of(0) : OptionalInt.empty(),
                        kind.equals("no wait"));
        };
    }

    /** Over every order of a flow shop's jobs, or of a job shop's operations. */
    public static long optimum(Shop shop, Objective objective) {
        return best(
                shop,
                objective,
                new ArrayList<>(),
                shop.jobs().stream()
                        .mapToInt(job -> shop.hasOwnRoutes() ? job.route().size() : 1)
                        .toArray());
    }

    private static long best(Shop shop, Objective objective, List<String> order, int[] left) {
        long best = Long.MAX_VALUE;
        for (int job = 0; job < left.length; job++) {
            if (left[job] == 0) continue;
            left[job]--;
            order.add(shop.jobNames().get(job));
            best = Math.min(best, best(shop, objective, order, left));
            order.remove(order.size() - 1);
            left[job]++;
        }
        return best < Long.MAX_VALUE
                ? best
                : Checker.measure(shop, TypedOrder.schedule(shop, String.join(" ", order)))
                        .get(objective);
    }
}
