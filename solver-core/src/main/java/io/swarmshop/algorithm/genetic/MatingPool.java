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

    /** Those who may become parents, and their indexes in the whole generation. */
    private final List<Solution> population;

    private final List<Integer> admitted;
    private final int generationSize;
    private final int rivals;
    private final Dice dice;
    /** Where each member's slice of the wheel ends; empty for a tournament. */
    private final double[] ends;

    /** If none are {@code admitted}, all are. */
    MatingPool(List<Solution> generation, List<Integer> admitted, Selection selection, int tournamentSize, Dice dice) {
        this.admitted = admitted;
        generationSize = generation.size();
        population = admitted.isEmpty()
                ? generation
                : admitted.stream().map(generation::get).toList();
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
        double[] shares = new double[ends.length == 0 ? 0 : generationSize];
        for (int member = 0; member < ends.length; member++)
            shares[indexOf(member)] = ends[member] - (member == 0 ? 0 : ends[member - 1]);
        return Arrays.stream(shares).boxed().toList();
    }

    private int indexOf(int member) {
        return admitted.isEmpty() ? member : admitted.get(member);
    }

    private int tournament(@Nullable List<Pick> picks) {
        int winner = dice.below(population.size());
        List<Integer> met = picks == null ? null : new ArrayList<>(List.of(winner));
        for (int round = 0; round < rivals; round++) {
            int rival = dice.below(population.size());
            if (met != null) met.add(rival);
            if (population.get(rival).isBetterThan(population.get(winner))) winner = rival;
        }
        if (picks != null && met != null)
            picks.add(new Pick(indexOf(winner), met.stream().map(this::indexOf).toList(), 0));
        return winner;
    }

    private int spin(@Nullable List<Pick> picks) {
        double spin = dice.uniform();
        int found = Arrays.binarySearch(ends, spin);
        int member = Math.min(ends.length - 1, found >= 0 ? found + 1 : -found - 1);
        if (picks != null) picks.add(new Pick(indexOf(member), List.of(), spin));
        return member;
    }

    /** A slice is (worst - value) + (worst - best) / N, so that even the worst member has one. */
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
