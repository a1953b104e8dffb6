package io.swarmshop.algorithm.ant;

import io.swarmshop.explain.Pseudocode;
import io.swarmshop.explain.internal.Listings;
import io.swarmshop.explain.internal.TrailUpdate;
import io.swarmshop.model.AntGuide;
import io.swarmshop.model.Objective;
import io.swarmshop.model.internal.Travel;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Pheromone;
import io.swarmshop.search.Solution;
import io.swarmshop.search.internal.Colony;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ant system (Dorigo, Maniezzo and Colorni 1996), and the MAX-MIN ant system (Stützle and Hoos 2000). */
public final class AntSystem extends Algorithm implements Colony {
    /** The chance that a converged MAX-MIN colony walks its best order, from which the least trail follows. */
    private static final double CHANCE_OF_BEST = 0.05;
    /** Keeps a trail's fifth power from vanishing. */
    private static final double FAINTEST = 1e-30;

    private static final Parameter EVAPORATION = Parameter.number("evaporation", "Evaporation", 0, 1, 0.5)
            .withSymbol("ρ")
            .withHelp("Higher makes old trails fade faster, so the ants agree sooner.");
    private static final Parameter DEPOSIT = Parameter.number("deposit", "Deposit", 1, 1000, 100)
            .withSymbol("Q")
            .withHelp("Higher makes every ant lay more. It lays this much divided by its order's value.")
            .foldedAway();

    public static final Method METHOD = new Method(
            "ant-system",
            "AS",
            "Ant system",
            "Ants draw lots by pheromone and nearness, and then every ant lays pheromone, the more the better its order. From Dorigo, Maniezzo and Colorni (1996).",
            Method.Family.ACO,
            List.of(AntColony.POPULATION, EVAPORATION, AntColony.ALPHA, AntColony.BETA.withDefault(5), DEPOSIT),
            context -> new AntSystem(context, false));

    public static final Method MAX_MIN = METHOD.runBy(context -> new AntSystem(context, true))
            .without(DEPOSIT.id())
            .preset(
                    "max-min",
                    "MMAS",
                    "MAX-MIN ant system",
                    "Only each step's best ant lays pheromone, and every trail stays between a least and a most. From Stützle and Hoos (2000).",
                    Map.of("evaporation", 0.02, "beta", 2));

    private final boolean isMaxMin;
    private final Objective objective;
    /** What values are counted from: zero, unless they can be negative. */
    private final long origin;

    private final Trails trails;
    private final Walker walker;
    private List<Solution> ants = List.of();
    private Optional<Renewal> renewal = Optional.empty();

    private AntSystem(Context context, boolean isMaxMin) {
        super(context);
        this.isMaxMin = isMaxMin;
        objective = context.objectives().get(0);
        origin = Math.min(0, context.instance().lowerBound(objective));
        trails = new Trails(
                decoder.size(),
                decoder instanceof AntGuide guide && guide.trailsOnSuccessors(),
                decoder instanceof Travel travel && travel.isSymmetricTour());
        walker = new Walker(trails, Desirability.byDistance(decoder), evaluator, dice);
    }

    /** The first ants walk on even trails, and their best sets the first level. */
    @Override
    public void start() {
        walk();
        trails.fill(isMaxMin ? ceiling() : ants.size() * number(DEPOSIT) / lengthOf(evaluator.best()));
    }

    @Override
    public void step() {
        walk();
        Renewal update =
                new Renewal(trails, number(EVAPORATION), FAINTEST, isMaxMin ? "1 / L" : "Q / L", notes.isOpen());
        for (Solution ant : isMaxMin ? List.of(Collections.min(ants, Solution.BEST_FIRST)) : ants)
            update.deposit(ant.order(), ant.value(), (isMaxMin ? 1 : number(DEPOSIT)) / lengthOf(ant));
        if (isMaxMin) update.limit(floor(), ceiling());
        renewal = Optional.of(update);
    }

    @Override
    public Pseudocode pseudocode() {
        return isMaxMin ? Listings.MAX_MIN : Listings.ANT_SYSTEM;
    }

    @Override
    public List<Member> members() {
        return Member.allOf(ants);
    }

    @Override
    public Optional<Pheromone> pheromone() {
        return Optional.of(trails.picture(isMaxMin ? Pheromone.Layers.BEST_OF_STEP : Pheromone.Layers.EVERY_ANT));
    }

    @Override
    public Optional<TrailUpdate> updateAlong(int[] order) {
        return renewal.flatMap(last -> last.along(order));
    }

    private void walk() {
        Batch orders = evaluator.newBatch();
        for (int ant = 0; ant < whole(AntColony.POPULATION); ant++)
            orders.add(takeStart()
                    .orElseGet(() -> walker.walk(number(AntColony.ALPHA), number(AntColony.BETA), () -> false)));
        ants = orders.score();
    }

    /** The level that the best order's trails would reach, were it laid for ever. */
    private double ceiling() {
        return 1 / (Math.max(0.001, number(EVAPORATION)) * lengthOf(evaluator.best()));
    }

    /** Stützle and Hoos's equation 11, with n / 2 choices on average. */
    private double floor() {
        double root = StrictMath.pow(CHANCE_OF_BEST, 1.0 / decoder.size());
        return ceiling() * Math.min(1, (1 - root) / (Math.max(1, decoder.size() / 2.0 - 1) * root));
    }

    /** In the user's units, and never zero. */
    private double lengthOf(Solution solution) {
        return objective.toDouble((double) Math.max(1, solution.value() - origin));
    }
}
