package io.swarmshop.study;

import io.swarmshop.catalogue.Catalogue;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Sha and Lin (2009), Tables 1 to 3. */
final class ShaLinFlowStudy implements Study {
    /** From their job shop paper, since this one gives none. The rules end sooner by themselves. */
    private static final int STEPS = 60;

    /** The published ARPD is a sum of ten ratios: it exceeds the published maximum, but never tenfold. */
    private static final int TO_PER_CENT = 10;

    private static final int PUBLISHED = 3;

    @Override
    public String id() {
        return "sha-lin-flow";
    }

    @Override
    public String title() {
        return "Sha-Lin: MOPSO against NEH and CDS";
    }

    @Override
    public String summary() {
        return "Makespan, flow time and idle time on Taillard's flow shops of 20 to 100 jobs. The rules each make one schedule, which is measured on all three.";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        return new Experiment(
                Designs.title(this, size, "Taillard's instances"),
                id(),
                Designs.listed(entry -> entry.id().matches("ta0([0-8]\\d|90)")),
                List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.IDLE_TIME),
                List.of(
                        Designs.contender("MOPSO", "mopso"),
                        Designs.contender("NEH", "neh"),
                        Designs.contender("CDS", "cds"),
                        Designs.contender("LR", "lr"),
                        Designs.frontControl(80, Map.of())),
                size == Size.QUICK ? 8 : 20,
                Limits.NONE.withSteps(STEPS));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The paper's NEH and CDS are modified: they keep the undominated of all the orders that they try. Ours are the usual ones, which make one schedule for the makespan.",
                "The 60 steps come from the same authors' job shop paper.",
                "The paper's best is also over RAJ, GAN-RAJ and Laha's heuristics, which are not implemented.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("sha-lin-flow");
        Map<String, List<Integer>> sizes = tally.by(
                source -> Catalogue.find(source.name()).orElseThrow().size().replaceAll("(\\d+)\\D+(\\d+).*", "$1x$2"));
        List<Table> tables = new ArrayList<>();
        for (int objective = 0; objective < results.experiment().objectives().size(); objective++) {
            List<List<Object>> rows = new ArrayList<>();
            for (Map.Entry<String, List<Integer>> size : sizes.entrySet()) {
                int column = objective;
                rows.add(Tally.row(
                        size.getKey(),
                        tally.beside(
                                each -> each < PUBLISHED,
                                each -> TO_PER_CENT * Tally.figure(published, size.getKey(), PUBLISHED * column + each),
                                each -> Significance.mean(tally.deviations(size.getValue(), each, column)))));
            }
            tables.add(new Table(
                    "Table " + (objective + 1) + ": "
                            + results.experiment()
                                    .objectives()
                                    .get(objective)
                                    .title()
                                    .toLowerCase(Locale.ROOT),
                    "ARPD: the mean percentage above the best that any method found. The published figures are shown tenfold: they exceed the paper's own maxima, but never ten times, so they must be sums of ten ratios.",
                    tally.headings("Size", each -> each < PUBLISHED),
                    rows));
        }
        return tables;
    }
}
