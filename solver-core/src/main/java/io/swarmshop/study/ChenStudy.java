package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chen (2011), Tables 4.3 to 4.5. */
final class ChenStudy implements Study {
    private static final int NEW = 0;
    private static final int OLD = 1;

    @Override
    public String id() {
        return "chen";
    }

    @Override
    public String title() {
        return "Chen: S_new against S_old";
    }

    @Override
    public String summary() {
        return "Does a swarm do better on cells with keys for jobs alone? Chen's 30 scenarios are drawn afresh. ";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        return new Experiment(
                Designs.title(this, size, "generated instances"),
                id(),
                Designs.scenarios(Problem.FLOW_CELL, any -> true, quick ? 5 : 30),
                List.of(Objective.MAKESPAN),
                List.of(
                        Designs.contender("S_new", "pso-s-new"),
                        Designs.contender("S_old", "pso-s-old"),
                        Designs.control("Random", Map.of("encoding", "families-and-jobs"))),
                quick ? 2 : 15,
                Limits.NONE.withEvaluations(quick ? 80_000 : 2_000_000));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The instances are our own draws from Chen's scenarios.",
                "The thesis stops after three million generations without a gain, which are probably evaluations. Both sizes here stop sooner.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("chen");
        List<List<Object>> classes = new ArrayList<>();
        tally.by(source -> Tally.presetOf(source).substring(0, 3)).forEach((setups, instances) -> {
            double[] gains = instances.stream()
                    .mapToDouble(instance -> gain(tally, instance))
                    .toArray();
            List<Object> row =
                    new ArrayList<>(Tally.row(setups, Tally.figure(published, setups, 1), Significance.mean(gains)));
            row.add(Table.probability(
                    Significance.pairedT(gains, new double[gains.length]).p()));
            classes.add(row);
        });
        List<List<Object>> scenarios = new ArrayList<>();
        tally.by(Tally::presetOf)
                .forEach((name, instances) -> scenarios.add(Tally.row(
                        name,
                        Tally.figure(published, name, 0),
                        Tally.mean(instances, instance -> tally.value(instance, NEW)),
                        Tally.figure(published, name, 1),
                        Tally.mean(instances, instance -> gain(tally, instance)))));
        return List.of(
                new Table(
                        "Tables 4.4 and 4.5: the gain of S_new",
                        "In per cent of S_new's makespan. Chen found all three significant.",
                        List.of("Setups", "Published gain", "Our gain", "Our paired t, p"),
                        classes),
                new Table(
                        "Table 4.3: by scenario",
                        "The makespans are S_new's.",
                        List.of("Scenario", "Published makespan", "Our makespan", "Published gain", "Our gain"),
                        scenarios),
                tally.duels(
                        "Against chance",
                        "By the mean makespan.",
                        List.of(List.of("S_new", "Random"), List.of("S_old", "Random")),
                        tally::value));
    }

    private static double gain(Tally tally, int instance) {
        return 100 * (tally.value(instance, OLD) / tally.value(instance, NEW) - 1);
    }
}
