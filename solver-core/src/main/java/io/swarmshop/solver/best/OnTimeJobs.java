package io.swarmshop.solver.best;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.common.internal.Permutations;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.moves.internal.AdaptiveTemperature;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For the number of tardy jobs, where genes are jobs. Late jobs may as well go last, so it anneals only the order of those in
 * time, and which they are. Their flow time breaks the many ties, since a tight order has room for one more.
 */
final class OnTimeJobs {
    private static final int CYCLE_A_JOB = 300;
    private static final int NEAR = 6;

    private final Shop shop;
    private final Decoder decoder;
    private final SearchThread worker;
    private final Dice dice;
    private final boolean isWeighted;
    private final long[] values = new long[2];

    /** The first {@link #count} are in time. */
    private int[] order;

    private int count;
    private long flowTime;

    OnTimeJobs(Shop shop, Objective objective, SearchThread worker) {
        this.shop = shop;
        this.worker = worker;
        dice = worker.dice();
        isWeighted = objective == Objective.WEIGHTED_TARDY_JOBS;
        decoder = shop.decoder(List.of(objective, Objective.FLOW_TIME), Settings.NONE);
        order = IntStream.range(0, shop.jobCount()).toArray();
    }

    static boolean suits(Shop shop, Objective objective, Decoder decoder) {
        return (objective == Objective.TARDY_JOBS || objective == Objective.WEIGHTED_TARDY_JOBS)
                && decoder.acceptsPartialOrders()
                && decoder.size() == shop.jobCount();
    }

    void run() {
        AdaptiveTemperature temperature = new AdaptiveTemperature(0.1, 0.005, (long) CYCLE_A_JOB * order.length, dice);
        while (true) {
            temperature.tick();
            worker.spend(1);
            double draw = dice.uniform();
            if (count < order.length && (count == 0 || draw < 0.25)) admit();
            else if (count < order.length && draw < 0.5) exchange(temperature);
            else reorder(temperature);
        }
    }

    private void admit() {
        int late = count + dice.below(order.length - count);
        int[] trial = Permutations.shifted(order, late, placeFor(order[late], order, count));
        if (isInTime(trial, count + 1)) adopt(trial, count + 1);
    }

    /** A lighter job is never let in for a heavier one. */
    private void exchange(AdaptiveTemperature temperature) {
        int late = count + dice.below(order.length - count);
        int leaving = dice.below(count);
        long gain = isWeighted
                ? shop.jobs().get(order[late]).weight()
                        - shop.jobs().get(order[leaving]).weight()
                : 0;
        if (gain < 0) return;
        int[] without = Permutations.shifted(order, leaving, order.length - 1);
        int[] trial = Permutations.shifted(
                without, late - 1, dice.chance(0.5) ? leaving : placeFor(order[late], without, count - 1));
        if (isInTime(trial, count) && (gain > 0 || temperature.accepts(values[1] - flowTime))) adopt(trial, count);
    }

    private void reorder(AdaptiveTemperature temperature) {
        int[] trial = order.clone();
        System.arraycopy(Mutator.blindly(Arrays.copyOf(order, count), dice), 0, trial, 0, count);
        if (isInTime(trial, count) && temperature.accepts(values[1] - flowTime)) adopt(trial, count);
    }

    /** Mostly near where its due date puts it among the first so many. */
    private int placeFor(int job, int[] jobs, int among) {
        int earlier = 0;
        for (int place = 0; place < among; place++) {
            if (shop.jobs().get(jobs[place]).due() <= shop.jobs().get(job).due()) earlier++;
        }
        return dice.chance(0.3)
                ? dice.below(among + 1)
                : Math.max(0, Math.min(among, earlier + (int) dice.between(-NEAR, NEAR)));
    }

    private boolean isInTime(int[] jobs, int length) {
        decoder.evaluate(jobs, length, values);
        return values[0] == 0;
    }

    private void adopt(int[] jobs, int length) {
        order = jobs;
        count = length;
        flowTime = values[1];
        long late = Arrays.stream(jobs, length, jobs.length)
                .mapToLong(job -> isWeighted ? shop.jobs().get(job).weight() : Ticks.PER_UNIT)
                .sum();
        if (!worker.isNews(late)) return;
        Schedule schedule = decoder.schedule(jobs);
        decoder.evaluate(jobs, jobs.length, values);
        worker.report(Incumbent.of(values[0], () -> schedule));
    }
}
