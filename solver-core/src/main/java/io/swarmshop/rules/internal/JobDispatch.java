package io.swarmshop.rules.internal;

import io.swarmshop.common.Ranks;
import io.swarmshop.model.Families;
import io.swarmshop.model.Job;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Orders whole jobs by the clock of the first stage. A job's time is its total over all stages. */
final class JobDispatch {
    private final Desk desk;
    private final Shop shop;
    private final DispatchRule rule;
    private final long[] free;
    private final int[] lastJob;
    private final long[] work;

    JobDispatch(Desk desk, DispatchRule rule) {
        this.desk = desk;
        this.rule = rule;
        shop = desk.shop();
        free = new long[shop.units(0)];
        lastJob = new int[free.length];
        Arrays.fill(lastJob, -1);
        work = shop.jobs().stream().mapToLong(Job::totalTime).toArray();
    }

    Schedule schedule() {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, shop.jobCount()).boxed().toList());
        IntStream.Builder order = IntStream.builder();
        while (!left.isEmpty()) {
            Integer job = next(left);
            left.remove(job);
            order.add(job);
        }
        return desk.inOrder(order.build());
    }

    private int next(List<Integer> left) {
        int unit = Ranks.ascending(free.length, each -> (double) free[each])[0];
        List<Integer> allowed = inFamily(left, lastJob[unit]);
        long now = Math.max(
                free[unit],
                allowed.stream().mapToLong(job -> desk.job(job).release()).min().orElseThrow());
        Candidate chosen = rule.choose(
                desk,
                now,
                allowed.stream()
                        .filter(job -> desk.job(job).release() <= now)
                        .map(job -> new Candidate(
                                job,
                                0,
                                0,
                                work[job],
                                work[job],
                                desk.job(job).release(),
                                shop.setup(0, lastJob[unit], job)))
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
        return chosen.job();
    }

    /** A cell finishes a family before it begins another. */
    private List<Integer> inFamily(List<Integer> left, int last) {
        if (last < 0 || !(shop instanceof Families cell)) return left;
        List<Integer> kin = left.stream()
                .filter(job -> cell.family(job) == cell.family(last))
                .toList();
        return kin.isEmpty() ? left : kin;
    }
}
