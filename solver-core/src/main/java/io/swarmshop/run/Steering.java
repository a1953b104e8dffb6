package io.swarmshop.run;

import io.swarmshop.model.Schedule;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a user did to a run beyond setting it up. With the seed, it makes a replay exact.
 *
 * @param start a schedule that joins the first population
 * @param changes in the order of their steps
 */
public record Steering(Optional<Schedule> start, List<Change> changes) {
    public static final Steering NONE = new Steering(Optional.empty(), List.of());

    public Steering {
        changes =
                changes.stream().sorted(Comparator.comparingLong(Change::step)).toList();
    }

    public Steering withChanges(List<Change> newChanges) {
        return new Steering(start, newChanges);
    }
}
