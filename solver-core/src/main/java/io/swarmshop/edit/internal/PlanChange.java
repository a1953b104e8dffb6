package io.swarmshop.edit.internal;

import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * How a plan differs from one for an earlier version of its shop. Jobs are matched by name.
 *
 * @param later how many steps start later than they did
 * @param becameLate the jobs that are late, and were in time or are new
 */
public record PlanChange(int later, List<String> becameLate, List<String> nowInTime) {
    private static final int MOST_NAMED = 6;

    public static PlanChange between(Shop before, Schedule old, Shop after, Schedule changed) {
        Map<List<?>, Long> starts = new HashMap<>();
        for (Operation each : old.operations())
            starts.put(List.of(before.jobNames().get(each.job()), each.step()), each.start());
        long later = changed.operations().stream()
                .filter(each -> each.start()
                        > starts.getOrDefault(List.of(after.jobNames().get(each.job()), each.step()), Long.MAX_VALUE))
                .count();
        List<String> was = lateJobs(before, old);
        List<String> is = lateJobs(after, changed);
        return new PlanChange(
                (int) later,
                is.stream().filter(job -> !was.contains(job)).toList(),
                was.stream()
                        .filter(job -> after.jobNames().contains(job) && !is.contains(job))
                        .toList());
    }

    public String inWords() {
        return Names.count(later, "step") + (later == 1 ? " starts" : " start") + " later. "
                + (becameLate.isEmpty() ? "No order became late." : "Became late: " + listed(becameLate) + ".")
                + (nowInTime.isEmpty() ? "" : " Now in time: " + listed(nowInTime) + ".");
    }

    private static String listed(List<String> jobs) {
        return jobs.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (jobs.size() > MOST_NAMED ? " and " + (jobs.size() - MOST_NAMED) + " more" : "");
    }

    private static List<String> lateJobs(Shop shop, Schedule schedule) {
        return schedule.operations().stream()
                .filter(each -> each.end() > shop.jobs().get(each.job()).due())
                .map(Operation::job)
                .distinct()
                .sorted()
                .map(shop.jobNames()::get)
                .toList();
    }
}
