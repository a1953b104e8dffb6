package io.swarmshop.model;

import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Precedence;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.model.internal.Workshop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** By job: no step of it starts sooner. */
    private final long[] heads;

    private ShopBounds(Shop shop) {
        heads = shop.jobs().stream().mapToLong(Job::release).toArray();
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
                .mapToLong(job -> heads[job] + Arrays.stream(times[job]).sum())
                .toArray();
        if (shop.workshop().isReal()) finishAlone(finish);
        long[] value = new long[1];
        new ShopScorer(shop, List.of(objective)).score(jobs, jobs.length, finish, 0, value);
        return value[0];
    }

    /** Through the calendar, and after the jobs that each waits for, on machines that are never busy. */
    private void finishAlone(long[] finish) {
        Precedence precedence = Precedence.of(shop);
        Workshop workshop = shop.workshop();
        for (int job : precedence.order()) {
            for (int earlier : precedence.before(job)) heads[job] = Math.max(heads[job], finish[earlier]);
            finish[job] = heads[job];
            for (int step = 0; step < times[job].length; step++) {
                Optional<Fix> fix = workshop.fixOf(job, step);
                long ready = fix.map(Fix::start).orElse(Math.max(workshop.now(), finish[job]));
                finish[job] = shop.options(job, step).stream()
                        .filter(option -> fix.isEmpty() || fix.get().machine() == option.machine())
                        .mapToLong(option -> {
                            WorkingTime machine = shop.workingTime(option.machine());
                            return option.time() == 0
                                    ? ready
                                    : machine.end(machine.start(0, ready, 0, option.time()), option.time());
                        })
                        .min()
                        .orElseThrow();
            }
        }
    }

    /** When the machines of a pool can first have done so much work between them. */
    private long whenDone(BitSet pool, long work, long grain, long horizon) {
        long low = 0;
        for (long high = horizon / grain; low < high; ) {
            long middle = (low + high) / 2;
            if (pool.stream()
                            .mapToDouble(machine ->
                                    (double) shop.workingTime(machine).workUntil(middle * grain))
                            .sum()
                    >= (double) work) high = middle;
            else low = middle + 1;
        }
        return low * grain;
    }

    private long eachStageAlone() {
        long grain = shop.grain();
        long horizon = Feature.SHIFTS.isIn(shop) ? shop.horizon() : 0;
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
            if (horizon > 0)
                share = Math.max(
                        share,
                        whenDone(pool, visits.stream().mapToLong(Visit::time).sum(), grain, horizon));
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
        long[] tails = Precedence.of(shop).tails(shop);
        for (int job = 0; job < times.length; job++) {
            long head = heads[job];
            long tail = Arrays.stream(times[job]).sum() + tails[job];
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
