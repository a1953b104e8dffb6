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
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Sha and Lin (2009), Tables 1 to 3. */
final class ShaLinFlowStudy implements Study {
    /** The paper's number of iterations. The two rules end sooner by themselves. */
    private static final int STEPS = 60;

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
        return "Makespan, flow time and idle time on Taillard's flow shops of 20 to 100 jobs. NEH and CDS each make one schedule, which is measured on all three.";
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
                        Designs.contender("CDS", "cds")),
                size == Size.QUICK ? 8 : 20,
                Limits.NONE.withSteps(STEPS));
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
                DoubleStream.Builder figures = DoubleStream.builder();
                for (int contender : tally.contenders().toArray())
                    figures.add(Tally.figure(published, size.getKey(), 3 * objective + contender))
                            .add(Significance.mean(tally.deviations(size.getValue(), contender, objective)));
                figures.add(Arrays.stream(tally.deviations(size.getValue(), 0, objective))
                        .max()
                        .orElse(Double.NaN));
                rows.add(Tally.row(size.getKey(), figures.build().toArray()));
            }
            tables.add(new Table(
                    "Table " + (objective + 1) + ": "
                            + results.experiment()
                                    .objectives()
                                    .get(objective)
                                    .title()
                                    .toLowerCase(Locale.ROOT),
                    "ARPD: the mean percentage above the best that any method found. The paper's best is over more methods, and its MPD is below its ARPD, which a maximum cannot be.",
                    List.of(
                            "Size",
                            "MOPSO, published",
                            "MOPSO, ours",
                            "NEH, published",
                            "NEH, ours",
                            "CDS, published",
                            "CDS, ours",
                            "MOPSO's MPD, ours"),
                    rows));
        }
        return tables;
    }
}
