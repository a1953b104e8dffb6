package io.swarmshop.run;

import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Method;
import java.util.List;

/** Everything that decides a run's result, and the number of threads, which does not. */
public record Plan(
        Instance instance,
        List<Objective> objectives,
        Method method,
        Settings settings,
        long seed,
        Limits limits,
        int threads,
        Steering steering) {
    public static final int MAX_OBJECTIVES = 3;
    private static final int MAX_THREADS = 1024;

    public Plan {
        objectives = List.copyOf(objectives);
        if (objectives.isEmpty()) throw new InputException("choose at least one objective");
        if (objectives.size() > MAX_OBJECTIVES)
            throw new InputException("choose at most " + MAX_OBJECTIVES + " objectives");
        if (objectives.size() > 1 && !method.seeksFront())
            throw new InputException(method.id() + " minimises one objective at a time");
        for (Objective objective : objectives) {
            Ids.find(instance.problem().id() + " objective", objective.id(), instance.objectives(), Objective::id);
        }
        requireThreads(threads);
    }

    public static void requireThreads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new InputException("the number of threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
    }

    /** The method's defaults, seed 1, no limit and one thread. */
    public static Plan of(Instance instance, Method method) {
        return new Plan(
                instance,
                method.defaultObjectives(instance),
                method,
                method.defaults(instance),
                1,
                Limits.NONE,
                1,
                Steering.NONE);
    }

    public Plan withObjectives(List<Objective> chosen) {
        return new Plan(instance, chosen, method, settings, seed, limits, threads, steering);
    }

    /** For another method that takes the same settings. */
    public Plan withMethod(Method chosen) {
        return new Plan(instance, objectives, chosen, settings, seed, limits, threads, steering);
    }

    public Plan withSettings(Settings chosen) {
        return new Plan(instance, objectives, method, chosen, seed, limits, threads, steering);
    }

    public Plan withSeed(long chosen) {
        return new Plan(instance, objectives, method, settings, chosen, limits, threads, steering);
    }

    public Plan withLimits(Limits chosen) {
        return new Plan(instance, objectives, method, settings, seed, chosen, threads, steering);
    }

    public Plan withThreads(int count) {
        return new Plan(instance, objectives, method, settings, seed, limits, count, steering);
    }

    public Plan withSteering(Steering chosen) {
        return new Plan(instance, objectives, method, settings, seed, limits, threads, chosen);
    }

    /** The first objective, to which bounds and gaps refer. */
    public Objective objective() {
        return objectives.get(0);
    }

    /** Whether it has several objectives to trade off. */
    public boolean hasFront() {
        return objectives.size() > 1;
    }

    /** A new decoder that reads orders as this plan's run does. */
    public Decoder decoder() {
        return instance.decoder(objectives, settings);
    }
}
