package io.swarmshop.algorithm.pareto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Sha and Lin's bounded set of undominated solutions (sections 4.4 and 4.5), from which the global best comes. */
final class Archive {
    private final List<Landmark> kept = new ArrayList<>();

    /**
     * Takes in what none here dominates. The newcomer replaces those that it dominates, and also its equal, which keeps
     * the swarm moving. If there is then no room, it replaces the one that is least like it.
     */
    boolean offer(Landmark newcomer, int capacity) {
        if (kept.stream().anyMatch(old -> old.solution().dominates(newcomer.solution()))) return false;
        kept.removeIf(old -> newcomer.solution().covers(old.solution()));
        while (kept.size() >= capacity)
            kept.remove(Collections.max(
                    kept, Comparator.comparingDouble(old -> distance(old.position(), newcomer.position()))));
        kept.add(newcomer);
        return true;
    }

    List<Landmark> landmarks() {
        return kept;
    }

    static double distance(double[] one, double[] other) {
        double squares = 0;
        for (int i = 0; i < one.length; i++) squares += (one[i] - other[i]) * (one[i] - other[i]);
        return Math.sqrt(squares);
    }
}
