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
import java.util.stream.DoubleStream;

/** Liao (2010), part II, Tables 1 and 3. */
final class LiaoDockStudy implements Study {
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
        return "The better of the two greedy plans, the swarm on dock numbers, and our own tabu search in place of Miao's, on Liao's sizes drawn afresh. The quick size leaves out the large ones.";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        List<Source> instances = new ArrayList<>(Designs.scenarios(Problem.CROSS_DOCK, any -> true, 5));
        for (int docks : quick ? List.<Integer>of() : List.of(10, 12)) {
            for (int trucks = SMALLEST_LARGE; trucks <= 80; trucks += 10)
                instances.addAll(Source.Generated.draws(
                        Problem.CROSS_DOCK,
                        "",
                        Map.of("trucks", String.valueOf(trucks), "docks", String.valueOf(docks)),
                        5));
        }
        return new Experiment(
                Designs.title(this, size, "generated instances"),
                id(),
                instances,
                List.of(Objective.COST),
                List.of(
                        Designs.contender("H", "dock-greedy"),
                        Designs.contender("PSO", "dock-pso"),
                        Designs.plain("TS", "tabu", Map.of())),
                quick ? 1 : 5,
                Limits.NONE.withEvaluations(quick ? 30_000 : 500_000));
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("liao-2");
        List<List<Object>> rows = new ArrayList<>();
        tally.by(LiaoDockStudy::category)
                .forEach((category, instances) -> rows.add(Tally.row(
                        category,
                        tally.contenders()
                                .boxed()
                                .flatMapToDouble(each -> DoubleStream.of(
                                        Tally.figure(published, category, each),
                                        Tally.mean(instances, instance -> results.meanScore(instance, each))))
                                .toArray())));
        return List.of(new Table(
                "Tables 1 and 3: the gap to the best of all, %",
                "Our copy lacks Table 2, on the medium sizes.",
                List.of("Sizes", "H, published", "H, ours", "PSO, published", "PSO, ours", "TS, published", "TS, ours"),
                rows));
    }

    private static String category(Source source) {
        Settings settings = ((Source.Generated) source).settings();
        int trucks = settings.whole(settings.parameter("trucks"));
        return trucks <= LARGEST_SMALL ? "small" : trucks < SMALLEST_LARGE ? "medium" : "large";
    }
}
