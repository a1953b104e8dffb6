package io.swarmshop.algorithm.genetic;

import io.swarmshop.common.Dice;
import io.swarmshop.explain.internal.Pick;
import io.swarmshop.model.internal.FunctionValues;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Selects parents from one generation. */
final class MatingPool {
    enum Selection {
        TOURNAMENT,
        ROULETTE,
        RANK
    }

    private final List<Solution> population;
    private final int rivals;
    private final Dice dice;
    /** Where each member's slice of the wheel ends; empty for a tournament. */
    private final double[] ends;

    MatingPool(List<Solution> population, Selection selection, int tournamentSize, Dice dice) {
        this.population = population;
        this.dice = dice;
        rivals = tournamentSize - 1;
        ends = switch (selection) {
            case TOURNAMENT -> new double[0];
            case ROULETTE -> wheel(fitnesses());
            case RANK -> wheel(ranks());
        };
    }

    /** Adds how it was selected to {@code picks}, if there is such a list. */
    int[] parent(@Nullable List<Pick> picks) {
        return population
                .get(ends.length == 0 ? tournament(picks) : spin(picks))
                .order();
    }

    List<Double> shares() {
        return IntStream.range(0, ends.length)
                .mapToObj(member -> ends[member] - (member == 0 ? 0 : ends[member - 1]))
                .toList();
    }

    private int tournament(@Nullable List<Pick> picks) {
        int winner = dice.below(population.size());
        List<Integer> met = picks == null ? null : new ArrayList<>(List.of(winner));
        for (int round = 0; round < rivals; round++) {
            int rival = dice.below(population.size());
            if (met != null) met.add(rival);
            if (population.get(rival).isBetterThan(population.get(winner))) winner = rival;
        }
        if (picks != null && met != null) picks.add(new Pick(winner, met, 0));
        return winner;
    }

    private int spin(@Nullable List<Pick> picks) {
        double spin = dice.uniform();
        int found = Arrays.binarySearch(ends, spin);
        int member = Math.min(ends.length - 1, found >= 0 ? found + 1 : -found - 1);
        if (picks != null) picks.add(new Pick(member, List.of(), spin));
        return member;
    }

    /** How far each is better than the worst, plus the spread over N, which leaves even the worst a slice. */
    private double[] fitnesses() {
        DoubleSummaryStatistics values = population.stream()
                .filter(each -> each.value() != FunctionValues.UNDEFINED)
                .mapToDouble(each -> (double) each.value())
                .summaryStatistics();
        double least = Math.max(1, (values.getMax() - values.getMin()) / population.size());
        return population.stream()
                .mapToDouble(each -> least + Math.max(0, values.getMax() - (double) each.value()))
                .toArray();
    }

    /** N for the best, down to 1 for the worst. */
    private double[] ranks() {
        List<Integer> bestFirst = IntStream.range(0, population.size())
                .boxed()
                .sorted(Comparator.comparing(population::get, Solution.BEST_FIRST))
                .toList();
        double[] weights = new double[population.size()];
        for (int rank = 0; rank < weights.length; rank++) weights[bestFirst.get(rank)] = weights.length - rank;
        return weights;
    }

    private static double[] wheel(double[] weights) {
        double[] sums = weights.clone();
        for (int member = 1; member < sums.length; member++) sums[member] += sums[member - 1];
        double total = sums[sums.length - 1];
        return Arrays.stream(sums).map(sum -> sum / total).toArray();
    }
}
