package io.swarmshop.algorithm.ant;

import static io.swarmshop.search.CommonParameters.LOCAL_SEARCH;

import io.swarmshop.explain.Pseudocode;
import io.swarmshop.explain.internal.TrailUpdate;
import io.swarmshop.model.AntGuide;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.moves.internal.ProblemMoves;
import io.swarmshop.operator.internal.Improver;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.Batch;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Pheromone;
import io.swarmshop.search.Solution;
import io.swarmshop.search.internal.Colony;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** The ant colony system (Dorigo and Gambardella 1997; Liao 2010, part I, section 3.2). */
public class AntColony extends Algorithm implements Colony {
    /** Trails count in units of their first level τ₀, and this keeps every choice possible. */
    private static final double FLOOR = 0.2;

    private final Improver improver;
    private final Trails trails;
    private final Walk walker;
    private Optional<Renewal> renewal = Optional.empty();
    private List<Solution> ants = List.of();
    private Solution best;
    private long firstValue;

    /** What values are counted from: zero, unless they can be negative. */
    private final long origin;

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
            int[] order = walker.walk(number(ALPHA), number(BETA), () -> chance(GREED));
            trails.wear(order, number(LOCAL_EVAPORATION));
            orders.add(order);
        }
        ants = orders.score();
        improve(ants);
        rememberBest();

        Renewal update = new Renewal(trails, number(EVAPORATION), FLOOR, "ρ·R·n·L₀ / L", notes.isOpen());
        update.deposit(
                trails instanceof MachineTrails
                        ? ((ProblemMoves) decoder).canonical(best.order())
                        : improver.canonical(best.order()),
                best.value(),
                number(EVAPORATION) * reward());
        renewal = Optional.of(update);
    }

    /** A tie replaces the best, which lets the trail drift across the many schedules of equal value. */
    private void rememberBest() {
        for (Solution ant : ants) {
            if (!best.isBetterThan(ant)) best = ant;
        }
    }

    /** R / Z*, in units of τ₀ = 1 / (n Z₀). n is the number of genes or, on machines, of jobs. One tick is added to both values, as a tardiness can be zero. */
    private double reward() {
        return number(DEPOSIT)
                * Math.min(decoder.size(), trails.rowCount())
                * ((double) (firstValue - origin) + 1)
                / ((double) (best.value() - origin) + 1);
    }

    /** With no trail to follow yet, the first ants walk at random. */
    List<Solution> firstAnts() {
        return randomSolutions(whole(POPULATION));
    }

    @SuppressWarnings("NullAway.Init") // start() sets the best.
    AntColony(Context context) {
        super(context);
        improver = new Improver(context);
        if (isOn(MACHINE_TRAILS) && OperationDecoder.followsRoutes(decoder)) {
            MachineTrails onMachines = new MachineTrails((OperationDecoder) decoder);
            trails = onMachines;
            walker = new MachineWalker(onMachines, evaluator, dice)::walk;
        } else {
            trails = new Trails(decoder.size(), decoder instanceof AntGuide guide && guide.trailsOnSuccessors(), false);
            walker = new Walker(trails, Desirability.advised(decoder), evaluator, dice)::walk;
        }
        origin = Math.min(0, context.instance().lowerBound(context.objectives().get(0)));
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
        return Optional.of(trails.picture(Pheromone.Layers.BEST_SO_FAR));
    }

    @Override
    public Optional<TrailUpdate> updateAlong(int[] order) {
        return renewal.flatMap(last -> last.along(order));
    }

    void improve(List<Solution> newAnts) {
        improver.improveSome(newAnts);
    }

    // The sliders, and the entry in the list of methods.

    static final Parameter POPULATION = CommonParameters.population("Ants", 20);
    private static final Parameter EVAPORATION = Parameter.number("evaporation", "Evaporation", 0, 1, 0.01)
            .withSymbol("ρ")
            .withHelp("Higher replaces old trails faster by that of the best order, so the ants agree sooner.");
    static final Parameter ALPHA = Parameter.number("alpha", "Pheromone weight", 0, 5, 1)
            .withSymbol("α")
            .withHelp("Higher makes the ants follow strong trails more faithfully.");
    static final Parameter BETA = Parameter.number("beta", "Heuristic weight", 0, 10, 1)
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

    private static final Parameter MACHINE_TRAILS = Parameter.toggle("machine-trails", "Trails on machines", false)
            .withHelp(
                    "In a job shop, a trail says that an operation goes ahead of a job on its machine. Off, it stands for a place in the whole order.")
            .needingRestart()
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

    public static final Method METHOD = Improver.withLocalSearch(PLAIN).adding(MACHINE_TRAILS.withDefault(1));

    private interface Walk {
        int[] walk(double alpha, double beta, BooleanSupplier isGreedy);
    }
}
