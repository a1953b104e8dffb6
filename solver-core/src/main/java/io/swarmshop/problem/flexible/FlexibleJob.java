package io.swarmshop.problem.flexible;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Job;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A job whose steps may each have a choice of machines.
 *
 * @param job its name, dates and weight; its route becomes the quickest option of each step
 * @param steps for each step, the machines that can do it with their times
 * @param family its index among the shop's families; 0 if there are none
 */
public record FlexibleJob(Job job, List<List<Job.Step>> steps, int family) {
    public FlexibleJob {
        steps = steps.stream().<List<Job.Step>>map(List::copyOf).toList();
        List<Job.Step> route = new ArrayList<>();
        for (List<Job.Step> options : steps) {
            String place = "step " + (route.size() + 1) + " of job \"" + job.name() + "\"";
            if (options.isEmpty()) throw new InputException(place + " has no machine");
            if (options.stream().map(Job.Step::machine).distinct().count() < options.size())
                throw new InputException(place + " lists a machine twice");
            route.add(Collections.min(options, Comparator.comparingLong(Job.Step::time)));
        }
        job = new Job(job.name(), route, job.release(), job.due(), job.weight());
    }

    /** A job with no dates, weight or family. */
    public static FlexibleJob of(String name, List<List<Job.Step>> steps) {
        return new FlexibleJob(Job.of(name, List.of()), steps, 0);
    }

    public boolean hasChoice() {
        return steps.stream().anyMatch(options -> options.size() > 1);
    }
}
