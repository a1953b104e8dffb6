package io.swarmshop.run.internal;

import io.swarmshop.explain.Note;
import io.swarmshop.explain.internal.Pick;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Optional;

/**
 * One whole step of a GA. The new generation has the children first, and then the elite.
 *
 * @param shares each parent's share of the wheel; none for a tournament
 * @param elite which of the parents stay
 */
public record Generation(
        List<Solution> parents, List<Double> shares, List<Birth> births, List<Integer> elite, List<Solution> next) {
    /** A child's one or two parents, and what was done to it. */
    public record Birth(List<Pick> picks, List<Note> notes) {
        public <T extends Note> Optional<T> first(Class<T> kind) {
            return notes.stream().filter(kind::isInstance).map(kind::cast).findFirst();
        }
    }
}
