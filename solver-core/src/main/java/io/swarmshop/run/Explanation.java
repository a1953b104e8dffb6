package io.swarmshop.run;

import io.swarmshop.explain.Note;
import io.swarmshop.explain.Pseudocode;
import io.swarmshop.search.Solution;
import java.util.List;

/**
 * How one member came to be what it is after a step.
 *
 * @param notes in the order of events; none if the method made it in a way that it does not record
 * @param route for a particle on keys: where it was on the map, then where each pull in turn would take it
 */
public record Explanation(
        long step, int member, Solution solution, Pseudocode pseudocode, List<Note> notes, List<SwarmMap.Spot> route) {
    public <T extends Note> List<T> all(Class<T> kind) {
        return notes.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
