package io.swarmshop.study;

import static java.util.stream.Collectors.joining;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Amiri (2015), Table 3.7 and section 3.7. */
final class AmiriStudy implements Study {
    private static final int SWARMS_ON_KEYS = 3;
    private static final int DPSO_LS = 3;
    private static final int ITERATIONS = 500;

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
                        Designs.contender("GA", "rkga"),
                        Designs.contender("DPSO", "dpso-ls", Map.of("trials", "0")),
                        Designs.control("Random", Map.of("population", "100")),
                        Designs.control("Random keys", Map.of("population", "100", "first-stage", "by-genes"))),
                quick ? 1 : 50,
                quick ? Limits.NONE.withEvaluations(15_000) : Limits.NONE.withSteps(ITERATIONS));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The instances are our own draws, with setups from 12 to 24 where the thesis prints 12 to 14.",
                "The thesis ran 500 iterations of DPSO-LS and 300 of PCPSO; the full size has 500 for all. The quick size gives all 15,000 evaluations, about 37 iterations of DPSO-LS.",
                "The thesis quotes the GA's results from Kurz and Askin; we run our reading of it.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        Map<String, double[]> published = Tally.published("amiri");
        Map<Integer, Double> looseBounds = results.instances().stream()
                .collect(Collectors.toMap(
                        instance -> instance,
                        instance -> looseBound((Shop) tally.source(instance).load())));
        List<List<Object>> methods = tally.contenders()
                .mapToObj(each -> Tally.row(
                        tally.label(each),
                        Tally.figure(published, tally.label(each), 0),
                        Tally.mean(results.instances(), instance -> tally.loss(instance, each)),
                        Tally.mean(results.instances(), instance -> looseLoss(tally, instance, each, looseBounds))))
                .toList();
        List<List<Object>> levels = new ArrayList<>();
        for (List<String> factor : List.of(
                List.of("jobs"),
                List.of("stages"),
                List.of("min-units", "max-units"),
                List.of("min-time", "max-time"),
                List.of("skipping"))) {
            Map<String, List<Integer>> groups = tally.by(source -> levelOf(source, factor));
            List<IntToDoubleFunction> measures = List.of(
                    instance -> tally.loss(instance, DPSO_LS),
                    instance -> looseLoss(tally, instance, DPSO_LS, looseBounds));
            List<Object> tests = measures.stream()
                    .map(measure -> groups.size() < 2
                            ? ""
                            : Table.probability(Significance.kruskalWallis(groups.values().stream()
                                            .map(instances -> instances.stream()
                                                    .mapToDouble(measure::applyAsDouble)
                                                    .toArray())
                                            .toList())
                                    .p()))
                    .toList();
            groups.forEach((level, instances) -> levels.add(Stream.concat(
                            Tally.row(
                                    level,
                                    Tally.figure(published, level, 0),
                                    Tally.mean(instances, measures.get(0)),
                                    Tally.mean(instances, measures.get(1)))
                                    .stream(),
                            tests.stream())
                    .toList()));
        }
        return List.of(
                new Table(
                        "Table 3.7: %Loss",
                        "The percentage above the lower bound. The loose bound counts a setup as zero wherever some other job skips the stage; the thesis does not say which it used.",
                        List.of("Method", "Published", "Ours", "Ours, loose bound"),
                        methods),
                new Table(
                        "The effect of each factor on DPSO-LS",
                        "The thesis gives the other levels only as charts. Each p is Kruskal and Wallis's.",
                        List.of(
                                "Level",
                                "Published %Loss",
                                "Our %Loss",
                                "Our %Loss, loose bound",
                                "p",
                                "p, loose bound"),
                        levels),
                swarmsOnKeys(tally, published),
                tally.duels(
                        "Pair by pair",
                        "By %Loss. The thesis claims that DPSO-LS beats the GA and that the GA beats SPSO. Each control has its rival's decoder.",
                        List.of(
                                List.of("DPSO-LS", "GA"),
                                List.of("GA", "SPSO"),
                                List.of("SPSO", "ARPSO"),
                                List.of("SPSO", "PCPSO"),
                                List.of("ARPSO", "PCPSO"),
                                List.of("DPSO-LS", "DPSO"),
                                List.of("DPSO-LS", "Random"),
                                List.of("SPSO", "Random keys")),
                        tally::loss));
    }

    private static double looseLoss(Tally tally, int instance, int contender, Map<Integer, Double> bounds) {
        return 100 * (tally.value(instance, contender) / Objects.requireNonNull(bounds.get(instance)) - 1);
    }

    /** The bound of the line without setups in which each operation is longer by its least setup, or by none at a stage that some job skips. */
    private static double looseBound(Shop line) {
        List<Integer> stages = IntStream.range(0, line.machineCount()).boxed().toList();
        List<Job> jobs = IntStream.range(0, line.jobCount())
                .mapToObj(job -> Job.withTimes(
                        line.jobNames().get(job),
                        stages.stream()
                                .mapToLong(stage -> !line.visits(job, stage)
                                        ? 0
                                        : line.jobs().get(job).time(stage)
                                                + IntStream.range(-1, line.jobCount())
                                                        .filter(before -> before != job)
                                                        .mapToLong(before -> before < 0 || line.visits(before, stage)
                                                                ? line.setup(stage, before, job)
                                                                : 0)
                                                        .min()
                                                        .orElseThrow())
                                .toArray()))
                .toList();
        return Objective.MAKESPAN.toDouble((double) FlexibleLine.hybrid(
                        line.name(),
                        line.machineNames(),
                        stages.stream().map(line::units).toList(),
                        jobs)
                .lowerBound(Objective.MAKESPAN));
    }

    /** The thesis's own test, which does not pair the instances. */
    private static Table swarmsOnKeys(Tally tally, Map<String, double[]> published) {
        List<double[]> samples = IntStream.range(0, SWARMS_ON_KEYS)
                .mapToObj(each -> Tally.sample(tally.results().instances(), each, tally::loss))
                .toList();
        return new Table(
                "Figure 3.11: do the swarms on keys differ?",
                "The thesis found no difference. Kruskal and Wallis's test ignores that they ran on the same lines; the pairs below do not.",
                List.of("Methods", "Our lines", "Published p", "Our Kruskal-Wallis p"),
                List.of(List.of(
                        "SPSO, ARPSO and PCPSO",
                        Table.number(tally.results().instances().size(), 0),
                        Table.probability(Tally.figure(published, "p of the swarms on keys", 0)),
                        Table.probability(Significance.kruskalWallis(samples).p()))));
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
