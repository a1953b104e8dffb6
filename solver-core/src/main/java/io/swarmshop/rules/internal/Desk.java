package io.swarmshop.rules.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.edit.Edits;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import java.util.stream.IntStream;

/**
 * What a textbook rule works with.
 *
 * @param checkpoint to be called during long work, so that the run can pause or stop
 */
public record Desk(Instance instance, Objective objective, Settings settings, Working working, Runnable checkpoint) {
    Shop shop() {
        return (Shop) instance;
    }

    Job job(int index) {
        return shop().jobs().get(index);
    }

    Schedule inOrder(IntStream jobs) {
        return Edits.inOrder(instance, jobs.boxed().toList());
    }

    static String due(Job job) {
        return job.hasDueDate() ? Ticks.format(job.due()) : "none";
    }
}
