package io.swarmshop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lower bounds for shops with fixed routes: each job alone, and each stage alone. With parallel machines and setups
 * they are LB1 and LB2 of Kurz and Askin (2004); without, Taillard's (1993).
 */
final class ShopBounds {
    /** An operation with the least time that must pass before it and after it. */
    private record Visit(long head, long time, long tail) {}

    private final Shop shop;

    /** By job and step: how long the operation holds up its job, at the least. */
    private final long[][] times;

    private ShopBounds(Shop shop) {
        this.shop = shop;
        times = shop.times();
        for (int job = 0; job < times.length; job++) {
            for (int step = 0; step < times[job].length; step++) times[job][step] += shop.unavoidableSetup(job, step);
        }
    }

    static long of(Shop shop, Objective objective) {
        ShopBounds bounds = new ShopBounds(shop);
        long bound = bounds.eachJobAlone(objective);
        return objective == Objective.MAKESPAN ? Math.max(bound, bounds.eachStageAlone()) : bound;
    }

    private long eachJobAlone(Objective objective) {
        int[] jobs = IntStream.range(0, times.length).toArray();
        long[] finish = Arrays.stream(jobs)
                .mapToLong(job -> shop.jobs().get(job).release()
                        + Arrays.stream(times[job]).sum())
                .toArray();
        long[] value = new long[1];
        new ShopScorer(shop, List.of(objective)).score(jobs, jobs.length, finish, 0, value);
        return value[0];
    }

    private long eachStageAlone() {
        long grain = shop.grain();
        List<List<Visit>> visitsByMachine = visitsByMachine();
        long bound = 0;
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            List<Visit> visits = visitsByMachine.get(machine);
            if (visits.isEmpty()) continue;
            int units = Math.min(shop.units(machine), visits.size());
            long load =
                    visits.stream().mapToLong(Visit::head).sorted().limit(units).sum()
                            + visits.stream().mapToLong(Visit::time).sum()
                            + shop.unavoidableChangeovers(machine);
            // The best makespan is a sum of the instance's times, so a share between two grains rounds up.
            long share = -Math.floorDiv(-load, units * grain) * grain;
            bound = Math.max(
                    bound, share + visits.stream().mapToLong(Visit::tail).min().orElseThrow());
        }
        return bound;
    }

    private List<List<Visit>> visitsByMachine() {
        List<List<Visit>> visits = Stream.<List<Visit>>generate(ArrayList::new)
                .limit(shop.machineCount())
                .toList();
        for (int job = 0; job < times.length; job++) {
            long head = shop.jobs().get(job).release();
            long tail = Arrays.stream(times[job]).sum();
            for (int step = 0; step < times[job].length; step++) {
                long time = times[job][step];
                tail -= time;
                if (shop.visits(job, step))
                    visits.get(shop.jobs().get(job).route().get(step).machine()).add(new Visit(head, time, tail));
                head += time;
            }
        }
        return visits;
    }
}
