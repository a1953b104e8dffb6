package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Liao (2010), part II, Tables 1 and 3. */
final class LiaoDockStudy implements Study {
    private static final int PUBLISHED = 4;
    private static final int LARGEST_SMALL = 18;
    private static final int SMALLEST_LARGE = 50;

    @Override
    public String id() {
        return "liao-2";
    }

    @Override
    public String title() {
        return "Liao II: heuristics, PSO and tabu search on cross-docks";
    }

    @Override
    public String summary() {
        return "The better of the two greedy plans, the swarm on dock numbers, and our own tabu search in place of Miao's, on Liao's sizes drawn afresh.";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        List<Source> instances = new ArrayList<>(Designs.scenarios(Problem.CROSS_DOCK, any -> true, 5));
        for (int docks : List.of(10, 12)) {
            for (int trucks = SMALLEST_LARGE; trucks <= 80; trucks += 10)
                instances.addAll(Source.Generated.draws(
                        Problem.CROSS_DOCK,
                        "",
                        Map.of("trucks", String.valueOf(trucks), "docks", String.valueOf(docks)),
                        quick ? 2 : 5));
        }
        return new Experiment(
                Designs.title(this, size, "generated instances"),
                id(),
                instances,
                List.of(Objective.COST),
                List.of(
                        Designs.contender("H", "dock-greedy"),
                        Designs.contender("PSO", "dock-pso"),
                        Designs.plain("TS", "tabu", Map.of()),
                        Designs.contender("TS-H", "ts-h"),
                        Designs.control("Random", Map.of())),
                quick ? 1 : 5,
                Limits.NONE.withEvaluations(quick ? 30_000 : 500_000));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The instances are our own draws.",
                "TS and TS-H use our plain tabu search, not Miao's.",
                "All have the same evaluations; in the report each ran to its own end.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("liao-2");
        List<List<Object>> rows = new ArrayList<>();
        tally.by(LiaoDockStudy::category)
                .forEach((category, instances) -> rows.add(Tally.row(
                        category,
                        tally.beside(
                                each -> each < PUBLISHED,
                                each -> Tally.figure(published, category, each),
                                each -> Tally.mean(instances, instance -> results.meanScore(instance, each))))));
        List<Table> tables = new ArrayList<>(List.of(new Table(
                "Tables 1 and 3: the gap to the best of all, %",
                "Our copy lacks Table 2, on the medium sizes.",
                tally.headings("Sizes", each -> each < PUBLISHED),
                rows)));
        tally.by(LiaoDockStudy::category)
                .forEach((category, instances) -> tables.add(tally.duels(
                        "The claims on the " + category + " sizes",
                        "By the gap. The report claims that the heuristics alone beat tabu search, and that PSO beats TS-H.",
                        List.of(List.of("H", "TS"), List.of("PSO", "TS-H"), List.of("PSO", "Random")),
                        instances,
                        results::meanScore)));
        return tables;
    }

    private static String category(Source source) {
        Settings settings = ((Source.Generated) source).settings();
        int trucks = settings.whole(settings.parameter("trucks"));
        return trucks <= LARGEST_SMALL ? "small" : trucks < SMALLEST_LARGE ? "medium" : "large";
    }
}
