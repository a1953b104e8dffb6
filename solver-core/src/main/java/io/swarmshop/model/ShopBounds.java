package io.swarmshop.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Lower bounds for shops with fixed routes: each job alone, and each stage alone. With parallel machines and setups
 * they are LB1 and LB2 of Kurz and Askin (2004); without, Taillard's (1993).
 */
final class ShopBounds {
    private static final int MOST_POOLS = 40;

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
        Map<BitSet, List<Visit>> visitsByPool = visitsByPool();
        long bound = 0;
        for (BitSet pool : poolsToTry(visitsByPool)) {
            List<Visit> visits = pool.cardinality() == 1
                    ? visitsByPool.getOrDefault(pool, List.of())
                    : visitsByPool.entrySet().stream()
                            .filter(entry -> entry.getKey().stream().allMatch(pool::get))
                            .flatMap(entry -> entry.getValue().stream())
                            .toList();
            int units = Math.min(pool.stream().map(shop::units).sum(), visits.size());
            long load =
                    visits.stream().mapToLong(Visit::head).sorted().limit(units).sum()
                            + visits.stream().mapToLong(Visit::time).sum()
                            + pool.stream()
                                    .mapToLong(shop::unavoidableChangeovers)
                                    .sum();
            // The best makespan is a sum of the instance's times, so a share between two grains rounds up.
            long share = -Math.floorDiv(-load, units * grain) * grain;
            bound = Math.max(
                    bound, share + visits.stream().mapToLong(Visit::tail).min().orElseThrow());
        }
        return bound;
    }

    /** Every lone machine, the busiest of the choices, and all machines together if there is any choice. */
    private static List<BitSet> poolsToTry(Map<BitSet, List<Visit>> visits) {
        List<BitSet> pools = new ArrayList<>(
                visits.keySet().stream().filter(pool -> pool.cardinality() == 1).toList());
        if (pools.size() == visits.size()) return pools;
        visits.entrySet().stream()
                .filter(entry -> entry.getKey().cardinality() > 1)
                .sorted(Comparator.comparingInt(entry -> -entry.getValue().size()))
                .limit(MOST_POOLS)
                .forEach(entry -> pools.add(entry.getKey()));
        pools.add(visits.keySet().stream().collect(BitSet::new, BitSet::or, BitSet::or));
        return pools;
    }

    /** A pool is the machines that can do an operation. */
    private Map<BitSet, List<Visit>> visitsByPool() {
        Map<BitSet, List<Visit>> visits = new LinkedHashMap<>();
        for (int job = 0; job < times.length; job++) {
            long head = shop.jobs().get(job).release();
            long tail = Arrays.stream(times[job]).sum();
            for (int step = 0; step < times[job].length; step++) {
                long time = times[job][step];
                tail -= time;
                BitSet pool = new BitSet();
                shop.options(job, step).forEach(option -> pool.set(option.machine()));
                if (shop.visits(job, step))
                    visits.computeIfAbsent(pool, any -> new ArrayList<>()).add(new Visit(head, time, tail));
                head += time;
            }
        }
        return visits;
    }
}
