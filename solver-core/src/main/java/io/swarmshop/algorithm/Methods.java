package io.swarmshop.algorithm;

import io.swarmshop.algorithm.ant.AntColony;
import io.swarmshop.algorithm.baseline.Neh;
import io.swarmshop.algorithm.baseline.RandomSampling;
import io.swarmshop.algorithm.genetic.GeneticAlgorithm;
import io.swarmshop.algorithm.swarm.DiscreteSwarm;
import io.swarmshop.algorithm.swarm.ParticleSwarm;
import io.swarmshop.common.Ids;
import io.swarmshop.model.Instance;
import io.swarmshop.search.Method;
import java.util.List;

/** Every method, in the order in which users are offered them. A new one needs only a line here. */
public final class Methods {
    private static final List<Method> ALL = List.of(
            ParticleSwarm.METHOD,
            DiscreteSwarm.METHOD,
            GeneticAlgorithm.METHOD,
            AntColony.METHOD,
            RandomSampling.METHOD,
            Neh.METHOD);

    private Methods() {}

    public static List<Method> all() {
        return ALL;
    }

    public static Method byId(String id) {
        return Ids.find("algorithm", id, ALL, Method::id);
    }

    public static List<Method> suiting(Instance instance) {
        return ALL.stream().filter(method -> method.suits(instance)).toList();
    }
}
