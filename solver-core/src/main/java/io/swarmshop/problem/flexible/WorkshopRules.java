package io.swarmshop.problem.flexible;

import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.common.internal.NeedsPause;
import io.swarmshop.model.Job;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.TimeText;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** What a real shop must meet so that it has a schedule. {@link Reservations} sees to the times of fixed steps. */
final class WorkshopRules {
    /** Charts and the checker go through a plan day by day. */
    private static final int MOST_YEARS = 100;

    private WorkshopRules() {}

    static void require(FlexibleJobShop shop) {
        shop.workshop().fixed().forEach((step, fix) -> {
            if (fix.start() < 0)
                throw new InputException(
                        name(shop, step.job(), step.step()) + " is fixed before the start of the plan");
            if (shop.timeOn(step.job(), step.step(), fix.machine()).isEmpty())
                throw new InputException(name(shop, step.job(), step.step()) + " is fixed to "
                        + shop.machineNames().get(fix.machine()) + ", which cannot do it");
        });
        for (int job = 0; job < shop.jobCount() && shop.workshop().calendar().hasShifts(); job++) {
            for (int step = 0; step < shop.jobs().get(job).route().size(); step++) requireFit(shop, job, step);
        }
        double weights =
                shop.jobs().stream().mapToDouble(job -> (double) job.weight()).sum();
        SizeLimits.requireExactSums(
                (double) shop.horizon() * Math.max(weights, Math.max(shop.jobCount(), shop.machineCount())));
    }

    private static void requireFit(FlexibleJobShop shop, int job, int step) {
        List<Job.Step> options = shop.options(job, step);
        Clock clock = shop.workshop().clock().orElseThrow();
        double reach = (double) clock.ticksOf(Duration.ofDays(365L * MOST_YEARS));
        if (options.stream()
                .anyMatch(option -> (double) shop.jobs().get(job).release()
                                + shop.workingTime(option.machine()).longestWait(option.time())
                        > reach))
            throw new InputException(name(shop, job, step) + " could end more than " + MOST_YEARS
                    + " years after the start; is the unit really the " + Ids.of(clock.unit()) + "?");
        if (options.stream()
                .anyMatch(option -> shop.workingTime(option.machine()).canHold(withLongestSetup(shop, job, option))))
            return;
        Job.Step option = Collections.min(options, Comparator.comparingLong(each -> withLongestSetup(shop, job, each)));
        TimeText text = TimeText.of(shop);
        long work = withLongestSetup(shop, job, option);
        throw new NeedsPause(name(shop, job, step) + " takes " + text.work(work)
                        + (work > option.time() ? " with its longest setup" : "") + ", and the longest shift of "
                        + shop.machineNames().get(option.machine()) + " has "
                        + text.work(shop.workingTime(option.machine()).longestStretch())
                        + "; turn pause on, so that work goes on in the next shift")
                .refusal();
    }

    private static long withLongestSetup(FlexibleJobShop shop, int job, Job.Step option) {
        return option.time()
                + IntStream.range(-1, shop.familyNames().size())
                        .mapToLong(before -> shop.setups(option.machine()).time(before, shop.family(job)))
                        .max()
                        .orElse(0);
    }

    private static String name(FlexibleJobShop shop, int job, int step) {
        return "step " + (step + 1) + " of " + shop.jobNames().get(job);
    }
}
