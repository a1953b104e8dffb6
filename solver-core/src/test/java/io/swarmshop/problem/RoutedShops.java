package io.swarmshop.problem;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.model.ShopScorer;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.openshop.OpenShop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Small job shops and open shops for tests, and their optima found without any decoder. */
public final class RoutedShops {
    private final Shop shop;
    private final ShopScorer scorer;
    private final int[] jobs;
    private final long[] jobFree;
    private final long[] machineFree;
    private final boolean[][] done;

    private RoutedShops(Shop shop, Objective objective) {
        this.shop = shop;
        scorer = new ShopScorer(shop, List.of(objective));
        jobs = IntStream.range(0, shop.jobCount()).toArray();
        jobFree = shop.jobs().stream().mapToLong(Job::release).toArray();
        machineFree = new long[shop.machineCount()];
        done = shop.jobs().stream().map(job -> new boolean[job.route().size()]).toArray(boolean[][]::new);
    }

    /** With zero times, dates and weights; a job shop's routes omit and revisit machines. */
    public static Shop draw(boolean open, int jobCount, int machines, long seed) {
        Dice dice = new Dice(seed);
        List<Job> jobs = new ArrayList<>();
        for (String name : Names.numbered("J", jobCount)) {
            List<Job.Step> route = IntStream.range(0, open ? machines : 1 + dice.below(machines + 1))
                    .mapToObj(step -> new Job.Step(
                            open ? step : dice.below(machines), dice.chance(0.2) ? 0 : 500 * dice.between(1, 12)))
                    .toList();
            jobs.add(new Job(
                    name, route, 1000 * dice.between(0, 3), 1000 * dice.between(0, 15), 500 * dice.between(0, 4)));
        }
        List<String> names = Names.numbered("M", machines);
        return open ? new OpenShop("drawn", names, jobs) : new JobShop("drawn", names, jobs);
    }

    /** Tries every sequence of the operations, starting each as early as it can. */
    static long optimum(Shop shop, Objective objective) {
        return new RoutedShops(shop, objective).bestCompletion(0);
    }

    private long bestCompletion(long work) {
        long best = Long.MAX_VALUE;
        for (int job : jobs) {
            for (int step = 0; step < done[job].length; step++) {
                boolean allowed = shop instanceof OpenShop || step == 0 || done[job][step - 1];
                if (allowed && !done[job][step]) best = Math.min(best, bestAfter(job, step, work));
            }
        }
        if (best < Long.MAX_VALUE) return best;
        long[] value = new long[1];
        scorer.score(jobs, jobs.length, jobFree, Arrays.stream(machineFree).sum() - work, value);
        return value[0];
    }

    private long bestAfter(int job, int step, long work) {
        Job.Step next = shop.jobs().get(job).route().get(step);
        long jobWasFree = jobFree[job];
        long machineWasFree = machineFree[next.machine()];
        jobFree[job] = Math.max(jobWasFree, machineWasFree) + next.time();
        machineFree[next.machine()] = jobFree[job];
        done[job][step] = true;
        long best = bestCompletion(work + next.time());
        done[job][step] = false;
        jobFree[job] = jobWasFree;
        machineFree[next.machine()] = machineWasFree;
        return best;
    }
}
