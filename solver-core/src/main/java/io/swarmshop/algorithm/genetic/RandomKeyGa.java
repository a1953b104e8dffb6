package io.swarmshop.algorithm.genetic;

import io.swarmshop.explain.Note;
import io.swarmshop.explain.Pseudocode;
import io.swarmshop.operator.KeySpace;
import io.swarmshop.operator.Keys;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The random-key genetic algorithm of Bean (1994) and Kurz and Askin (2004), which is Amiri's (2015) baseline. */
public final class RandomKeyGa extends Algorithm {
    private static final Parameter POPULATION = CommonParameters.population("Population", 100);
    private static final Parameter ELITE = Parameter.number("elite-share", "Elite share", 0, 0.9, 0.2)
            .withHelp("Higher carries more of the best members into the next generation unchanged.");
    private static final Parameter IMMIGRANTS = Parameter.number("immigrants", "Immigrant share", 0, 1, 0.01)
            .withHelp("Higher draws more of each generation at random, which takes the place of mutation.");
    private static final Parameter BIAS = Parameter.number("bias", "Crossover bias", 0.5, 1, 0.7)
            .withHelp("Higher gives a child more of its keys from the better parent.");

    public static final Method METHOD = new Method(
                    "rkga",
                    "RKGA",
                    "Random-key genetic algorithm",
                    "Members are numbers that sort into a job order, and a child tosses a biased coin for each number between its two parents. From Bean (1994) and Kurz and Askin (2004), and the baseline in Amiri (2015).",
                    Method.Family.GA,
                    List.of(POPULATION, ELITE, IMMIGRANTS, BIAS),
                    RandomKeyGa::new)
            .decodingWith(Map.of("first-stage", "by-genes"));

    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    private record Chromosome(double[] keys, Solution solution) {}

    private final KeySpace space;
    /** Best first. */
    private List<Chromosome> population = List.of();

    private RandomKeyGa(Context context) {
        super(context);
        space = new KeySpace(decoder);
    }

    @Override
    public void start() {
        renew(List.of(), born -> takeStart().map(space::keysOf).orElseGet(this::randomKeys));
    }

    /** One generation: the elite stays, a few immigrants arrive, and children fill the rest. */
    @Override
    public void step() {
        int elite = Math.min(share(ELITE), Math.min(population.size(), whole(POPULATION) - 1));
        renew(population.subList(0, elite), born -> born < share(IMMIGRANTS) ? randomKeys() : child());
    }

    @Override
    public Pseudocode pseudocode() {
        return Pseudocode.RANDOM_KEYS;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(population.stream().map(Chromosome::solution).toList());
    }

    private double[] child() {
        int one = dice.below(population.size());
        int other = dice.belowExcept(population.size(), one);
        double[] better = population.get(Math.min(one, other)).keys();
        double[] worse = population.get(Math.max(one, other)).keys();
        double bias = number(BIAS);
        double[] child = new double[space.size()];
        double[] coins = Keys.random(child.length, dice);
        for (int gene = 0; gene < child.length; gene++) child[gene] = coins[gene] < bias ? better[gene] : worse[gene];
        if (notes.isWriting()) notes.add(new Note.Mixed(better, worse, bias, coins));
        return child;
    }

    private double[] randomKeys() {
        notes.add(new Note.Drawn());
        return Keys.random(space.size(), dice);
    }

    private int share(Parameter parameter) {
        return (int) Math.round(number(parameter) * whole(POPULATION));
    }

    /** Fills the population up around the survivors. A newcomer wins a tie with one of them. */
    private void renew(List<Chromosome> survivors, IntFunction<double[]> newcomer) {
        List<double[]> keys = new ArrayList<>();
        Batch orders = evaluator.newBatch();
        for (int born = 0; born < whole(POPULATION) - survivors.size(); born++) {
            keys.add(newcomer.apply(born));
            orders.add(space.toOrder(keys.get(born), notes));
        }
        List<Solution> solutions = orders.score();
        Stream<Chromosome> newcomers =
                IntStream.range(0, keys.size()).mapToObj(i -> new Chromosome(keys.get(i), solutions.get(i)));
        population = Stream.concat(newcomers, survivors.stream())
                .sorted(Comparator.comparing(Chromosome::solution, Solution.BEST_FIRST))
                .toList();
    }
}
