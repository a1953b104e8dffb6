package io.swarmshop.experiment;

import io.swarmshop.algorithm.Methods;
import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Instances by contenders by seeds, all under the same limits.
 *
 * @param study the id of the paper's study that this is, or empty
 * @param objectives with several, a method that minimises one is run on the first and measured on all
 */
public record Experiment(
        String title,
        String study,
        List<Source> instances,
        List<Objective> objectives,
        List<Contender> contenders,
        int seeds,
        Limits limits) {
    private static final long MOST_RUNS = 1_000_000;

    /** One run to be made, by the indices of its instance and its contender. */
    public record Trial(int instance, int contender, long seed) {}

    public Experiment {
        instances = List.copyOf(instances);
        objectives = List.copyOf(objectives);
        contenders = List.copyOf(contenders);
        requireOneLineEach(Names.requireDistinct(
                "instance", instances.stream().map(Source::name).toList()));
        requireOneLineEach(Names.requireDistinct(
                "algorithm", contenders.stream().map(Contender::label).toList()));
        if (objectives.isEmpty() || objectives.size() > Plan.MAX_OBJECTIVES)
            throw new InputException("choose from 1 to " + Plan.MAX_OBJECTIVES + " objectives");
        if (seeds < 1) throw new InputException("there must be at least one seed");
        if (limits.equals(Limits.NONE))
            throw new InputException("give a budget: evaluations, iterations, stagnation or time");
        if ((double) instances.size() * contenders.size() * seeds > MOST_RUNS)
            throw new InputException(String.format(Locale.ROOT, "an experiment has at most %,d runs", MOST_RUNS));
    }

    public boolean hasFront() {
        return objectives.size() > 1;
    }

    /** Instance by instance, so that an unfinished experiment can already compare on some. */
    public List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        for (int instance = 0; instance < instances.size(); instance++) {
            for (long seed = 1; seed <= seeds; seed++) {
                for (int contender = 0; contender < contenders.size(); contender++)
                    trials.add(new Trial(instance, contender, seed));
            }
        }
        return trials;
    }

    /** The trial's run, on its instance once that is loaded. */
    public Plan planOf(Trial trial, Instance instance) {
        Contender contender = contenders.get(trial.contender());
        return contender.planFor(
                instance,
                contender.method().seeksFront() ? objectives : objectives.subList(0, 1),
                trial.seed(),
                limits);
    }

    /** Refuses, before any time is spent, a contender or an objective that does not suit one of the instances. */
    public void requireRunnable() {
        for (Source source : instances) {
            if (source instanceof Source.Generated drawn && drawn.seed() > 1) continue;
            try {
                Instance instance = source.load();
                for (Objective objective : objectives)
                    Ids.find(
                            instance.problem().id() + " objective",
                            objective.id(),
                            instance.objectives(),
                            Objective::id);
                contenders.stream()
                        .map(Contender::method)
                        .distinct()
                        .forEach(method -> Methods.require(method, instance, 1));
                contenders.forEach(contender -> contender.settingsFor(instance));
            } catch (InputException e) {
                throw e.at(source.name());
            }
        }
    }

    /** A finished run is one line on disk. */
    private static void requireOneLineEach(List<String> names) {
        for (String name : names) {
            if (name.lines().count() > 1 || !name.equals(name.strip()))
                throw new InputException("the name \"" + name + "\" must be one line, with no space at either end");
        }
    }
}
