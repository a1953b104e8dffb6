package io.swarmshop.algorithm.ant;

import static io.swarmshop.search.CommonParameters.LOCAL_SEARCH;

import io.swarmshop.explain.Pseudocode;
import io.swarmshop.model.AntGuide;
import io.swarmshop.operator.internal.OwnSearch;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Pheromone;
import io.swarmshop.search.Solution;
import java.util.List;
import java.util.Optional;

/** The ant colony system (Dorigo and Gambardella 1997; Liao 2010, part I, section 3.2). */
public class AntColony extends Algorithm {
    private static final Parameter POPULATION = CommonParameters.population("Ants", 20);
    private static final Parameter EVAPORATION = Parameter.number("evaporation", "Evaporation", 0, 1, 0.01)
            .withSymbol("ρ")
            .withHelp("Higher replaces old trails faster by that of the best order, so the ants agree sooner.");
    private static final Parameter ALPHA = Parameter.number("alpha", "Pheromone weight", 0, 5, 1)
            .withSymbol("α")
            .withHelp("Higher makes the ants follow strong trails more faithfully.");
    private static final Parameter BETA = Parameter.number("beta", "Heuristic weight", 0, 10, 1)
            .withSymbol("β")
            .withHelp("Higher makes the ants trust a rule of thumb more than their trails.");
    private static final Parameter GREED = Parameter.number("q0", "Greediness", 0, 1, 0.3)
            .withSymbol("q₀")
            .withHelp("Higher makes an ant take the most attractive job more often, instead of drawing lots.");
    private static final Parameter LOCAL_EVAPORATION = Parameter.number(
                    "local-evaporation", "Local evaporation", 0, 1, 0.003)
            .withSymbol("ξ")
            .withHelp("Higher makes each ant wear down the trail that it uses, so the next ones try other ways.")
            .foldedAway();
    private static final Parameter DEPOSIT = Parameter.number("deposit", "Deposit", 0, 100, 40)
            .withSymbol("R")
            .withHelp("Higher lays more pheromone on the best order, so the ants stray from it less.")
            .foldedAway();

    /** What the papers' variants build on. */
    static final Method PLAIN = new Method(
            "aco",
            "ACO",
            "Ant colony system",
            "Ants build orders job by job, drawn by pheromone that evaporates everywhere and is renewed along the best order. From Dorigo and Gambardella (1997), as used by Liao (2010).",
            Method.Family.ACO,
            List.of(POPULATION, EVAPORATION, ALPHA, BETA, GREED, LOCAL_SEARCH, LOCAL_EVAPORATION, DEPOSIT),
            AntColony::new);

    public static final Method METHOD = OwnSearch.withLocalSearch(PLAIN);

    private final OwnSearch own;

    private final Trails trails;
    private final Desirability desirability;
    private List<Solution> ants = List.of();
    private Solution best;
    private long firstValue;

    /** What values are counted from: zero, unless they can be negative. */
    private final long origin;

    @SuppressWarnings("NullAway.Init") // start() sets the best.
    AntColony(Context context) {
        super(context);
        own = new OwnSearch(context);
        trails = new Trails(decoder.size(), decoder instanceof AntGuide guide && guide.trailsOnSuccessors());
        desirability = new Desirability(decoder);
        origin = Math.min(0, context.instance().lowerBound(context.objectives().get(0)));
    }

    @Override
    public void start() {
        ants = firstAnts();
        best = evaluator.best();
        firstValue = best.value();
    }

    /** One outing of the colony. */
    @Override
    public void step() {
        Batch orders = evaluator.newBatch();
        for (int ant = 0; ant < whole(POPULATION); ant++) {
            int[] order = walk();
            trails.wear(order, number(LOCAL_EVAPORATION));
            orders.add(order);
        }
        ants = orders.score();
        improve(ants);
        rememberBest();
        trails.evaporate(number(EVAPORATION));

        trails.deposit(own.canonical(best.order()), number(EVAPORATION) * reward());
    }

    @Override
    public Pseudocode pseudocode() {
        return Pseudocode.ANTS;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(ants);
    }

    @Override
    public Optional<Pheromone> pheromone() {
        return Optional.of(trails.picture());
    }

    /** With no trail to follow yet, the first ants walk at random. */
    List<Solution> firstAnts() {
        return randomSolutions(whole(POPULATION));
    }

    void improve(List<Solution> newAnts) {
        own.improveSome(newAnts);
    }

    /** One ant fills place after place. The genes that it has yet to use wait in the rest of the array. */
    private int[] walk() {
        int[] order = dice.permutation(decoder.size());
        double[] scent = new double[order.length];
        double[] appeal = new double[order.length];
        double alpha = number(ALPHA);
        for (int place = 0; place < order.length; place++) {
            evaluator.checkpoint();
            int row = trails.row(order, place);
            trails.smell(row, scent);
            float[] greedy = desirability.row(row, number(BETA));
            for (int i = place; i < order.length; i++) appeal[i] = power(scent[order[i]], alpha) * greedy[order[i]];
            int chosen = chance(GREED) ? strongest(appeal, place) : roulette(appeal, place);
            if (notes.isWriting()) notes.add(ChoiceNotes.of(order, place, chosen, alpha, scent, greedy, appeal));
            int gene = order[chosen];
            order[chosen] = order[place];
            order[place] = gene;
        }
        return order;
    }

    private static double power(double base, double exponent) {
        return exponent == 1 ? base : StrictMath.pow(base, exponent);
    }

    private static int strongest(double[] appeal, int from) {
        int strongest = from;
        for (int i = from + 1; i < appeal.length; i++) {
            if (appeal[i] > appeal[strongest]) strongest = i;
        }
        return strongest;
    }

    /** Draws an index with a probability in proportion to its appeal. */
    private int roulette(double[] appeal, int from) {
        double total = 0;
        for (int i = from; i < appeal.length; i++) total += appeal[i];
        double ticket = dice.uniform() * total;
        for (int i = from; i < appeal.length - 1; i++) {
            ticket -= appeal[i];
            if (ticket < 0) return i;
        }
        return appeal.length - 1;
    }

    /** A tie replaces the best, which lets the trail drift across the many schedules of equal value. */
    private void rememberBest() {
        for (Solution ant : ants) {
            if (!best.isBetterThan(ant)) best = ant;
        }
    }

    /** R / Z*, in units of τ₀ = 1 / (n Z₀). One tick is added to both values, as a tardiness can be zero. */
    private double reward() {
        return number(DEPOSIT)
                * decoder.size()
                * ((double) (firstValue - origin) + 1)
                / ((double) (best.value() - origin) + 1);
    }
}
