package io.swarmshop.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lower bounds for shops with fixed routes: each job alone, and each machine alone (Taillard 1993). */
final class ShopBounds {
    /** An operation with the least time that must pass before it and after it. */
    private record Visit(long head, long time, long tail) {}

    private ShopBounds() {}

    static long of(Shop shop, Objective objective) {
        long bound = eachJobAlone(shop, objective);
        if (objective != Objective.MAKESPAN) return bound;
        for (List<Visit> visits : visitsByMachine(shop)) bound = Math.max(bound, makespanOfOneMachine(visits));
        return bound;
    }

    private static long eachJobAlone(Shop shop, Objective objective) {
        long[] finish = shop.jobs().stream()
                .mapToLong(job -> job.release() + job.totalTime())
                .toArray();
        long[] value = new long[1];
        new ShopScorer(shop, List.of(objective))
                .score(IntStream.range(0, finish.length).toArray(), finish.length, finish, 0, value);
        return value[0];
    }

    private static long makespanOfOneMachine(List<Visit> visits) {
        return visits.stream().mapToLong(Visit::head).min().orElse(0)
                + visits.stream().mapToLong(Visit::time).sum()
                + visits.stream().mapToLong(Visit::tail).min().orElse(0);
    }

    private static List<List<Visit>> visitsByMachine(Shop shop) {
        List<List<Visit>> visits = Stream.<List<Visit>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
        for (Job job : shop.jobs()) {
            long head = job.release();
            long tail = job.totalTime();
            for (Job.Step step : job.route()) {
                tail -= step.time();
                visits.get(step.machine()).add(new Visit(head, step.time(), tail));
                head += step.time();
            }
        }
        return visits;
    }
}
