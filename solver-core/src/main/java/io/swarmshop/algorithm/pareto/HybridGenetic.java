package io.swarmshop.algorithm.pareto;

import static io.swarmshop.algorithm.pareto.HybridParameters.CROSSOVER;
import static io.swarmshop.algorithm.pareto.HybridParameters.CROSSOVER_OPERATOR;
import static io.swarmshop.algorithm.pareto.HybridParameters.CUT;
import static io.swarmshop.algorithm.pareto.HybridParameters.INJECTED;
import static io.swarmshop.algorithm.pareto.HybridParameters.INJECTION;
import static io.swarmshop.algorithm.pareto.HybridParameters.LOCAL_SEARCH;
import static io.swarmshop.algorithm.pareto.HybridParameters.MUTATION;
import static io.swarmshop.algorithm.pareto.HybridParameters.NEH_STARTS;
import static io.swarmshop.algorithm.pareto.HybridParameters.PARETO_SURVIVAL;
import static io.swarmshop.algorithm.pareto.HybridParameters.POPULATION;
import static io.swarmshop.algorithm.pareto.HybridParameters.RESTART;
import static io.swarmshop.algorithm.pareto.HybridParameters.RESTART_BELOW;
import static io.swarmshop.algorithm.pareto.HybridParameters.RESTART_EVERY;
import static io.swarmshop.algorithm.pareto.HybridParameters.SEARCH_EVERY;
import static io.swarmshop.algorithm.pareto.HybridParameters.SEARCH_MEMBERS;
import static io.swarmshop.algorithm.pareto.HybridParameters.SEARCH_REACH;
import static io.swarmshop.algorithm.pareto.HybridParameters.WSMGS;
import static io.swarmshop.algorithm.pareto.HybridParameters.WSMGS_EVERY;

import io.swarmshop.explain.Pseudocode;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.model.Objective;
import io.swarmshop.operator.Crossover;
import io.swarmshop.operator.Mutation;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The hybrid genetic algorithm of Liao, Huang and Lin (2010, section 3). */
public final class HybridGenetic extends Algorithm {
    public static final Method METHOD = new Method(
                    "hga",
                    "HGA",
                    "Hybrid genetic algorithm",
                    "Starts from variants of NEH, shifts its weight from one objective to the next, and lets the best fronts survive. From Liao, Huang and Lin (2010), with a switch for each idea that they tested.",
                    Method.Family.GA,
                    HybridParameters.ALL,
                    HybridGenetic::new)
            .tradingOff(instance -> List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.TARDINESS))
            .needing((instance, decoder) -> decoder.acceptsPartialOrders() && decoder instanceof InsertionOrder);

    public static final Method GPW_GA = METHOD.preset(
            "gpw-ga",
            "GPW-GA",
            "Gradual-priority GA",
            "Starts from random orders, and keeps those that are best under slowly shifting weights. From Chang, Hsieh and Lin (2002), and the baseline CH of Liao, Huang and Lin (2010).",
            Map.of("neh-starts", false, "pareto-survival", false));

    private static final double ELITE_SHARE = 0.2;
    private static final double MUTANT_SHARE = 0.4;

    private final NehVariants neh;
    private final double[] scales;
    private List<NehVariants.Recipe> unbuiltStarts = List.of();
    private List<Solution> population = List.of();
    private int generation;

    private HybridGenetic(Context context) {
        super(context);
        neh = new NehVariants(context);
        scales = context.objectives().stream()
                .mapToDouble(HybridGenetic::scaleOf)
                .toArray();
    }

    /** The paper's 5 : 1 : 2, which brings makespan, flow time and tardiness closer in size. */
    private static double scaleOf(Objective objective) {
        return objective.toDouble(
                switch (objective) {
                    case MAKESPAN -> 5;
                    case TARDINESS, WEIGHTED_TARDINESS -> 2;
                    default -> 1;
                });
    }

    /** So many NEH runs take long, so it shows their lists of jobs and leaves the building to the first step. */
    @Override
    public void start() {
        if (isOn(NEH_STARTS)) {
            unbuiltStarts = neh.mixed(whole(POPULATION));
            Batch lists = evaluator.newBatch();
            for (NehVariants.Recipe recipe : unbuiltStarts)
                lists.add(takeStart().orElse(recipe.turns()));
            population = lists.score();
        } else {
            population = randomSolutions(whole(POPULATION));
        }
    }

    /** One generation. */
    @Override
    public void step() {
        Weights weights = Weights.gradual(scales.length, generation++, whole(CUT));
        Comparator<Solution> fitness = weights.cheapestFirst(scales);
        if (!unbuiltStarts.isEmpty()) {
            population = survivors(unbuiltStarts.stream().map(neh::build).toList(), fitness);
            unbuiltStarts = List.of();
        }

        List<Solution> newcomers = children(fitness);
        if (isDue(LOCAL_SEARCH, SEARCH_EVERY)) {
            for (Solution member : fittest(whole(SEARCH_MEMBERS), population, fitness))
                newcomers.add(improvedBySwaps(member, fitness));
        }
        if (isOn(INJECTION)) {
            for (int i = 0; i < whole(INJECTED); i++) newcomers.add(neh.build(neh.randomised(weights.heaviest())));
        }
        if (isDue(WSMGS, WSMGS_EVERY)) {
            newcomers.add(
                    evaluator.score(GeneCensus.artificialOrder(ordersOf(fittest(eliteSize(), population, fitness)))));
        }
        population = survivors(newcomers, fitness);
        if (isDue(RESTART, RESTART_EVERY) && GeneCensus.diversity(ordersOf(population)) < number(RESTART_BELOW))
            restart();
    }

    @Override
    public boolean isFinished() {
        return generation >= Weights.generations(whole(CUT));
    }

    @Override
    public Pseudocode pseudocode() {
        return Pseudocode.SURVIVAL;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(population);
    }

    private List<Solution> children(Comparator<Solution> fitness) {
        Crossover crossover = choice(CROSSOVER_OPERATOR, Crossover.class);
        Batch children = evaluator.newBatch();
        for (int born = 0; born < whole(POPULATION); born++) {
            int[] child = tournamentWinner(fitness);
            if (chance(CROSSOVER)) child = crossover.cross(child, tournamentWinner(fitness), decoder, dice, notes);
            if (chance(MUTATION)) child = Mutation.SHIFT.mutate(child, decoder, dice, notes);
            children.add(child);
        }
        return children.score();
    }

    private int[] tournamentWinner(Comparator<Solution> fitness) {
        return BinaryOperator.minBy(fitness)
                .apply(dice.pick(population), dice.pick(population))
                .order();
    }

    private List<Solution> survivors(List<Solution> newcomers, Comparator<Solution> fitness) {
        List<Solution> everyone =
                Stream.concat(newcomers.stream(), population.stream()).toList();
        return isOn(PARETO_SURVIVAL)
                ? ParetoRanking.best(whole(POPULATION), everyone)
                : fittest(whole(POPULATION), everyone, fitness);
    }

    private Solution improvedBySwaps(Solution start, Comparator<Solution> fitness) {
        Solution current = start;
        Solution before;
        do {
            before = current;
            for (int from = 0; from < decoder.size(); from++) {
                for (int to = from + 1; to < decoder.size() && to - from <= whole(SEARCH_REACH); to++) {
                    Solution neighbour = evaluator.score(Mutation.SWAP.mutate(current.order(), from, to));
                    if (fitness.compare(neighbour, current) < 0) current = neighbour;
                }
            }
        } while (!current.equals(before));
        return current;
    }

    /** Keeps the fifth with the least RDP, makes two fifths by mutating those, and draws the rest at random. */
    private void restart() {
        List<Solution> elite = fittest(eliteSize(), population, byRelativeDifference());
        Batch fresh = evaluator.newBatch();
        for (int i = elite.size(); i < population.size(); i++) {
            boolean isMutant = i - elite.size() < MUTANT_SHARE * population.size();
            fresh.add(
                    isMutant
                            ? Mutation.SHIFT.mutate(dice.pick(elite).order(), dice)
                            : dice.permutation(decoder.size()));
        }
        population = Stream.concat(elite.stream(), fresh.score().stream()).toList();
    }

    /** Equation 2: every objective counts alike, as a share of its range in the population. */
    private Comparator<Solution> byRelativeDifference() {
        double[] alike = new double[scales.length];
        Arrays.fill(alike, 1);
        double[] perRange = IntStream.range(0, scales.length)
                .mapToObj(objective -> Arrays.stream(ParetoRanking.valuesOf(objective, population))
                        .summaryStatistics())
                .mapToDouble(values -> 1 / Math.max(1, values.getMax() - values.getMin()))
                .toArray();
        return new Weights(alike).cheapestFirst(perRange);
    }

    private boolean isDue(Parameter strategy, Parameter interval) {
        return isOn(strategy) && generation % whole(interval) == 0;
    }

    private int eliteSize() {
        return (int) Math.ceil(ELITE_SHARE * population.size());
    }

    private static List<Solution> fittest(int count, List<Solution> solutions, Comparator<Solution> fitness) {
        return solutions.stream().sorted(fitness).limit(count).toList();
    }

    private static List<int[]> ordersOf(List<Solution> solutions) {
        return solutions.stream().map(Solution::order).toList();
    }
}
