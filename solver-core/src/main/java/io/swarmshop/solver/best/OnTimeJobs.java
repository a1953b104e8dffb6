package io.swarmshop.solver.best;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ranks;
import io.swarmshop.common.Ticks;
import io.swarmshop.common.internal.Permutations;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.moves.internal.AdaptiveTemperature;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For the number of tardy jobs in a flow shop. That count is flat almost everywhere, and late jobs may as well go last. So
 * it picks a set of jobs that is worth more than any so far, and anneals their tardiness down to zero.
 */
final class OnTimeJobs {
    private static final int CYCLE_A_JOB = 100;
    private static final int NEAR = 4;
    private static final double EXCHANGES = 0.3;

    private final Shop shop;

    private final Decoder decoder;
    private final SearchThread worker;
    private final Dice dice;
    private final long[] worths;
    private final long[] values = new long[2];

    /** The first {@link #count} are meant to be in time. */
    private int[] order;

    private int count;
    private long tardiness;

    /** The worth of those, and the most that was ever in time. */
    private long worth;

    private long record;

    OnTimeJobs(Shop shop, Objective objective, SearchThread worker) {
        this.shop = shop;

        this.worker = worker;
        dice = worker.dice();
        decoder = shop.decoder(List.of(Objective.TARDINESS, objective), Settings.NONE);
        worths = shop.jobs().stream()
                .mapToLong(job -> objective == Objective.TARDY_JOBS ? Ticks.PER_UNIT : job.weight())
                .toArray();
        order = IntStream.range(0, worths.length).toArray();
    }

    void run() {
        AdaptiveTemperature temperature = new AdaptiveTemperature(0.1, 0.005, (long) CYCLE_A_JOB * order.length, dice);
        while (true) {
            temperature.tick();
            worker.spend(1);
            if (tardiness == 0) {
                report();
                if (count == order.length) return;
                admit();
            } else if (count < order.length && dice.chance(EXCHANGES)) {
                exchange(temperature);
            } else {
                int[] trial = order.clone();
                System.arraycopy(Mutator.blindly(Arrays.copyOf(order, count), dice), 0, trial, 0, count);
                adopts(trial, temperature);
            }
        }
    }

    private void report() {
        record = worth;
        decoder.evaluate(order, order.length, values);
        worker.report(Incumbent.of(values[1], order));
    }

    /** Takes in the job that causes the least tardiness. */
    private void admit() {
        List<int[]> trials = IntStream.range(count, order.length)
                .mapToObj(late -> Permutations.shifted(order, late, placeFor(order[late], order, count)))
                .toList();
        worker.spend(trials.size());
        order = trials.get(
                Ranks.ascending(trials.size(), trial -> (double) tardinessOf(trials.get(trial), count + 1))[0]);
        count++;
        worth = Arrays.stream(order, 0, count).mapToLong(job -> worths[job]).sum();
        tardiness = tardinessOf(order, count);
    }

    private void exchange(AdaptiveTemperature temperature) {
        int late = count + dice.below(order.length - count);
        int leaving = dice.below(count);
        long changed = worth + worths[order[late]] - worths[order[leaving]];
        if (changed <= record) return;
        int[] without = Permutations.shifted(order, leaving, order.length - 1);
        int place = dice.chance(0.5)
                ? leaving
                : Math.max(
                        0,
                        Math.min(
                                count - 1,
                                placeFor(order[late], without, count - 1) + (int) dice.between(-NEAR, NEAR)));
        if (adopts(Permutations.shifted(without, late - 1, place), temperature)) worth = changed;
    }

    private boolean adopts(int[] trial, AdaptiveTemperature temperature) {
        long tried = tardinessOf(trial, count);
        if (!temperature.accepts(tried - tardiness)) return false;
        order = trial;
        tardiness = tried;
        return true;
    }

    /** Where its due date puts it among the first so many. */
    private int placeFor(int job, int[] jobs, int among) {
        return (int) Arrays.stream(jobs, 0, among)
                .filter(other ->
                        shop.jobs().get(other).due() <= shop.jobs().get(job).due())
                .count();
    }

    private long tardinessOf(int[] jobs, int length) {
        decoder.evaluate(jobs, length, values);
        return values[0];
    }
}
