package io.swarmshop.algorithm;

import static java.util.stream.Collectors.joining;

import io.swarmshop.algorithm.ant.AntColony;
import io.swarmshop.algorithm.ant.AntSystem;
import io.swarmshop.algorithm.ant.LfsColony;
import io.swarmshop.algorithm.baseline.IteratedGreedy;
import io.swarmshop.algorithm.baseline.Neh;
import io.swarmshop.algorithm.baseline.RandomSampling;
import io.swarmshop.algorithm.baseline.SimulatedAnnealing;
import io.swarmshop.algorithm.baseline.TabuSearch;
import io.swarmshop.algorithm.genetic.GeneticAlgorithm;
import io.swarmshop.algorithm.genetic.RandomKeyGa;
import io.swarmshop.algorithm.internal.BranchAndBound;
import io.swarmshop.algorithm.pareto.HybridGenetic;
import io.swarmshop.algorithm.pareto.Nsga2;
import io.swarmshop.algorithm.pareto.ParetoSwarm;
import io.swarmshop.algorithm.pareto.RuleGenetic;
import io.swarmshop.algorithm.rule.Dispatching;
import io.swarmshop.algorithm.rule.Johnson;
import io.swarmshop.algorithm.rule.LiaoRules;
import io.swarmshop.algorithm.rule.Textbook;
import io.swarmshop.algorithm.swarm.AmiriSwarms;
import io.swarmshop.algorithm.swarm.BottleneckSwarm;
import io.swarmshop.algorithm.swarm.CellSwarm;
import io.swarmshop.algorithm.swarm.DiscreteSwarm;
import io.swarmshop.algorithm.swarm.DockSwarm;
import io.swarmshop.algorithm.swarm.ParticleSwarm;
import io.swarmshop.algorithm.swarm.PolishingSwarm;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Method;
import io.swarmshop.solver.best.Best;
import io.swarmshop.solver.exact.Exact;
import java.util.List;
import java.util.stream.Stream;

/** Every method, in the order in which users are offered them. A new one needs only a line here. */
public final class Methods {
    private static final List<Method> ALL = List.of(
            ParticleSwarm.METHOD,
            DiscreteSwarm.METHOD,
            GeneticAlgorithm.METHOD,
            AntColony.METHOD,
            Nsga2.METHOD,
            ParetoSwarm.METHOD,
            HybridGenetic.METHOD,
            HybridGenetic.GPW_GA,
            RuleGenetic.METHOD,
            RandomSampling.FRONT,
            FrontRules.NEH,
            FrontRules.CDS,
            AmiriSwarms.SPSO,
            AmiriSwarms.PCPSO,
            AmiriSwarms.ARPSO,
            CellSwarm.S_OLD,
            CellSwarm.S_NEW,
            DockSwarm.METHOD,
            PolishingSwarm.METHOD,
            BottleneckSwarm.METHOD,
            RandomKeyGa.METHOD,
            AntSystem.METHOD,
            AntSystem.MAX_MIN,
            LfsColony.METHOD,
            HeadStarts.GA_LFS,
            Best.METHOD,
            Exact.METHOD,
            BranchAndBound.METHOD,
            RandomSampling.METHOD,
            SimulatedAnnealing.METHOD,
            TabuSearch.METHOD,
            HeadStarts.TS_H,
            IteratedGreedy.METHOD,
            Neh.METHOD,
            Johnson.CDS,
            Johnson.METHOD,
            Textbook.PALMER,
            Textbook.LR,
            Textbook.SHIFTING_BOTTLENECK,
            Textbook.MOORE,
            Textbook.LAWLER,
            Dispatching.FCFS,
            Dispatching.SPT,
            Dispatching.LPT,
            Dispatching.WSPT,
            Dispatching.EDD,
            Dispatching.MS,
            Dispatching.CR,
            Dispatching.ATC,
            Dispatching.MWKR,
            Dispatching.CRITICAL_PATH,
            LiaoRules.LFS,
            LiaoRules.BOTTLENECK,
            LiaoRules.DOCK_GREEDY);

    private Methods() {}

    public static List<Method> all() {
        return ALL;
    }

    public static Method byId(String id) {
        return Ids.find("algorithm", id, ALL, Method::id);
    }

    public static List<Method> suiting(Instance instance) {
        return suiting(instance, List.of());
    }

    /** Those of the built-in methods, and then of the others, that suit the instance. */
    public static List<Method> suiting(Instance instance, List<Method> others) {
        Decoder decoder = instance.decoder(instance.objectives().subList(0, 1), Settings.NONE);
        return Stream.concat(ALL.stream(), others.stream())
                .filter(method -> method.suits(instance, decoder))
                .toList();
    }

    /** The method with this id, or a refusal that lists those which suit the instance and that many objectives. */
    public static Method suiting(String id, Instance instance, int objectives) {
        return require(byId(id), instance, objectives);
    }

    /** The same for a method that need not be built in. */
    public static Method require(Method method, Instance instance, int objectives) {
        List<Method> forInstance = suiting(instance, ALL.contains(method) ? List.of() : List.of(method));
        List<Method> suitable = forInstance.stream()
                .filter(each -> objectives < 2 || each.seeksFront())
                .toList();
        if (suitable.contains(method)) return method;
        String cause =
                forInstance.contains(method) ? " minimises one objective at a time" : " does not suit " + instance;
        throw new InputException(method.id()
                + cause
                + (suitable.isEmpty()
                        ? ""
                        : suitable.stream().map(Method::id).collect(joining(", ", "; choose from ", ""))));
    }
}
