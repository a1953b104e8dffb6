package io.swarmshop.study;

import static java.util.stream.Collectors.joining;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Settings;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Amiri (2015), Table 3.7 and section 3.7. */
final class AmiriStudy implements Study {
    private static final int DPSO_LS = 3;

    @Override
    public String id() {
        return "amiri";
    }

    @Override
    public String title() {
        return "Amiri: five methods on flexible lines";
    }

    @Override
    public String summary() {
        return "Three swarms on keys, DPSO with local search and a GA, by %Loss against the lower bound. The thesis used Kurz and Askin's files; its 180 scenarios are drawn afresh here.";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        return new Experiment(
                Designs.title(this, size, "generated instances"),
                id(),
                Designs.scenarios(Problem.FLEXIBLE_LINE, name -> name.startsWith("amiri"), quick ? 1 : 10),
                List.of(Objective.MAKESPAN),
                List.of(
                        Designs.contender("SPSO", "spso"),
                        Designs.contender("ARPSO", "arpso"),
                        Designs.contender("PCPSO", "pcpso"),
                        Designs.contender("DPSO-LS", "dpso-ls"),
                        Designs.contender("GA", "rkga")),
                quick ? 1 : 50,
                Limits.NONE.withEvaluations(quick ? 15_000 : 30_000));
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("amiri");
        List<List<Object>> methods = tally.contenders()
                .mapToObj(each -> Tally.row(
                        tally.label(each),
                        Tally.figure(published, tally.label(each), 0),
                        Tally.mean(results.instances(), instance -> loss(tally, instance, each))))
                .toList();
        List<List<Object>> levels = new ArrayList<>();
        for (List<String> factor : List.of(
                List.of("jobs"),
                List.of("stages"),
                List.of("min-units", "max-units"),
                List.of("min-time", "max-time"),
                List.of("skipping"))) {
            Map<String, double[]> losses = new LinkedHashMap<>();
            tally.by(source -> levelOf(source, factor))
                    .forEach((level, instances) -> losses.put(
                            level,
                            instances.stream()
                                    .mapToDouble(instance -> loss(tally, instance, DPSO_LS))
                                    .toArray()));
            Object p = losses.size() < 2
                    ? ""
                    : Table.probability(Significance.kruskalWallis(List.copyOf(losses.values()))
                            .p());
            losses.forEach((level, sample) -> levels.add(Stream.concat(
                            Tally.row(level, Tally.figure(published, level, 0), Significance.mean(sample)).stream(),
                            Stream.of(p))
                    .toList()));
        }
        return List.of(
                new Table(
                        "Table 3.7: %Loss",
                        "The percentage above the lower bound.", List.of("Method", "Published", "Ours"), methods),
                new Table(
                        "The effect of each factor on DPSO-LS",
                        "The thesis gives the other levels only as charts.",
                        List.of("Level", "Published %Loss", "Our %Loss", "Our Kruskal-Wallis p"),
                        levels));
    }

    private static double loss(Tally tally, int instance, int contender) {
        return tally.over(
                        instance,
                        contender,
                        run -> 100
                                * (run.value().doubleValue() / run.lowerBound().doubleValue() - 1))
                .getAverage();
    }

    /** "skipping 0.05" or "units 1 to 4". */
    private static String levelOf(Source source, List<String> factor) {
        Settings settings = ((Source.Generated) source).settings();
        return factor.get(0).replace("min-", "") + " "
                + factor.stream()
                        .map(id -> settings.text(settings.parameter(id)))
                        .distinct()
                        .collect(joining(" to "));
    }
}
