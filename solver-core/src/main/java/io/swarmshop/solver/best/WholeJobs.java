package io.swarmshop.solver.best;

import io.swarmshop.common.Ranks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.ShopScorer;
import io.swarmshop.model.internal.Precedence;
import io.swarmshop.moves.internal.AdaptiveTemperature;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Annealing on the priorities of whole jobs, where genes are operations. Sums over jobs reward taking the jobs through
 * one by one, and moves of single operations would need ages to get there.
 */
final class WholeJobs {
    private static final int CYCLE_A_JOB = 100;
    private static final int GUESSES_A_JOB = 1_000;
    private static final double HOT = 0.05;
    private static final double COLD = 0.002;

    private final Shop shop;
    private final Schedule start;
    private final Decoder decoder;
    private final SearchThread worker;
    private final int[][] genesOfJob;
    private final int[] genes;
    private final long[] values = new long[1];

    private final ShopScorer scorer;

    /** By job and machine. */
    private final long[][] work;

    /** By job: its finish if it never waited. */
    private final long[] alone;

    private final long[] loads;
    private final long[] finishes;

    /** {@code settings} are those of its own decoder. */
    WholeJobs(Shop shop, Objective objective, Settings settings, Schedule start, SearchThread worker) {
        this.start = start;
        scorer = new ShopScorer(shop, List.of(objective));
        loads = new long[shop.machineCount()];
        finishes = new long[shop.jobCount()];
        alone = shop.jobs().stream()
                .mapToLong(job -> job.release() + job.totalTime())
                .toArray();
        work = new long[finishes.length][loads.length];
        for (int job = 0; job < work.length; job++) {
            for (Job.Step step : shop.jobs().get(job).route()) work[job][step.machine()] += step.time();
        }
        this.shop = shop;
        decoder = shop.decoder(List.of(objective), settings);
        this.worker = worker;
        genes = new int[decoder.size()];
        genesOfJob = IntStream.range(0, genes.length)
                .boxed()
                .collect(Collectors.groupingBy(decoder::jobOf, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> own.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    void run() {

        int[] jobs = firstOrders().min(Comparator.comparingLong(this::score)).orElseThrow();
        int[] balanced = annealOnce(
                jobs,
                this::scoreByLoads,
                new AdaptiveTemperature(HOT, COLD, (long) GUESSES_A_JOB * shop.jobCount(), worker.dice()));

        if (score(balanced) < score(jobs)) jobs = balanced;
        AdaptiveTemperature temperature =
                new AdaptiveTemperature(HOT, COLD, (long) CYCLE_A_JOB * shop.jobCount(), worker.dice());
        while (true) jobs = annealOnce(jobs, this::score, temperature);
    }

    /** Returns the best order of one cycle. */
    private int[] annealOnce(int[] start, ToLongFunction<int[]> measure, AdaptiveTemperature temperature) {
        int[] jobs = start;
        long value = measure.applyAsLong(jobs);
        int[] best = jobs;
        long least = value;
        while (!temperature.tick()) {
            int[] trial = Mutator.blindly(jobs, worker.dice());
            long tried = measure.applyAsLong(trial);
            if (!temperature.accepts(tried - value)) continue;
            jobs = trial;
            value = tried;
            if (value > least) continue;
            best = jobs;
            least = value;
        }
        return best;
    }

    /** A guess that is many times cheaper: a job ends when its busiest machine has done it and all jobs before it. */
    private long scoreByLoads(int[] jobs) {
        worker.spend(1);
        Arrays.fill(loads, 0);
        for (int job : jobs) {
            long finish = alone[job];
            for (int machine = 0; machine < loads.length; machine++) {
                loads[machine] += work[job][machine];
                if (work[job][machine] > 0) finish = Math.max(finish, loads[machine]);
            }
            finishes[job] = finish;
        }
        scorer.score(jobs, jobs.length, finishes, 0, values);
        return values[0];
    }

    /** As the start finishes them, by due date, and by weight for their work. */
    private Stream<int[]> firstOrders() {

        for (Operation each : start.operations()) finishes[each.job()] = Math.max(finishes[each.job()], each.end());
        List<Job> jobs = shop.jobs();
        long[] dues = Precedence.of(shop).dues(shop);
        return Stream.<IntToDoubleFunction>of(
                        job -> (double) finishes[job],
                        job -> (double) dues[job],
                        job -> (double) jobs.get(job).totalTime(),
                        job -> (double) jobs.get(job).totalTime()
                                / (double) Math.max(1, jobs.get(job).weight()))
                .map(measure -> Ranks.ascending(jobs.size(), measure));
    }

    private long score(int[] jobs) {
        worker.spend(1);
        int place = 0;
        for (int job : jobs) {
            System.arraycopy(genesOfJob[job], 0, genes, place, genesOfJob[job].length);
            place += genesOfJob[job].length;
        }
        decoder.evaluate(genes, genes.length, values);
        if (worker.isNews(values[0])) {
            Schedule schedule = decoder.schedule(genes);
            worker.report(Incumbent.of(values[0], () -> schedule));
        }
        return values[0];
    }
}
