package io.swarmshop.algorithm.swarm;

import io.swarmshop.model.BottleneckRule;
import io.swarmshop.operator.Annealing;
import io.swarmshop.operator.Mutation;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Context;
import io.swarmshop.search.Method;
import io.swarmshop.search.Solution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** PSO-SA-BH (Liao 2010, part III): the discrete swarm with a head start, and with restarts that anneal. */
public final class BottleneckSwarm extends DiscreteSwarm {
    private static final Parameter RESTART = Parameter.whole("restart", "Restart after", 1, 100, 5)
            .withHelp("Higher waits for more steps without a gain before the swarm starts afresh.");
    private static final Parameter TEMPERATURE = Parameter.number("temperature", "First temperature", 0, 100, 25)
            .withSymbol("T₀")
            .withHelp("Higher makes the annealing accept greater losses at first, and last longer.");
    private static final Parameter FINAL_TEMPERATURE = Parameter.number(
                    "final-temperature", "Last temperature", 0.001, 10, 0.01)
            .withHelp("Higher ends the annealing sooner.")
            .foldedAway();
    private static final Parameter COOLING = Parameter.number("cooling", "Cooling", 0.5, 0.99, 0.9)
            .withSymbol("α")
            .withHelp("The temperature is multiplied by this, so higher anneals more slowly.")
            .foldedAway();
    private static final Parameter MOVES = Parameter.whole("moves", "Annealing moves", 1, 25, 1)
            .withHelp("More moves are tried at each temperature.")
            .foldedAway();
    private static final Parameter TRIALS = Parameter.whole("trials", "Local trials", 0, 100, 1)
            .withHelp("More swaps are tried on the bottleneck's order, for each stage before it.")
            .needingRestart()
            .foldedAway();

    private static final Parameter BOTTLENECK = Parameter.toggle("bottleneck", "Bottleneck start", true)
            .withHelp("Starts one particle from the bottleneck rule; without it, this is the report's PSO-SA.")
            .needingRestart()
            .foldedAway();

    /** The values of Table 7. */
    public static final Method METHOD = DiscreteSwarm.PLAIN
            .runBy(BottleneckSwarm::new)
            .without("mutation-operator")
            .adding(RESTART, TEMPERATURE, FINAL_TEMPERATURE, COOLING, MOVES, TRIALS, BOTTLENECK)
            .folding("neighbourhood", "local-search")
            .preset(
                    "pso-sa-bh",
                    "PSO-SA-BH",
                    "Swarm with annealing and bottleneck",
                    "A small discrete swarm starts from the bottleneck rule, and when it stalls it anneals its best tenth and draws the rest afresh. From Liao (2010), part III.",
                    Map.of(
                            "population",
                            5,
                            "mutation",
                            0.1,
                            "cognitive",
                            0.8,
                            "social",
                            0.8,
                            "neighbourhood",
                            "global",
                            "crossover-operator",
                            "ptl"))
            .needing((instance, decoder) -> decoder instanceof BottleneckRule);

    private final double ticksPerUnit;
    private final Stall stall = new Stall();

    private BottleneckSwarm(Context context) {
        super(context);
        ticksPerUnit = (double) context.objectives().get(0).fromDecimal(BigDecimal.ONE);
    }

    @Override
    public void start() {
        List<Solution> first = new ArrayList<>();
        takeStart().ifPresent(order -> first.add(evaluator.score(order)));
        if (isOn(BOTTLENECK) && first.size() < whole(POPULATION)) first.add(bottleneckParticle());
        first.addAll(randomSolutions(whole(POPULATION) - first.size()));
        swarm.moveTo(first);
    }

    @Override
    public void step() {
        super.step();
        if (stall.after(swarm.best(swarm.leader())) >= whole(RESTART)) restart();
    }

    /** Section 3.2.4. */
    @Override
    Mutation mutation() {
        return dice.chance(0.5) ? Mutation.SHIFT : Mutation.SWAP;
    }

    /** Sections 3.3 and 3.4. */
    private Solution bottleneckParticle() {
        BottleneckRule rule = (BottleneckRule) decoder;
        Solution best = evaluator.score(rule.bottleneckOrder());
        for (int trial = 0; trial < whole(TRIALS) * rule.stagesBeforeBottleneck(); trial++) {
            Solution neighbour = evaluator.score(swapNeighboursOr(Mutation.SWAP, best.order()));
            if (neighbour.isBetterThan(best)) best = neighbour;
        }
        return best;
    }

    /** Section 3.5. */
    private void restart() {
        List<Solution> ranked =
                swarm.positions().stream().sorted(Solution.BEST_FIRST).toList();
        int tenth = (swarm.size() + 9) / 10;
        List<Solution> fresh = new ArrayList<>();
        for (Solution good : ranked.subList(0, tenth)) fresh.add(anneal(good));
        fresh.addAll(randomSolutions(swarm.size() - tenth));
        swarm.moveTo(fresh);
        stall.reset();
    }

    /** Section 2.3, but returning the best solution met on the way. */
    private Solution anneal(Solution start) {
        Solution current = start;
        Solution best = start;
        for (double t = number(TEMPERATURE); t > number(FINAL_TEMPERATURE); t *= number(COOLING)) {
            for (int move = 0; move < whole(MOVES); move++) {
                Solution neighbour = evaluator.score(swapNeighboursOr(Mutation.SHIFT, current.order()));
                current = Annealing.choose(current, neighbour, t * ticksPerUnit, dice);
                if (!best.isBetterThan(current)) best = current;
            }
        }
        return best;
    }

    /** Each of the two moves is taken half of the time. Swapping neighbours is what the paper calls a shift. */
    private int[] swapNeighboursOr(Mutation other, int[] order) {
        if (order.length < 2 || dice.chance(0.5)) return other.mutate(order, dice);
        int left = dice.below(order.length - 1);
        return Mutation.SWAP.mutate(order, left, left + 1);
    }
}
