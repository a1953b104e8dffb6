package io.swarmshop.table.internal;

import io.swarmshop.model.Problem;
import java.util.Map;
import java.util.Optional;

/**
 * What the user says about a table.
 *
 * @param turned whether the jobs go across the top
 * @param roles by a heading, a column's letter or number, or a place such as "column B" or "row 3"
 * @param spelledAsOurs whether it is text with exactly the separators, quotes and line ends that we write
 */
public record Guidance(
        Optional<Problem> problem, Optional<Boolean> turned, Map<String, Role> roles, boolean spelledAsOurs) {
    public Guidance(Optional<Problem> problem, Optional<Boolean> turned, Map<String, Role> roles) {
        this(problem, turned, roles, false);
    }

    public static final Guidance NONE = new Guidance(Optional.empty(), Optional.empty(), Map.of());
}
