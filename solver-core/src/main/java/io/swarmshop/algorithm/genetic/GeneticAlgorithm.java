package io.swarmshop.algorithm.genetic;

import static io.swarmshop.search.CommonParameters.LOCAL_SEARCH;

import io.swarmshop.explain.Pseudocode;
import io.swarmshop.explain.internal.Listings;
import io.swarmshop.explain.internal.Pick;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.operator.CommonOperators;
import io.swarmshop.operator.Crossover;
import io.swarmshop.operator.Mutation;
import io.swarmshop.operator.internal.Improver;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import io.swarmshop.search.internal.AnyGenome;
import io.swarmshop.search.internal.Breeder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A generational genetic algorithm on orders (Reeves 1995; Murata, Ishibuchi and Tanaka 1996), or on strings of bits. */
public final class GeneticAlgorithm extends Algorithm implements Breeder {
    private final Improver improver;
    private final boolean breedsBits;
    private final List<List<Pick>> picks = new ArrayList<>();
    private List<Double> shares = List.of();
    private List<Solution> population = List.of();

    /** In a memetic run only these become parents: the elite, and the members that local search has improved. */
    private List<Integer> fitToBreed = List.of();

    @Override
    public void start() {
        population = randomSolutions(whole(POPULATION));
    }

    /** One generation. */
    @Override
    public void step() {
        Crossover crossover = choice(CROSSOVER_OPERATOR, Crossover.class);
        Mutation mutation = choice(MUTATION_OPERATOR, Mutation.class);
        List<Solution> elite = elite();
        Batch children = evaluator.newBatch();
        int size = whole(POPULATION);
        MatingPool pool = new MatingPool(
                population, fitToBreed, choice(SELECTION, MatingPool.Selection.class), whole(TOURNAMENT), dice);
        picks.clear();
        if (notes.isWriting()) shares = pool.shares();
        for (int born = elite.size(); born < size; born++) {
            List<Pick> parents = notes.isWriting() ? new ArrayList<>() : null;
            int[] child = pool.parent(parents);
            if (chance(CROSSOVER))
                child = breedsBits
                        ? BitOperators.cross(child, pool.parent(parents), whole(BitStrings.CUTS), dice, notes)
                        : crossover.cross(child, pool.parent(parents), decoder, dice, notes);
            if (breedsBits) child = BitOperators.flip(child, number(BitStrings.FLIP), dice, notes);
            else if (chance(MUTATION)) child = mutation.mutate(child, decoder, dice, notes);
            if (parents != null) picks.add(parents);
            children.add(child);
        }
        population = children.score();
        List<Integer> improved = improver.improveSome(population);
        population.addAll(elite);
        fitToBreed = improver.isMemetic()
                ? Stream.concat(
                                improved.stream(),
                                IntStream.range(size - elite.size(), size).boxed())
                        .sorted()
                        .toList()
                : List.of();
    }

    /** Leaves room for at least one child. Children stand first in the population, so they win ties with the old. */
    private List<Solution> elite() {
        int count = Math.min(whole(ELITE), whole(POPULATION) - 1);
        // Sorting all for the sake of a few would take a twentieth of a step.
        List<Solution> elite = new ArrayList<>();
        for (Solution member : population) {
            int place = elite.size();
            while (place > 0 && member.isBetterThan(elite.get(place - 1))) place--;
            if (place < count) elite.add(place, member);
            if (elite.size() > count) elite.remove(count);
        }
        return elite;
    }

    private GeneticAlgorithm(Context context) {
        super(context);
        improver = new Improver(context);
        breedsBits = BitStrings.of(decoder).isPresent();
    }

    @Override
    public Pseudocode pseudocode() {
        return breedsBits ? Listings.BIT_GENETIC : Pseudocode.GENETIC;
    }

    @Override
    public List<List<Pick>> picks() {
        return List.copyOf(picks);
    }

    @Override
    public List<Double> shares() {
        return shares;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(population);
    }

    // The sliders, and the entry in the list of methods.

    private static final Parameter POPULATION = CommonParameters.population("Population", 80);
    private static final Parameter CROSSOVER = CommonOperators.crossoverRate(0.9);
    private static final Parameter MUTATION = CommonOperators.mutationRate(0.55);
    private static final Parameter TOURNAMENT = Parameter.whole("tournament", "Tournament size", 1, 10, 2)
            .withSymbol("k")
            .withHelp("Higher lets only the very best become parents, so the population grows alike sooner.");
    private static final Parameter ELITE = Parameter.whole("elite", "Elite", 0, 20, 2)
            .withHelp("Higher carries more of the best members into the next generation unchanged.");
    private static final Parameter CROSSOVER_OPERATOR = CommonOperators.crossover(Crossover.TWO_POINT);
    private static final Parameter MUTATION_OPERATOR = CommonOperators.mutation(Mutation.SHIFT);

    private static final Parameter SELECTION = Parameter.choice(
                    "selection", "Selection", MatingPool.Selection.TOURNAMENT)
            .withHelp(
                    "Parents win tournaments, or are drawn on a wheel whose slices follow their values (roulette) or their ranks.")
            .foldedAway();

    public static final Method METHOD = AnyGenome.of(Improver.withLocalSearch(new Method(
            "ga",
            "GA",
            "Genetic algorithm",
            "Good members are selected as parents, and their children mix the genes of both and sometimes mutate. From Holland (1975), with the operators for orders of Reeves (1995) and Murata et al. (1996).",
            Method.Family.GA,
            List.of(
                    POPULATION,
                    CROSSOVER,
                    MUTATION,
                    TOURNAMENT,
                    ELITE,
                    LOCAL_SEARCH,
                    SELECTION,
                    CROSSOVER_OPERATOR,
                    MUTATION_OPERATOR),
            GeneticAlgorithm::new)));
}
