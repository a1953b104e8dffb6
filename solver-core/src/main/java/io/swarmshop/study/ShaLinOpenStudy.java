package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.nio.file.Path;
import java.util.List;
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
        return "Makespan, flow time and idle time on Taillard's open shops. The report names neither its GA nor any figures, so NSGA-II stands in.";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        return new Experiment(
                Designs.title(this, size, "Taillard's instances"),
                id(),
                Designs.listed(entry -> entry.id().matches(quick ? "tai_(4|5|7|10)x.*" : "tai_.*")),
                List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.IDLE_TIME),
                List.of(Designs.contender("MOPSO", "mopso"), Designs.contender("NSGA-II", "nsga2")),
                quick ? 8 : 20,
                Limits.NONE.withEvaluations(ShaLinJobStudy.EVALUATIONS));
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        List<Objective> objectives = results.experiment().objectives();
        return List.of(new Table(
                "ARPD by objective",
                "The mean percentage above the best that either found. The report claims that MOPSO is better, without figures.",
                List.of("Objective", "MOPSO", "NSGA-II"),
                IntStream.range(0, objectives.size())
                        .mapToObj(objective -> Tally.row(
                                objectives.get(objective).title(),
                                tally.contenders()
                                        .mapToDouble(each -> Significance.mean(
                                                tally.deviations(results.instances(), each, objective)))
                                        .toArray()))
                        .toList()));
    }
}
