package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.run.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sha and Lin (2010), Table 2. Its due dates are unknown and its idle times have two definitions, so of those only the wins are compared. */
final class ShaLinJobStudy implements Study {
    /** 80 particles for 60 iterations. */
    static final int EVALUATIONS = 80 * 61;

    /** Both papers decode by Giffler and Thompson's algorithm with no limit on the delay. */
    private static final Map<String, String> ACTIVE = Map.of("delay", "1");

    @Override
    public String id() {
        return "sha-lin-job";
    }

    @Override
    public String title() {
        return "Sha-Lin: MOPSO against MOGA on job shops";
    }

    @Override
    public String summary() {
        return "Makespan, tardiness and idle time on 23 job shops of the OR-Library (jobshop1.txt). Without that file, shops of the same sizes are generated, and there are no published figures to compare with.";
    }

    @Override
    public boolean takesFiles() {
        return true;
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        List<Source> instances = files.map(folder ->
                        Designs.published(folder, Problem.JOB_SHOP, Tally.published("sha-lin-job")::containsKey)
                                .stream()
                                .map(ShaLinJobStudy::withDueDates)
                                .toList())
                .orElseGet(() -> Stream.of(generated(10, 18), generated(5, 5))
                        .flatMap(List::stream)
                        .toList());
        return new Experiment(
                Designs.title(this, size, files.isPresent() ? "the OR-Library's instances" : "generated instances"),
                id(),
                instances,
                List.of(Objective.MAKESPAN, Objective.TARDINESS, Objective.IDLE_TIME),
                List.of(
                        Designs.contender("MOPSO", "mopso", ACTIVE),
                        Designs.contender("MOGA", "moga", ACTIVE),
                        Designs.frontControl(80, ACTIVE)),
                size == Size.QUICK ? 20 : 40,
                Limits.NONE.withEvaluations(EVALUATIONS));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The paper gives no due dates; ours are 1.5 times a job's total time.",
                "The paper quotes MOGA's results; we run our reading of MOGA, with MOPSO's budget.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("sha-lin-job");
        return List.of(
                new Table(
                        "Table 2: makespans",
                        "The best over the seeds. The published 302 for orb07 is below its proven optimum of 397.",
                        tally.headings("Instance", each -> each < 2),
                        results.instances().stream()
                                .map(instance -> Tally.wholeRow(
                                        tally.source(instance).name(),
                                        tally.beside(
                                                each -> each < 2,
                                                each -> Tally.figure(
                                                        published,
                                                        tally.source(instance).name(),
                                                        each),
                                                each -> tally.best(instance, each))))
                                .toList()),
                duels(tally, 0, "makespan", "all 23."),
                duels(tally, 1, "tardiness", "22 of 23, with due dates that it does not give."),
                duels(tally, 2, "idle time", "all 23."));
    }

    private static Table duels(Tally tally, int objective, String name, String publishedWins) {
        return tally.duels(
                "Who has the better " + name,
                "By the best over the seeds. The paper's MOPSO beat MOGA on " + publishedWins,
                List.of(List.of("MOPSO", "MOGA"), List.of("MOPSO", "Random"), List.of("MOGA", "Random")),
                (instance, each) -> tally.over(instance, each, run -> Tally.least(run, objective))
                        .getMin());
    }

    private static List<Source> generated(int machines, int count) {
        return Source.Generated.draws(
                Problem.JOB_SHOP,
                "",
                Map.of("jobs", "10", "machines", String.valueOf(machines), "due-dates", "on"),
                count);
    }

    /** The paper gives none; one and a half times a job's total time is the project's own reading. */
    private static Source withDueDates(Source source) {
        Shop shop = (Shop) source.load();
        return new Source.Given(
                source.name(),
                new JobShop(
                        shop.name(),
                        shop.machineNames(),
                        shop.jobs().stream()
                                .map(job -> job.withDue(job.totalTime() * 3 / 2))
                                .toList()));
    }
}
