package io.swarmshop.problem.setups;

import io.swarmshop.model.Setups;

/** The setups of all stages together, from batch to batch. */
final class Changeovers {
    /** Stands before the first batch and after the last of an open path, and costs nothing. */
    static final int NOBODY = -1;

    private final Setups[] setups;
    private final int[][] levelsByBatch;

    Changeovers(SetupCoordination plant) {
        setups = plant.stages().stream().map(SetupCoordination.Stage::setups).toArray(Setups[]::new);
        levelsByBatch = plant.batches().stream()
                .map(batch ->
                        batch.levels().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    long between(int from, int to) {
        if (from == NOBODY || to == NOBODY) return 0;
        long total = 0;
        for (int stage = 0; stage < setups.length; stage++)
            total += setups[stage].time(levelsByBatch[from][stage], levelsByBatch[to][stage]);
        return total;
    }

    boolean shareALevel(int one, int other) {
        for (int stage = 0; stage < setups.length; stage++) {
            if (levelsByBatch[one][stage] == levelsByBatch[other][stage]) return true;
        }
        return false;
    }
}
