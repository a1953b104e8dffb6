package io.swarmshop.app.gantt;

import io.swarmshop.app.session.Selection;
import io.swarmshop.model.Operation;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What is drawn over a chart.
 *
 * @param job highlighted, or {@link Selection#NONE}
 * @param cursor the time up to which the schedule has been played
 * @param rivalEnd when the schedule ends that this one is compared with
 */
record Marks(
        int job,
        Optional<Operation> selected,
        List<Operation> criticalPath,
        OptionalLong cursor,
        OptionalLong rivalEnd,
        Optional<Ghost> ghost,
        Set<Operation> moved) {
    Marks(
            int job,
            Optional<Operation> selected,
            List<Operation> criticalPath,
            OptionalLong cursor,
            OptionalLong rivalEnd,
            Optional<Ghost> ghost) {
        this(job, selected, criticalPath, cursor, rivalEnd, ghost, Set.of());
    }

    static Marks ofMoved(Set<Operation> moved) {
        return new Marks(
                Selection.NONE,
                Optional.empty(),
                List.of(),
                OptionalLong.empty(),
                OptionalLong.empty(),
                Optional.empty(),
                moved);
    }

    /** Those that keep their colour while the rest fade. */
    Set<Operation> prominent() {
        return criticalPath.isEmpty() ? moved : Set.copyOf(criticalPath);
    }

    static final Marks NONE = new Marks(
            Selection.NONE, Optional.empty(), List.of(), OptionalLong.empty(), OptionalLong.empty(), Optional.empty());

    /**
     * A bar in the hand, and what dropping it there would do.
     *
     * @param offers if it has a choice of machines, its time in each row that can take it
     */
    record Ghost(Rectangle2D area, int tint, String verdict, boolean refused, Map<Integer, Long> offers) {}
}
