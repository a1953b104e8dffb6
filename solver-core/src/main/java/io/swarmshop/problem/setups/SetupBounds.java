package io.swarmshop.problem.setups;

import io.swarmshop.model.Setups;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Lower bounds on the total setup time. */
final class SetupBounds {
    /** The assignment bound takes cubic time. */
    private static final int MOST_BATCHES_TO_ASSIGN = 500;

    private SetupBounds() {}

    static long of(SetupCoordination plant) {
        long byStage = IntStream.range(0, plant.stages().size())
                .mapToLong(stage -> enteringEveryLevel(plant, stage))
                .sum();
        int batches = plant.batches().size();
        return batches < 2 || batches > MOST_BATCHES_TO_ASSIGN ? byStage : Math.max(byStage, cheapestSuccessors(plant));
    }

    /** A stage changes into every level in use at least once, except the one at which an open path starts. */
    private static long enteringEveryLevel(SetupCoordination plant, int stage) {
        BitSet used = new BitSet();
        for (int batch = 0; batch < plant.batches().size(); batch++) used.set(plant.level(batch, stage));
        Setups setups = plant.stages().get(stage).setups();
        return used.stream()
                .mapToLong(level -> setups.shortestInto(level, used::get).orElse(0))
                .sorted()
                .limit(used.cardinality() - (plant.isCyclic() ? 0L : 1L))
                .sum();
    }

    /** Gives every batch a successor of its own, though they may form several cycles. A dummy closes an open path. */
    private static long cheapestSuccessors(SetupCoordination plant) {
        Changeovers changeovers = new Changeovers(plant);
        int[] stops = IntStream.range(
                        plant.isCyclic() ? 0 : Changeovers.NOBODY,
                        plant.batches().size())
                .toArray();
        return Assignment.cheapestOffDiagonal(Arrays.stream(stops)
                .mapToObj(from -> Arrays.stream(stops)
                        .mapToLong(to -> changeovers.between(from, to))
                        .toArray())
                .toArray(long[][]::new));
    }
}
