package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sha and Lin's report (2010) only says in summary that MOPSO beat a GA on open shops, and prints no figures. */
final class ShaLinOpenStudy implements Study {
    @Override
    public String id() {
        return "sha-lin-open";
    }

    @Override
    public String title() {
        return "Sha-Lin: MOPSO against a GA on open shops";
    }

    @Override
    public String summary() {
        return "Makespan, flow time and idle time on Guéret and Prins's open shops, or without their files on Taillard's. The report names neither its GA nor any figures, so NSGA-II stands in.";
    }

    @Override
    public boolean takesFiles() {
        return true;
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        return new Experiment(
                Designs.title(this, size, files.isPresent() ? "Guéret and Prins's instances" : "Taillard's instances"),
                id(),
                files.map(folder -> Designs.published(folder, Problem.OPEN_SHOP, name -> name.startsWith("gp")))
                        .orElseGet(() ->
                                Designs.listed(entry -> entry.id().matches(quick ? "tai_(4|5|7|10)x.*" : "tai_.*"))),
                List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.IDLE_TIME),
                List.of(
                        Designs.contender("MOPSO", "mopso"),
                        Designs.contender("NSGA-II", "nsga2"),
                        Designs.frontControl(80, Map.of())),
                quick ? 8 : 20,
                Limits.NONE.withEvaluations(ShaLinJobStudy.EVALUATIONS));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "NSGA-II stands in for a GA that the report does not describe.",
                "The report gives no budget or decoder: all three have the job shop paper's 4,880 evaluations and our default delay.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        List<Objective> objectives = results.experiment().objectives();
        return List.of(
                new Table(
                        "ARPD by objective",
                        "The mean percentage above the best that any found. The report claims that MOPSO is better, without figures.",
                        tally.headings("Objective", each -> false),
                        IntStream.range(0, objectives.size())
                                .mapToObj(objective -> Tally.row(
                                        objectives.get(objective).title(),
                                        tally.contenders()
                                                .mapToDouble(each -> Significance.mean(
                                                        tally.deviations(results.instances(), each, objective)))
                                                .toArray()))
                                .toList()),
                tally.duels(
                        "Who has the better front",
                        "By the mean hypervolume.",
                        List.of(List.of("MOPSO", "NSGA-II"), List.of("MOPSO", "Random"), List.of("NSGA-II", "Random")),
                        results::meanScore));
    }
}
