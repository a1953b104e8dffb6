package io.swarmshop.solver.exact;

import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Setup coordination as a travelling salesman's tour through the batches. */
final class BatchTourModel extends Formulation {
    private final SetupCoordination plant;
    private final Tours tour;
    /** A cycle may begin anywhere, so one batch stands at its head and the path runs through the others. */
    private final List<Integer> head;

    BatchTourModel(SetupCoordination plant, Schedule hint) {
        super(2L * plant.batches().size() * plant.batches().size());
        this.plant = plant;
        List<Integer> order = hint.jobsByStart();
        head = order.subList(0, plant.isCyclic() && order.size() > 1 ? 1 : 0);
        tour = new Tours(this, List.of(order.subList(head.size(), order.size())), 1);
        LinearExprBuilder setups = LinearExpr.newBuilder();
        for (Tours.Arc arc : tour.arcs()) setups.addTerm(arc.taken(), setup(batchAt(arc.from()), batchAt(arc.to())));
        minimise(setups);
    }

    @Override
    Schedule schedule(Values values) {
        return plant.schedule(Stream.concat(head.stream(), tour.paths(values).get(0).stream())
                .mapToInt(batch -> batch)
                .toArray());
    }

    private int batchAt(int node) {
        return node == Tours.OUTSIDE && !head.isEmpty() ? head.get(0) : node;
    }

    private long setup(int from, int to) {
        if (from == Tours.OUTSIDE || to == Tours.OUTSIDE) return 0;
        return IntStream.range(0, plant.stages().size())
                .mapToLong(stage -> plant.setup(stage, plant.level(from, stage), plant.level(to, stage)))
                .sum();
    }
}
