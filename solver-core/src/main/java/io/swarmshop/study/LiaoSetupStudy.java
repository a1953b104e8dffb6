package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Liao (2010), part I, Table 3, and the text on its Tables 5 and 6, which our copy lacks. */
final class LiaoSetupStudy implements Study {
    private static final int FIRST_COLONY = 2;

    @Override
    public String id() {
        return "liao-1";
    }

    @Override
    public String title() {
        return "Liao I: LFS, GA and ACO on setups";
    }

    @Override
    public String summary() {
        return "The LFS rule, our GA, and the ant colony with each of three local searches, on Liao's scenarios drawn afresh. The quick size stops at 120 batches.";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        return new Experiment(
                Designs.title(this, size, "generated instances"),
                id(),
                Designs.scenarios(
                        Problem.SETUP_COORDINATION,
                        name -> !quick || name.matches("10x10.*|20x20-0.[123]|30x30-0.1"),
                        quick ? 4 : 5),
                List.of(Objective.SETUP_TIME),
                List.of(
                        Designs.contender("LFS", "lfs"),
                        Designs.plain("GA", "ga", Map.of("crossover", "0.9", "mutation", "0.55", "tournament", "2")),
                        colony("2-opt", "two-opt"),
                        colony("swap", "swap"),
                        colony("RJILS", "rjils"),
                        Designs.contender("GA/LFS", "ga-lfs"),
                        Designs.control("Random", Map.of())),
                quick ? 1 : 5,
                Limits.NONE.withEvaluations(quick ? 2_000_000 : 100_000_000));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The instances are our own draws.",
                "The report's GA is not described in our copy, so our plain GA stands in.",
                "All have the same evaluations, where the report gave all the time of 500 steps of the colony.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("liao-1");
        List<List<Object>> rows = new ArrayList<>();
        tally.by(Tally::presetOf)
                .forEach((name, instances) -> rows.add(Tally.row(
                        name,
                        tally.beside(
                                LiaoSetupStudy::isColony,
                                each -> Tally.figure(published, name, each - FIRST_COLONY),
                                each -> Tally.mean(instances, instance -> tally.value(instance, each))))));
        return List.of(
                new Table(
                        "Table 3: total setup time",
                        "The report has one other instance of each scenario, so compare within a row. It says that LFS beats the GA, and that the colony beats both.",
                        tally.headings("Scenario", LiaoSetupStudy::isColony),
                        rows),
                tally.duels(
                        "The report's claims",
                        "By the mean setup time.",
                        List.of(
                                List.of("LFS", "GA"),
                                List.of("GA/LFS", "GA"),
                                List.of("ACO, RJILS", "GA/LFS"),
                                List.of("GA", "Random")),
                        tally::value));
    }

    private static boolean isColony(int contender) {
        return contender >= FIRST_COLONY && contender < FIRST_COLONY + 3;
    }

    private static Contender colony(String name, String localSearch) {
        return Designs.contender("ACO, " + name, "aco-lfs", Map.of("local-search", localSearch));
    }
}
