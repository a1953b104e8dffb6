package io.swarmshop.app.gantt;

import io.swarmshop.edit.Edits;
import io.swarmshop.edit.Move;
import io.swarmshop.model.Operation;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.crossdock.CrossDock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Selects and moves operations with the arrow keys. Directions are -1, 0 or 1. */
record KeyboardEditor(GanttModel model) {
    void selectFirst() {
        model.select(model.shown
                .get()
                .flatMap(shown -> shown.chart.bars().filter(Bar::isMovable).findFirst())
                .map(Bar::operation));
    }

    void selectNext(GanttChart chart, Bar from, int across, int down) {
        int row = chart.rowOf(from);
        List<Bar> beside = movableIn(chart, row);
        if (across != 0) {
            model.select(Optional.ofNullable(
                    beside.get(Math.max(0, Math.min(beside.size() - 1, beside.indexOf(from) + across)))
                            .operation()));
            return;
        }
        for (row += down; row >= 0 && row < chart.rows().size(); row += down) {
            Optional<Bar> nearest = movableIn(chart, row).stream()
                    .min(Comparator.comparingLong(bar -> Math.abs(bar.from() + bar.to() - from.from() - from.to())));
            if (nearest.isEmpty()) continue;
            model.select(nearest.map(Bar::operation));
            return;
        }
    }

    /** {@code whole} takes the operation's job along, or in a cell its family. */
    void move(GanttModel.Shown shown, Operation held, int across, int down, boolean whole) {
        if (down != 0) {
            toOtherLane(shown, held, down);
        } else if (shown.instance instanceof CrossDock) {
            model.refuse("a truck's times are fixed; move it up or down to another dock");
        } else {
            Optional<? extends Move> move = whole && shown.instance instanceof FlowCell cell
                    ? Edits.pastNeighbouringFamily(cell, shown.schedule, held.job(), across)
                    : Edits.pastNeighbour(shown.instance, shown.schedule, held, across)
                            .map(past -> whole ? new Move.OfJob(held, past.centre()) : past);
            move.ifPresentOrElse(
                    model::apply, () -> model.refuse("it is " + (across < 0 ? "first" : "last") + " already"));
        }
    }

    /** Takes the next lane that has room, since a truck cannot stop at a busy dock on its way. */
    private void toOtherLane(GanttModel.Shown shown, Operation held, int down) {
        List<Integer> lanes = GanttChart.of(shown.instance, shown.schedule).rows().stream()
                .flatMap(row -> Stream.ofNullable(row.lane()))
                .filter(lane -> lane.takes().test(held))
                .map(Row.Lane::index)
                .distinct()
                .toList();
        model.refuse("there is no other machine for it that way");
        for (int next = lanes.indexOf(Edits.laneOf(shown.instance, held)) + down;
                next >= 0 && next < lanes.size();
                next += down) {
            model.apply(new Move.OfOperation(held, lanes.get(next), held.centre()));
            if (model.refusal.get().isEmpty()) return;
        }
    }

    private static List<Bar> movableIn(GanttChart chart, int row) {
        return chart.rows().get(row).bars().stream()
                .filter(Bar::isMovable)
                .sorted(Comparator.comparingLong(Bar::from))
                .toList();
    }
}
