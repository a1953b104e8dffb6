package io.swarmshop.rules.internal;

import io.swarmshop.common.Ranks;
import io.swarmshop.model.Families;
import io.swarmshop.model.Job;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Orders whole jobs by the clock of the first stage. A job's time is its total over all stages. */
final class JobDispatch {
    private final Desk desk;
    private final Shop shop;
    private final DispatchRule rule;
    private final long[] free;
    private final int[] lastJob;
    private final long[] work;

    /** The jobs not yet taken: as a static rule ranks them, and otherwise as listed. */
    private final Set<Integer> left = new LinkedHashSet<>();

    JobDispatch(Desk desk, DispatchRule rule) {
        this.desk = desk;
        this.rule = rule;
        shop = desk.shop();
        free = new long[shop.units(0)];
        lastJob = new int[free.length];
        Arrays.fill(lastJob, -1);
        work = shop.jobs().stream().mapToLong(Job::totalTime).toArray();
        for (int job : Ranks.ascending(work.length, each -> rule.rank(desk, candidate(each, 0)))) left.add(job);
    }

    Schedule schedule() {
        return desk.inOrder(IntStream.generate(this::takeNext).limit(work.length));
    }

    private int takeNext() {
        int unit = Ranks.ascending(free.length, each -> (double) free[each])[0];
        Collection<Integer> allowed = inFamily(lastJob[unit]);
        long now = allowed.stream().anyMatch(job -> desk.job(job).release() <= free[unit])
                ? free[unit]
                : allowed.stream()
                        .mapToLong(job -> desk.job(job).release())
                        .min()
                        .orElseThrow();
        Candidate chosen = rule.choose(
                desk,
                now,
                allowed.stream()
                        .filter(job -> desk.job(job).release() <= now)
                        .limit(rule.isStatic() && !desk.working().isWanted() ? 1 : allowed.size())
                        .sorted()
                        .map(job -> candidate(job, unit))
                        .toList(),
                () -> (free.length > 1 ? "a machine of " : "")
                        + shop.machineNames().get(0) + " is free"
                        + (allowed.size() < left.size() ? " and its family is not done" : "")
                        + (shop.machineCount() > 1 ? ", and a job's time is its total" : ""));
        desk.working().placed(operation -> operation.job() == chosen.job());
        if (shop.visits(chosen.job(), 0)) {
            free[unit] = Math.max(now, (shop.setupAwaitsJob() ? now : free[unit]) + chosen.setup())
                    + desk.job(chosen.job()).time(0);
            lastJob[unit] = chosen.job();
        }
        left.remove(chosen.job());
        return chosen.job();
    }

    private Candidate candidate(int job, int unit) {
        return new Candidate(
                job,
                0,
                0,
                work[job],
                work[job],
                desk.job(job).release(),
                shop.setup(0, lastJob[unit], job),
                desk.job(job).due());
    }

    /** A cell finishes a family before it begins another. */
    private Collection<Integer> inFamily(int last) {
        if (last < 0 || !(shop instanceof Families cell)) return left;
        List<Integer> kin = left.stream()
                .filter(job -> cell.family(job) == cell.family(last))
                .toList();
        return kin.isEmpty() ? left : kin;
    }
}
