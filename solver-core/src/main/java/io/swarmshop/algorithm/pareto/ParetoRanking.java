package io.swarmshop.algorithm.pareto;

import io.swarmshop.common.Ranks;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Non-dominated sorting with crowding distances (Deb et al. 2002). */
final class ParetoRanking {
    private ParetoRanking() {}

    /**
     * The best {@code count} solutions, best first: front after front, and within a front the least crowded first.
     * Repeats of a point come after all others, or a few good orders would soon fill the population.
     */
    static List<Solution> best(int count, List<Solution> solutions) {
        List<Solution> distinct = new ArrayList<>();
        List<Solution> repeats = new ArrayList<>();
        for (Solution solution : solutions.stream().sorted(Solution.BEST_FIRST).toList()) {
            boolean isNew =
                    distinct.isEmpty() || distinct.get(distinct.size() - 1).isBetterThan(solution);
            (isNew ? distinct : repeats).add(solution);
        }
        List<Solution> ranked = new ArrayList<>();
        for (List<Solution> front : fronts(distinct)) ranked.addAll(leastCrowdedFirst(front));
        ranked.addAll(repeats);
        return List.copyOf(ranked.subList(0, Math.min(count, ranked.size())));
    }

    /** In sorted order only an earlier point can dominate, so each joins the first front where none does (Zhang et al. 2015). */
    private static List<List<Solution>> fronts(List<Solution> sorted) {
        List<List<Solution>> fronts = new ArrayList<>();
        for (Solution solution : sorted) {
            int low = 0;
            int high = fronts.size();
            while (low < high) {
                int middle = (low + high) / 2;
                if (isCovered(solution, fronts.get(middle))) low = middle + 1;
                else high = middle;
            }
            if (low == fronts.size()) fronts.add(new ArrayList<>());
            fronts.get(low).add(solution);
        }
        return fronts;
    }

    private static boolean isCovered(Solution solution, List<Solution> front) {
        for (int i = front.size() - 1; i >= 0; i--) {
            if (front.get(i).covers(solution)) return true;
        }
        return false;
    }

    /** A point's room is the gap between its neighbours, as a share of the front's range, summed over the objectives. */
    private static List<Solution> leastCrowdedFirst(List<Solution> front) {
        if (front.size() <= 2) return front;
        int last = front.size() - 1;
        double[] room = new double[front.size()];
        for (int objective = 0; objective < front.get(0).values().length; objective++) {
            double[] values = valuesOf(objective, front);
            int[] rising = Ranks.ascending(values.length, point -> values[point]);
            double range = values[rising[last]] - values[rising[0]];
            if (range == 0) continue;
            room[rising[0]] = Double.POSITIVE_INFINITY;
            room[rising[last]] = Double.POSITIVE_INFINITY;
            for (int i = 1; i < last; i++) room[rising[i]] += (values[rising[i + 1]] - values[rising[i - 1]]) / range;
        }
        return Arrays.stream(Ranks.ascending(room.length, point -> -room[point]))
                .mapToObj(front::get)
                .toList();
    }

    static double[] valuesOf(int objective, List<Solution> solutions) {
        return solutions.stream()
                .mapToDouble(solution -> (double) solution.value(objective))
                .toArray();
    }
}
