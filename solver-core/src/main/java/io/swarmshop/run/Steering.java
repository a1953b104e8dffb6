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
 * @param exactStart false only in a run saved by 0.1.0, which began with the nearest schedule that the genes could spell
 */
public record Steering(Optional<Schedule> start, List<Change> changes, boolean exactStart) {
    public static final Steering NONE = new Steering(Optional.empty(), List.of());

    public Steering {
        changes =
                changes.stream().sorted(Comparator.comparingLong(Change::step)).toList();
    }

    public Steering(Optional<Schedule> start, List<Change> changes) {
        this(start, changes, true);
    }

    public Steering withChanges(List<Change> newChanges) {
        return new Steering(start, newChanges, exactStart);
    }
}
