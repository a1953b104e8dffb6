package io.swarmshop.app.gantt;

import io.swarmshop.app.session.Selection;
import io.swarmshop.model.Operation;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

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
        Optional<Ghost> ghost) {
    static final Marks NONE = new Marks(
            Selection.NONE, Optional.empty(), List.of(), OptionalLong.empty(), OptionalLong.empty(), Optional.empty());

    /** A bar in the hand, and what dropping it there would do. */
    record Ghost(Rectangle2D area, int tint, String verdict, boolean refused) {}
}
