package io.swarmshop.table.internal;

import io.swarmshop.model.Problem;
import java.util.Optional;

/**
 * What is known about a table besides its cells.
 *
 * @param turned whether the jobs go across the top
 * @param spelledAsOurs whether it is text with exactly the separators, quotes and line ends that we write
 */
public record Guidance(
        Optional<Problem> problem, Optional<Boolean> turned, TableChoices choices, boolean spelledAsOurs) {
    public static final Guidance NONE = new Guidance(Optional.empty(), Optional.empty(), TableChoices.NONE, false);

    public Guidance and(TableChoices more) {
        return new Guidance(problem, turned, choices.and(more), spelledAsOurs);
    }
}
