package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.ranking.NaturalRanking;

/** Amiri (2015), Tables 3.2 to 3.6, at equal iterations. An experiment has one budget, so 300 and 500 are two studies. */
record AmiriPartsStudy(String id, String title, String summary, int iterations, boolean triesSettings)
        implements Study {
    static final Study SETTINGS = new AmiriPartsStudy(
            "amiri-parts",
            "Amiri: the settings of each swarm",
            "Inertia, congregation, walls, DPSO's 27 settings and its local search, each for 300 iterations on generated flexible lines.",
            300,
            true);
    static final Study LONGER = new AmiriPartsStudy(
            "amiri-search",
            "Amiri: DPSO with and without local search",
            "Both run for 500 iterations, on the lines of amiri-parts.",
            500,
            false);

    /** Shares no divisor with any factor's number of levels, so that a sample at this stride has all levels. */
    private static final int QUICK_STRIDE = 7;

    private static final String DPSO = "DPSO";
    private static final String SEARCHING = "DPSO-LS";

    /** One of the thesis's tables. Its first contender is the one that the thesis chose. */
    private record Contrast(String title, String finding, List<Contender> rivals) {}

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        List<Source> lines = Designs.scenarios(Problem.FLEXIBLE_LINE, name -> name.startsWith("amiri"), quick ? 1 : 10);
        List<Contender> all = new ArrayList<>();
        contrasts().forEach(contrast -> all.addAll(contrast.rivals()));
        if (triesSettings) all.addAll(otherSettings());
        all.add(Designs.control("Random", Map.of("population", "100")));
        return new Experiment(
                Designs.title(this, size, "generated instances"),
                id,
                IntStream.range(0, lines.size())
                        .filter(each -> !quick || each % QUICK_STRIDE == 0)
                        .mapToObj(lines::get)
                        .toList(),
                List.of(Objective.MAKESPAN),
                all,
                quick ? 1 : triesSettings ? 15 : 50,
                Limits.NONE.withSteps(iterations));
    }

    @Override
    public List<String> differences() {
        List<String> all = new ArrayList<>(
                List.of(
                        "The instances are our own draws, with setups from 12 to 24 where the thesis prints 12 to 14. The quick size takes every seventh scenario.",
                        "%Loss is measured from our bound, which may be tighter than the thesis's. Compare the differences, not the levels."));
        if (triesSettings)
            all.addAll(
                    List.of(
                            "A key that bounces back also turns its velocity round, which the thesis does not mention.",
                            "The thesis does not give the iterations of Tables 3.2 and 3.4; ours are the 300 of Table 3.3. The full size has 15 seeds, where the thesis has 20 or 50, as an experiment holds at most a million runs."));
        return all;
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        List<Table> tables = new ArrayList<>();
        List<List<String>> pairs = new ArrayList<>();
        for (Contrast contrast : contrasts()) {
            List<String> labels =
                    contrast.rivals().stream().map(Contender::label).toList();
            tables.add(losses(tally, contrast, labels));
            labels.stream().skip(1).forEach(other -> pairs.add(List.of(labels.get(0), other)));
        }
        if (triesSettings) tables.add(tables.size() - 1, ranks(tally));
        pairs.add(List.of(DPSO, "Random"));
        tables.add(tally.duels("The thesis's choices against their rivals", "By %Loss.", pairs, tally::loss));
        return tables;
    }

    private List<Contrast> contrasts() {
        Contrast search = new Contrast(
                "Table 3.6: local search, at " + iterations + " iterations",
                "The thesis found that it helps. Its trials cost evaluations that DPSO does not get.",
                List.of(
                        Designs.contender(SEARCHING, "dpso-ls"),
                        Designs.contender(DPSO, "dpso-ls", Map.of("trials", "0"))));
        if (!triesSettings) return List.of(search);
        return List.of(
                new Contrast(
                        "Table 3.2: SPSO's inertia",
                        "The thesis found a decreasing inertia better.",
                        List.of(
                                Designs.contender("SPSO decreasing", "spso"),
                                Designs.contender("SPSO constant", "spso", Map.of("damping", "1")))),
                new Contrast(
                        "Table 3.3: PCPSO's congregation",
                        "The thesis found that more is worse.",
                        Stream.of("0.1", "0.3", "0.6")
                                .map(pull -> Designs.contender("PCPSO " + pull, "pcpso", Map.of("congregation", pull)))
                                .toList()),
                new Contrast(
                        "Table 3.4: ARPSO at the walls",
                        "The thesis found no difference when keys bounce back.",
                        List.of(
                                Designs.contender("ARPSO", "arpso"),
                                Designs.contender("ARPSO-BB", "arpso", Map.of("walls", "bounce")))),
                search);
    }

    /** The levels of Table 3.5, but for the thesis's choice, which is DPSO itself. */
    private static List<Contender> otherSettings() {
        List<Contender> all = new ArrayList<>();
        List<String> pulls = List.of("0.2", "0.3", "0.8");
        for (String w : List.of("0.1", "0.2", "0.6")) {
            for (String c1 : pulls) {
                for (String c2 : pulls) {
                    if (List.of(w, c1, c2).equals(List.of("0.6", "0.8", "0.8"))) continue;
                    all.add(Designs.contender(
                            DPSO + " w " + w + ", c1 " + c1 + ", c2 " + c2,
                            "dpso-ls",
                            Map.of("trials", "0", "mutation", w, "cognitive", c1, "social", c2)));
                }
            }
        }
        return all;
    }

    private Table losses(Tally tally, Contrast contrast, List<String> labels) {
        Map<String, double[]> published = Tally.published(id);
        List<Integer> instances = tally.results().instances();
        return new Table(
                contrast.title(),
                contrast.finding(),
                List.of("Method", "Published %Loss", "Our %Loss", "Our evaluations a run"),
                labels.stream()
                        .flatMapToInt(label -> tally.find(label).stream())
                        .mapToObj(each -> List.of(
                                tally.label(each),
                                Table.number(Tally.figure(published, tally.label(each), 0), 2),
                                Table.number(Tally.mean(instances, instance -> tally.loss(instance, each)), 2),
                                Table.number(
                                        Tally.mean(instances, instance -> tally.over(
                                                        instance, each, run -> (double) run.evaluations())
                                                .getAverage()),
                                        0)))
                        .toList());
    }

    private static Table ranks(Tally tally) {
        List<Integer> instances = tally.results().instances();
        List<Integer> settings = tally.contenders()
                .filter(each ->
                        tally.label(each).equals(DPSO) || tally.label(each).startsWith(DPSO + " w"))
                .boxed()
                .toList();
        List<double[]> losses = settings.stream()
                .map(each -> Tally.sample(instances, each, tally::loss))
                .toList();
        double[] ranks = new double[settings.size()];
        for (int line = 0; line < instances.size(); line++) {
            int at = line;
            double[] here = new NaturalRanking()
                    .apply(losses.stream().mapToDouble(loss -> loss[at]).toArray());
            for (int each = 0; each < ranks.length; each++) ranks[each] += here[each] / instances.size();
        }
        return new Table(
                "Table 3.5: DPSO's settings, best first",
                "By Friedman's ranks the thesis chose w 0.6, c1 0.8, c2 0.8, which is the row DPSO."
                        + (instances.size() < 2 || settings.size() < 2
                                ? ""
                                : " Our Friedman p: "
                                        + Table.text(Table.probability(
                                                Significance.friedman(losses).p()))
                                        + "."),
                List.of("Setting", "Our mean rank", "Our %Loss"),
                IntStream.range(0, settings.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(each -> ranks[each]))
                        .map(each -> Tally.row(
                                tally.label(settings.get(each)), ranks[each], Significance.mean(losses.get(each))))
                        .toList());
    }
}
