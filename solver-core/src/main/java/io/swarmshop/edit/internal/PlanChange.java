package io.swarmshop.edit.internal;

import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a plan differs from one for an earlier version of its shop. Jobs are matched by name.
 *
 * @param moved the new plan's steps that are new, or start at another time or on another machine
 * @param later how many steps start later than they did
 * @param becameLate the jobs that are late, and were in time or are new
 */
public record PlanChange(
        Set<Operation> moved, int later, List<String> becameLate, List<String> laterStill, List<String> nowInTime) {
    private static final int MOST_NAMED = 6;

    public static PlanChange between(Shop before, Schedule old, Shop after, Schedule changed) {
        Map<List<?>, Operation> olds = new HashMap<>();
        for (Operation each : old.operations())
            olds.put(List.of(before.jobNames().get(each.job()), each.step()), each);
        Set<Operation> moved = new HashSet<>();
        int later = 0;
        for (Operation each : changed.operations()) {
            Operation was = olds.get(List.of(after.jobNames().get(each.job()), each.step()));
            if (was == null
                    || was.start() != each.start()
                    || !before.machineNames()
                            .get(was.machine())
                            .equals(after.machineNames().get(each.machine()))) moved.add(each);
            if (was != null && was.start() < each.start()) later++;
        }
        Map<String, Long> was = lateJobs(before, old);
        Map<String, Long> is = lateJobs(after, changed);
        return new PlanChange(
                moved,
                later,
                is.keySet().stream().filter(job -> !was.containsKey(job)).toList(),
                is.keySet().stream()
                        .filter(job -> is.getOrDefault(job, 0L) > was.getOrDefault(job, Long.MAX_VALUE))
                        .toList(),
                was.keySet().stream()
                        .filter(job -> after.jobNames().contains(job) && !is.containsKey(job))
                        .toList());
    }

    public String inWords() {
        return Names.count(moved.size(), "step") + " moved or new, " + later + " of them later."
                + (becameLate.isEmpty() ? " No order became late." : "") + listed("Became late", becameLate)
                + listed("Later still", laterStill) + listed("Now in time", nowInTime);
    }

    private static String listed(String lead, List<String> jobs) {
        return jobs.isEmpty()
                ? ""
                : jobs.stream()
                        .limit(MOST_NAMED)
                        .collect(Collectors.joining(
                                ", ",
                                " " + lead + ": ",
                                jobs.size() > MOST_NAMED ? " and " + (jobs.size() - MOST_NAMED) + " more." : "."));
    }

    private static Map<String, Long> lateJobs(Shop shop, Schedule schedule) {
        Map<String, Long> late = new LinkedHashMap<>();
        new HandOver(shop, schedule)
                .lateOrders()
                .forEach(each -> late.put(shop.jobNames().get(each.job()), each.lateness()));
        return late;
    }
}
