package io.swarmshop.algorithm.pareto;

import io.swarmshop.model.Dispatcher;
import io.swarmshop.model.Objective;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.operator.CommonOperators;
import io.swarmshop.operator.PriorityRule;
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
import java.util.stream.Stream;

/** The MOGA of Ponnambalam, Ramkumar and Jawahar (2001), as Sha and Lin (2010) describe it: a gene is a machine's rule. */
public final class RuleGenetic extends Algorithm {
    private static final Parameter POPULATION = CommonParameters.population("Population", 80);
    private static final Parameter CROSSOVER = CommonOperators.crossoverRate(0.9);
    private static final Parameter MUTATION = CommonOperators.mutationRate(0.3);
    private static final List<PriorityRule> RULES = List.of(PriorityRule.values());

    public static final Method METHOD = new Method(
                    "moga",
                    "MOGA",
                    "GA of dispatching rules",
                    "Breeds a dispatching rule for each machine, choosing parents under random weights for the objectives. From Ponnambalam, Ramkumar and Jawahar (2001), and the job shop baseline of Sha and Lin (2010).",
                    Method.Family.GA,
                    List.of(POPULATION, CROSSOVER, MUTATION),
                    RuleGenetic::new)
            .tradingOff(instance -> List.of(Objective.MAKESPAN, Objective.TARDINESS, Objective.IDLE_TIME))
            .needing((instance, decoder) -> OperationDecoder.followsRoutes(decoder))
            .decodingWith(Map.of("delay", 1));

    private final int machines;
    private final double[] scales;
    private List<PriorityRule[]> chromosomes = List.of();
    private List<Solution> schedules = List.of();

    private RuleGenetic(Context context) {
        super(context);
        machines = context.instance().machineNames().size();
        scales = context.objectives().stream()
                .mapToDouble(objective -> objective.toDouble(1))
                .toArray();
    }

    @Override
    public void start() {
        becomePopulation(
                Stream.generate(this::randomRules).limit(whole(POPULATION)).toList());
    }

    /** One generation. */
    @Override
    public void step() {
        List<PriorityRule[]> children = new ArrayList<>();
        while (children.size() < whole(POPULATION)) {
            Comparator<Solution> fitness = Weights.random(scales.length, dice).cheapestFirst(scales);
            PriorityRule[] child = tournamentWinner(fitness).clone();
            if (chance(CROSSOVER)) {
                int cut = 1 + dice.below(machines - 1);
                System.arraycopy(tournamentWinner(fitness), cut, child, cut, machines - cut);
            }
            if (chance(MUTATION)) child[dice.below(machines)] = dice.pick(RULES);
            children.add(child);
        }
        becomePopulation(children);
    }

    @Override
    public List<Member> members() {
        return Member.allOf(schedules);
    }

    /** No rules may exist that give the user's start, so it takes the place of the first member's schedule. */
    private void becomePopulation(List<PriorityRule[]> members) {
        Batch orders = evaluator.newBatch();
        for (PriorityRule[] rules : members)
            orders.add(takeStart()
                    .orElseGet(() -> ((Dispatcher) decoder).dispatch(task -> rules[task.machine()].index(task))));
        schedules = orders.score();
        chromosomes = members;
    }

    private PriorityRule[] randomRules() {
        return Stream.generate(() -> dice.pick(RULES)).limit(machines).toArray(PriorityRule[]::new);
    }

    private PriorityRule[] tournamentWinner(Comparator<Solution> fitness) {
        int one = dice.below(schedules.size());
        int other = dice.below(schedules.size());
        return chromosomes.get(fitness.compare(schedules.get(one), schedules.get(other)) <= 0 ? one : other);
    }
}
