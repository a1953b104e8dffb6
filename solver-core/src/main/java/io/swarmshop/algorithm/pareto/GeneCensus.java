package io.swarmshop.algorithm.pareto;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Votes for which gene belongs at which place. */
final class GeneCensus {
    private GeneCensus() {}

    /**
     * Weighted simple mining of the gene structure, WSMGS (Zhang, Li and Wang 2009). The last of the elite has one vote,
     * the one before it two, and so on. The pairs of gene and place with the most votes are fixed first.
     */
    static int[] artificialOrder(List<int[]> bestFirst) {
        int size = bestFirst.get(0).length;
        Map<Integer, Integer> votes = new TreeMap<>();
        for (int rank = 0; rank < bestFirst.size(); rank++) {
            for (int place = 0; place < size; place++)
                votes.merge(place * size + bestFirst.get(rank)[place], bestFirst.size() - rank, Integer::sum);
        }
        int[] order = new int[size];
        boolean[] filled = new boolean[size];
        boolean[] fixed = new boolean[size];
        for (Map.Entry<Integer, Integer> cell : votes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList()) {
            int place = cell.getKey() / size;
            int gene = cell.getKey() % size;
            if (filled[place] || fixed[gene]) continue;
            order[place] = gene;
            filled[place] = true;
            fixed[gene] = true;
        }
        int[] leftOver =
                Arrays.stream(bestFirst.get(0)).filter(gene -> !fixed[gene]).toArray();
        for (int place = 0, next = 0; place < size; place++) {
            if (!filled[place]) order[place] = leftOver[next++];
        }
        return order;
    }

    /** Vallada and Ruiz (2010): 0 if all orders are the same, and 1 if each gene is at each place equally often. */
    static double diversity(List<int[]> orders) {
        int size = orders.get(0).length;
        double sum = 0;
        for (int place = 0; place < size; place++) {
            int[] counts = new int[size];
            for (int[] order : orders) counts[order[place]]++;
            for (int count : counts) {
                double share = (double) count / orders.size();
                sum += share * (1 - share);
            }
        }
        return sum / Math.max(1, size - 1);
    }
}
