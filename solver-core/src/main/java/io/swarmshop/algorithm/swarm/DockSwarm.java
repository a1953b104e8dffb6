package io.swarmshop.algorithm.swarm;

import io.swarmshop.model.DockNumbers;
import io.swarmshop.operator.Mutation;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Algorithm;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Context;
import io.swarmshop.search.Member;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A swarm whose particles hold a dock number for each truck (Liao 2010, part II, section 3). */
public final class DockSwarm extends Algorithm {
    private static final Parameter POPULATION =
            CommonParameters.population("Particles", 15).needingRestart();
    private static final Parameter INERTIA = ParticleSwarm.INERTIA.withDefault(0.4);
    private static final Parameter COGNITIVE = ParticleSwarm.COGNITIVE.withDefault(1);
    private static final Parameter SOCIAL = ParticleSwarm.SOCIAL.withDefault(1);
    private static final Parameter MOVES = Parameter.whole("moves", "Local moves", 0, 50, 5)
            .withHelp(
                    "More times a step, each particle tries another dock for one truck and a swap of two trucks' docks.");
    private static final Parameter SHAKING = Parameter.whole("shaking", "Shake after", 1, 100, 20)
            .withHelp("Higher waits for more steps without a gain before the worst particle is replaced.");
    private static final Parameter PATIENCE = Parameter.whole("patience", "Stop after", 1, 100_000, 500)
            .withHelp("Higher waits for more steps without a gain before the run ends.")
            .foldedAway();

    public static final Method METHOD = new Method(
                    "dock-pso",
                    "Dock PSO",
                    "Swarm on dock numbers",
                    "Particles hold a dock for each truck, start from the greedy plans, and move or swap trucks after each flight. From Liao (2010), part II.",
                    Method.Family.PSO,
                    List.of(POPULATION, INERTIA, COGNITIVE, SOCIAL, MOVES, SHAKING, PATIENCE),
                    DockSwarm::new)
            .needing((instance, decoder) -> decoder instanceof DockNumbers);

    private final DockNumbers numbers;
    private final int trucks;
    private final double[][] velocities;
    private final Swarm swarm = new Swarm();
    private final Stall stall = new Stall();
    private int idleSteps;

    private DockSwarm(Context context) {
        super(context);
        numbers = (DockNumbers) decoder;
        trucks = context.instance().jobNames().size();
        velocities = new double[whole(POPULATION)][trucks];
    }

    @Override
    public void start() {
        List<Solution> first = evaluator.scoreAll(Stream.concat(takeStart().stream(), numbers.greedyOrders().stream())
                .limit(whole(POPULATION))
                .toList());
        first.addAll(randomSolutions(whole(POPULATION) - first.size()));
        swarm.moveTo(first);
    }

    @Override
    public void step() {
        int[] globalBest = numbers.docksOf(swarm.bestOrder(swarm.leader()));
        List<Solution> moved = new ArrayList<>();
        for (int particle = 0; particle < swarm.size(); particle++) moved.add(improve(fly(particle, globalBest)));
        swarm.moveTo(moved);
        idleSteps = stall.after(swarm.best(swarm.leader()));
        if (idleSteps > 0 && idleSteps % whole(SHAKING) == 0) shake();
    }

    @Override
    public boolean isFinished() {
        return idleSteps >= whole(PATIENCE);
    }

    @Override
    public List<Member> members() {
        return swarm.members();
    }

    /** Equations 1 to 3. The numbers form a circle, in which "no dock" comes between the last and the first. */
    private Solution fly(int particle, int[] g) {
        int[] x = numbers.docksOf(swarm.order(particle));
        int[] p = numbers.docksOf(swarm.bestOrder(particle));
        double[] v = velocities[particle];
        for (int j = 0; j < trucks; j++) {
            v[j] = number(INERTIA) * v[j]
                    + number(COGNITIVE) * dice.uniform() * (p[j] - x[j])
                    + number(SOCIAL) * dice.uniform() * (g[j] - x[j]);
            v[j] %= numbers.docks();
            x[j] = Math.floorMod(x[j] + 1 + Math.round(v[j]), numbers.docks() + 1) - 1;
        }
        return evaluator.score(numbers.orderOf(x, dice.permutation(trucks)));
    }

    private Solution improve(Solution start) {
        Solution current = start;
        for (int move = 0; move < 2 * whole(MOVES); move++) {
            Solution neighbour = move % 2 == 0 ? insertMove(current) : swapMove(current);
            if (!current.isBetterThan(neighbour)) current = neighbour;
        }
        return current;
    }

    /** One truck takes another dock, and whoever is in its way looks for a free one. */
    private Solution insertMove(Solution from) {
        int[] docks = numbers.docksOf(from.order());
        int[] turns = dice.permutation(trucks);
        int own = docks[turns[0]];
        docks[turns[0]] = own < 0 ? dice.below(numbers.docks()) : dice.belowExcept(numbers.docks(), own);
        return evaluator.score(numbers.orderOf(docks, turns));
    }

    /** Two trucks trade docks. */
    private Solution swapMove(Solution from) {
        int[] turns = dice.permutation(trucks);
        int[] docks = Mutation.SWAP.mutate(numbers.docksOf(from.order()), turns[0], turns[1 % trucks]);
        return evaluator.score(numbers.orderOf(docks, turns));
    }

    /** The worst particle gives way to a changed copy of the global best. */
    private void shake() {
        int worst = swarm.positions().indexOf(Collections.max(swarm.positions(), Solution.BEST_FIRST));
        swarm.move(worst, insertMove(swarm.best(swarm.leader())));
    }
}
