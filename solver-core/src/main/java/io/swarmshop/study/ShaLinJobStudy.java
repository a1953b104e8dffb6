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

/** Sha and Lin (2010), Table 2. Its two idle-time columns use different definitions, so only makespans are compared. */
final class ShaLinJobStudy implements Study {
    /** 80 particles for 60 iterations. */
    static final int EVALUATIONS = 80 * 61;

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
                List.of(Designs.contender("MOPSO", "mopso"), Designs.contender("MOGA", "moga")),
                size == Size.QUICK ? 20 : 40,
                Limits.NONE.withEvaluations(EVALUATIONS));
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("sha-lin-job");
        return List.of(new Table(
                "Table 2: makespans",
                "The best over the seeds. The published 302 for orb07 is below its proven optimum of 397.",
                List.of("Instance", "MOPSO, published", "MOPSO, ours", "MOGA, published", "MOGA, ours"),
                results.instances().stream()
                        .map(instance -> {
                            String name = tally.source(instance).name();
                            return Tally.wholeRow(
                                    name,
                                    Tally.figure(published, name, 0),
                                    tally.best(instance, 0),
                                    Tally.figure(published, name, 1),
                                    tally.best(instance, 1));
                        })
                        .toList()));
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
