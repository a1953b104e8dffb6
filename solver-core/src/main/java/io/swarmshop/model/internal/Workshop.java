package io.swarmshop.model.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Operation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What makes a flexible job shop a real one. Jobs and machines are their indexes.
 *
 * @param now no step that is not fixed, nor its setup, starts before this
 * @param after by job: the jobs that must have ended before it starts
 * @param about by job: free text under headings, which is only shown
 */
public record Workshop(
        WorkCalendar calendar,
        boolean setupsAwaitJob,
        long now,
        Map<Integer, List<Integer>> after,
        Map<StepId, Fix> fixed,
        Map<Integer, Map<String, String>> about) {
    public static final Workshop NONE = new Workshop(WorkCalendar.NONE, false, 0, Map.of(), Map.of(), Map.of());

    public Workshop {
        if (now < 0) throw new InputException("now cannot be before the start of the plan");
        after = Map.copyOf(after);
        fixed = Map.copyOf(fixed);
        about = Map.copyOf(about);
    }

    public boolean isReal() {
        return !equals(NONE);
    }

    public Optional<Clock> clock() {
        return calendar.clock();
    }

    public List<Integer> after(int job) {
        return after.getOrDefault(job, List.of());
    }

    public boolean isFixed(Operation operation) {
        return fixOf(operation.job(), operation.step()).isPresent();
    }

    public Optional<Fix> fixOf(int job, int step) {
        return Optional.ofNullable(fixed.get(new StepId(job, step)));
    }

    public Map<String, String> about(int job) {
        return about.getOrDefault(job, Map.of());
    }

    /** In the order of their first use. */
    public List<String> aboutHeadings() {
        return new TreeMap<>(about)
                .values().stream()
                        .flatMap(texts -> texts.keySet().stream())
                        .distinct()
                        .toList();
    }

    public Workshop with(WorkCalendar changed, boolean awaiting) {
        return new Workshop(changed, awaiting, now, after, fixed, about);
    }

    public Workshop withFixed(Map<StepId, Fix> changed, long changedNow) {
        return new Workshop(calendar, setupsAwaitJob, changedNow, after, changed, about);
    }

    public Workshop withJobs(Map<Integer, List<Integer>> changedAfter, Map<Integer, Map<String, String>> changedAbout) {
        return new Workshop(calendar, setupsAwaitJob, now, changedAfter, fixed, changedAbout);
    }
}
