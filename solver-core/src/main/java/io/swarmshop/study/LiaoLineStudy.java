package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Liao (2010), part III, Tables 8 and 9. */
final class LiaoLineStudy implements Study {
    private static final int PSO_SA_BH = 2;

    @Override
    public String id() {
        return "liao-3";
    }

    @Override
    public String title() {
        return "Liao III: PSO, PSO-SA and PSO-SA-BH";
    }

    @Override
    public String summary() {
        return "What annealing and the bottleneck rule add to a small swarm, on Carlier and Néron's hybrid flow shops. Without their files, the same layouts are generated, and there are no published figures to compare with.";
    }

    @Override
    public boolean takesFiles() {
        return true;
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        List<Source> instances = files.map(
                        folder -> Designs.published(folder, Problem.FLEXIBLE_LINE, name -> name.matches("j1.c.*")))
                .orElseGet(() -> Designs.scenarios(Problem.FLEXIBLE_LINE, name -> name.startsWith("j"), 5));

        return new Experiment(
                Designs.title(this, size, files.isPresent() ? "Carlier and Néron's instances" : "generated instances"),
                id(),
                instances,
                List.of(Objective.MAKESPAN),
                List.of(
                        // With no heat, a restart keeps the best tenth as it is.
                        Designs.contender("PSO", "pso-sa-bh", Map.of("bottleneck", "off", "temperature", "0")),
                        Designs.contender("PSO-SA", "pso-sa-bh", Map.of("bottleneck", "off")),
                        Designs.contender("PSO-SA-BH", "pso-sa-bh"),
                        Designs.control("Random", Map.of())),
                5,
                Limits.NONE.withEvaluations(quick ? 50_000 : 5_000_000));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The budget is in evaluations, where the report's was in seconds.",
                "Our copy of the instances is retyped, and lacks j10c5c3.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("liao-3");
        List<List<Object>> versions = new ArrayList<>();
        List<List<Object>> benchmark = new ArrayList<>();
        for (int instance : results.instances()) {
            String name = tally.source(instance).name();
            if (!Double.isNaN(Tally.figure(published, name, 0)))
                versions.add(Tally.wholeRow(
                        name,
                        tally.beside(
                                each -> each <= PSO_SA_BH,
                                each -> Tally.figure(published, name, each),
                                each -> tally.best(instance, each))));
            benchmark.add(Tally.wholeRow(
                    name,
                    Tally.figure(published, name, 3),
                    tally.best(instance, PSO_SA_BH),
                    tally.over(instance, PSO_SA_BH, run -> run.lowerBound().doubleValue())
                            .getMin()));
        }
        return Stream.of(
                        new Table(
                                "Table 8: the three versions",
                                "The best makespan of five runs, which the report limited to 0.1 s each.",
                                tally.headings("Instance", each -> each <= PSO_SA_BH),
                                versions),
                        new Table(
                                "Table 9: PSO-SA-BH",
                                "The best makespan. The report capped a run at 1,600 s but ended most in under a second. Our copy lacks one page of its table.",
                                List.of("Instance", "Published", "Ours", "Lower bound"),
                                benchmark),
                        tally.duels(
                                "What each part adds",
                                "By the mean makespan.",
                                List.of(
                                        List.of("PSO-SA", "PSO"),
                                        List.of("PSO-SA-BH", "PSO-SA"),
                                        List.of("PSO", "Random")),
                                tally::value))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }
}
