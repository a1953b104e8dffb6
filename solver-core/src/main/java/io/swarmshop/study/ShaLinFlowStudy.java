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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sha and Lin (2009), Tables 1 to 3 and 6. */
final class ShaLinFlowStudy implements Study {
    /** From their job shop paper, since this one gives none. The rules end sooner by themselves. */
    private static final int STEPS = 60;

    /** The published ARPD is a sum of ten ratios: it exceeds the published maximum, but never tenfold. */
    private static final int TO_PER_CENT = 10;

    /** In the order of the published columns, which repeat for each objective. LR's flow time comes last. */
    private static final List<String> RIVALS = List.of("MOPSO", "NEH", "CDS");

    private static final int LR_COLUMN = 9;
    private static final int FLOW_TIME = 1;
    private static final String MODIFIED = "Modified ";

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
        return "Makespan, flow time and idle time on Taillard's flow shops of 20 to 100 jobs. The modified rules keep a front. The usual ones each make one schedule, which is measured on all three.";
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
                        Designs.contender(MODIFIED + "NEH", "neh-front"),
                        Designs.contender(MODIFIED + "CDS", "cds-front"),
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
                "The paper's modified NEH keeps the undominated of all the orders that it tries, but most of those lack jobs. Ours keeps the undominated of the complete ones.",
                "The 60 steps come from the same authors' job shop paper.",
                "The paper's best is also over RAJ, GAN-RAJ, Laha's heuristics and, for flow time, an annealing, which are not implemented.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        return IntStream.range(0, results.experiment().objectives().size())
                .mapToObj(objective -> table(tally, objective))
                .toList();
    }

    private static Table table(Tally tally, int objective) {
        Map<String, double[]> published = Tally.published("sha-lin-flow");
        IntPredicate isPublished = each -> column(tally, each, objective) >= 0;
        Map<String, double[]> bySize = new LinkedHashMap<>();
        tally.by(source -> Catalogue.find(source.name()).orElseThrow().size().replaceAll("(\\d+)\\D+(\\d+).*", "$1x$2"))
                .forEach((size, instances) -> bySize.put(
                        size,
                        tally.beside(
                                isPublished,
                                each -> TO_PER_CENT * Tally.figure(published, size, column(tally, each, objective)),
                                each -> Significance.mean(tally.deviations(instances, each, objective)))));
        List<String> headings = tally.headings("Size", isPublished);
        List<List<Object>> rows = new ArrayList<>();
        bySize.forEach((size, figures) -> rows.add(Tally.row(size, figures)));
        rows.add(Tally.row(
                "mean",
                IntStream.range(0, headings.size() - 1)
                        .mapToDouble(at -> Significance.mean(bySize.values().stream()
                                .mapToDouble(figures -> figures[at])
                                .toArray()))
                        .toArray()));
        return new Table(
                (objective == FLOW_TIME ? "Tables 2 and 6" : "Table " + (objective + 1)) + ": "
                        + tally.results()
                                .experiment()
                                .objectives()
                                .get(objective)
                                .title()
                                .toLowerCase(Locale.ROOT),
                "ARPD: the mean percentage above the best that any method found. The published figures are shown tenfold: they exceed the paper's own maxima, but never ten times, so they must be sums of ten ratios.",
                headings,
                rows);
    }

    /** Where a contender's published figure is, or -1. In a plan of an earlier release the usual rules stand in for the modified ones. */
    private static int column(Tally tally, int contender, int objective) {
        String label = tally.label(contender);
        if (label.equals("LR")) return objective == FLOW_TIME ? LR_COLUMN : -1;
        int rival = RIVALS.indexOf(label.replace(MODIFIED, ""));
        return rival < 0 || tally.find(MODIFIED + label).isPresent() ? -1 : RIVALS.size() * objective + rival;
    }
}
