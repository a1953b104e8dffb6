package io.swarmshop.study;

import io.swarmshop.common.Ticks;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Result;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.FrontMeasures;
import io.swarmshop.run.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Liao, Huang and Lin (2010), Table 7. */
final class HgaStudy implements Study {
    private static final int HGA = 0;
    private static final int CH = 1;
    /** Enough for HGA's 421 generations on 80 jobs. */
    private static final int EVALUATIONS = 700_000;

    @Override
    public String id() {
        return "liao-huang-lin";
    }

    @Override
    public String title() {
        return "Liao-Huang-Lin: HGA against CH";
    }

    @Override
    public String summary() {
        return "Makespan, flow time and tardiness on generated flow shops of 20 to 80 jobs. As in the paper, CH gets more local search to make up for HGA's costly start.";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        return new Experiment(
                Designs.title(this, size, "generated instances"),
                id(),
                Designs.scenarios(Problem.FLOW_SHOP, any -> true, quick ? 3 : 20),
                List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.TARDINESS),
                List.of(
                        Designs.contender("HGA", "hga"),
                        Designs.contender("CH", "gpw-ga", Map.of("search-every", "2")),
                        Designs.frontControl(108, Map.of())),
                quick ? 1 : 5,
                Limits.NONE.withEvaluations(EVALUATIONS));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The instances are our own draws.",
                "The paper gave CH more local search until its time matched HGA's; ours searches every second generation, under one cap on evaluations.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("liao-huang-lin");
        List<Integer> duel = List.of(HGA, CH);
        List<List<Object>> sizes = new ArrayList<>();
        tally.by(source -> Tally.presetOf(source).replaceAll("-T.*", ""))
                .forEach((size, instances) -> sizes.add(Tally.row(
                        size,
                        Tally.figure(published, size, 0),
                        Tally.mean(instances, instance -> rdp(tally, instance, HGA, duel)),
                        Tally.figure(published, size, 1),
                        Tally.mean(instances, instance -> rdp(tally, instance, CH, duel)),
                        100
                                * Tally.mean(
                                        instances,
                                        instance -> rdp(tally, instance, HGA, duel) < rdp(tally, instance, CH, duel)
                                                ? 1
                                                : 0))));

        return List.of(
                new Table(
                        "Table 7: combined RDP",
                        "A sum of three shares, so from 0 to 3, which is how the paper's figures must be read. Its HGA won every instance.",
                        List.of("Size", "HGA, published", "HGA, ours", "CH, published", "CH, ours", "HGA wins, %"),
                        sizes),
                tally.duels(
                        "Who has the better front",
                        "By the mean hypervolume.",
                        List.of(
                                List.of("HGA", "CH"),
                                List.of("CH", "Random"),
                                List.of("HGA", "HGA, 2PX"),
                                List.of("HGA", "HGA, SJOX")),
                        results::meanScore));
    }

    /** Scaled over the fronts of all the rivals on that instance. */
    static double rdp(Tally tally, int instance, int contender, List<Integer> rivals) {
        List<long[]> pool = rivals.stream()
                .flatMap(rival -> tally.results().of(instance, rival).stream())
                .flatMap(run -> pointsOf(run).stream())
                .toList();
        return tally.over(instance, contender, run -> FrontMeasures.rdp(pointsOf(run), pool) / 100)
                .getAverage();
    }

    private static List<long[]> pointsOf(Result run) {
        return run.front().stream()
                .map(point -> point.stream().mapToLong(Ticks::of).toArray())
                .toList();
    }
}
