package io.swarmshop.study;

import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Result;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.run.Contender;
import io.swarmshop.run.Limits;
import io.swarmshop.statistics.Significance;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Liao, Huang and Lin (2010), section 4: the five experiments by which they chose HGA's parts. */
final class HgaPartsStudy implements Study {
    private static final String BASIC = "basic GA";
    private static final String SEARCHING = "with local search";

    /** One of the paper's comparisons. Its contenders' labels start with its name, and {@code base} is one more of them, or empty. */
    private record Factor(String name, String base, String finding) {}

    private static final List<Factor> FACTORS = List.of(
            new Factor("crossover", "", "Experiment 1. The paper found OPX best, with p = 0.001."),
            new Factor(
                    "rate",
                    BASIC,
                    "Experiment 2. The paper found the basic GA's crossover rate of 0.75 best, with mutation at 1 minus that."),
            new Factor("cut", BASIC, "Experiment 3. The paper found little gain beyond the basic GA's cut of 20."),
            new Factor(
                    "search",
                    BASIC,
                    "Experiment 4. The paper found a clear gain from local search, and no difference between its four levels."),
            new Factor("injection", SEARCHING, "Experiment 4. The paper found no gain, with p = 0.810."),
            new Factor("WSMGS", SEARCHING, "Experiment 4. The paper found no gain, with p = 0.924."),
            new Factor(
                    "restart",
                    SEARCHING,
                    "Experiment 5. The paper found no gain, with p = 0.655. A level that never restarts tests nothing."));

    @Override
    public String id() {
        return "liao-huang-lin-parts";
    }

    @Override
    public String title() {
        return "Liao-Huang-Lin: what each part of HGA adds";
    }

    @Override
    public String summary() {
        return "The paper's five experiments on 60 jobs: crossovers, rates, generations, local search, injected orders and restarts. Each run goes to its last generation.";
    }

    @Override
    public Experiment experiment(Size size, Optional<Path> files) {
        boolean quick = size == Size.QUICK;
        List<Contender> all = new ArrayList<>(List.of(basic(BASIC, Map.of()), Designs.contender(SEARCHING, "hga")));
        for (String operator : List.of("opx", "two-point", "sjox")) {
            for (int tenths : quick ? List.of(7) : List.of(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10))
                all.add(basic(
                        "crossover " + operator + " at " + tenths / 10.0,
                        Map.of("crossover-operator", operator, "crossover", tenths / 10.0, "mutation", 0.2)));
        }
        for (int percent : List.of(60, 90))
            all.add(basic(
                    "rate " + percent / 100.0,
                    Map.of("crossover", percent / 100.0, "mutation", (100 - percent) / 100.0)));
        for (int cut : quick ? List.of(12, 28) : List.of(12, 16, 24, 28))
            all.add(basic("cut " + cut, Map.of("cut", cut)));
        for (int members : quick ? List.of(1, 10) : List.of(1, 3, 5, 10))
            all.add(varied(
                    "search every " + 10 * members, Map.of("search-every", 10 * members, "search-members", members)));
        for (int count : quick ? List.of(5) : List.of(5, 10, 15, 20))
            all.add(varied("injection of " + count, Map.of("neh-injection", "on", "injected", count)));
        for (int every : quick ? List.of(3) : List.of(1, 2, 3, 4, 5))
            all.add(varied("WSMGS every " + every, Map.of("wsmgs", "on", "wsmgs-every", every)));
        // The quick size takes the level that restarts most readily.
        for (int every : quick ? List.of(5) : List.of(5, 10, 15, 20, 25)) {
            for (double below : quick ? List.of(0.4) : List.of(0.2, 0.3, 0.4))
                all.add(varied(
                        "restart every " + every + " below " + below,
                        Map.of("restart", "on", "restart-every", every, "restart-below", below)));
        }
        for (int every : quick ? List.of(5, 25) : List.of(5, 15, 25))
            all.add(varied(
                    "restart every " + every + ", forced",
                    Map.of("restart", "on", "restart-every", every, "restart-below", 1)));
        // About as many evaluations in its 813 steps as the basic GA spends.
        all.add(Designs.frontControl(300, Map.of()));
        return new Experiment(
                Designs.title(this, size, "generated instances"),
                id(),
                Designs.scenarios(Problem.FLOW_SHOP, name -> name.startsWith("N60"), quick ? 3 : 20),
                List.of(Objective.MAKESPAN, Objective.FLOW_TIME, Objective.TARDINESS),
                all,
                quick ? 1 : 5,
                Limits.NONE.withSteps(813));
    }

    @Override
    public List<String> differences() {
        return List.of(
                "The instances are our own draws.",
                "The paper's rates in experiment 2 are only in a chart; ours are 0.6, 0.75 and 0.9.",
                "The quick size has one crossover rate in experiment 1, and fewer levels in the others.",
                "The paper does not say whether its last three comparisons had local search; ours do.",
                "The forced restarts are our own levels. They show what a restart does where the diversity never falls to the paper's thresholds.");
    }

    @Override
    public List<Table> findings(Results results) {
        Tally tally = new Tally(results);
        return Stream.concat(FACTORS.stream().map(factor -> table(factor, tally)), Stream.of(restarts(tally)))
                .toList();
    }

    /** Checking the diversity draws no random number, so a run leaves its twin's course only when it restarts. */
    private static Table restarts(Tally tally) {
        List<List<Object>> rows = new ArrayList<>();
        tally.find(SEARCHING).ifPresent(base -> tally.contenders()
                .filter(each -> tally.label(each).startsWith("restart"))
                .forEach(each -> {
                    List<Result> runs = tally.results().of(each);
                    long restarted = runs.stream()
                            .filter(run -> tally.results().of(run.trial().instance(), base).stream()
                                    .anyMatch(twin ->
                                            twin.trial().seed() == run.trial().seed()
                                                    && (twin.evaluations() != run.evaluations()
                                                            || !twin.front().equals(run.front()))))
                            .count();
                    rows.add(Tally.wholeRow(tally.label(each), runs.size(), (double) restarted));
                }));
        return new Table(
                "Did the restarts happen?",
                "A run restarted if its evaluations or its front differ from those of the same seed without restarts.",
                List.of("Level", "Our runs", "Our runs that restarted"),
                rows);
    }

    private static Table table(Factor factor, Tally tally) {
        List<Integer> rivals = tally.contenders()
                .filter(each -> tally.label(each).equals(factor.base())
                        || tally.label(each).startsWith(factor.name()))
                .boxed()
                .toList();
        List<Integer> instances = tally.results().instances();
        // The crossovers are compared over all their rates, as in the paper.
        Map<String, List<Integer>> levels = rivals.stream()
                .collect(Collectors.groupingBy(
                        each -> tally.label(each).replaceFirst(" at .*", ""), LinkedHashMap::new, Collectors.toList()));
        Map<String, double[]> samples = new LinkedHashMap<>();
        levels.forEach((level, members) -> samples.put(
                level,
                instances.stream()
                        .mapToDouble(
                                instance -> Tally.mean(members, each -> HgaStudy.rdp(tally, instance, each, rivals)))
                        .toArray()));
        Object p = instances.size() < 2 || samples.size() < 2
                ? ""
                : Table.probability(
                        Significance.blockedAnova(List.copyOf(samples.values())).p());
        return new Table(
                "By " + factor.name(),
                factor.finding(),
                List.of("Level", "Our RDP", "ANOVA p"),
                samples.entrySet().stream()
                        .map(level -> List.of(level.getKey(), Table.number(Significance.mean(level.getValue()), 3), p))
                        .toList());
    }

    private static Contender basic(String label, Map<String, ?> values) {
        Map<String, Object> all = new HashMap<>(values);
        all.put("local-search", "off");
        return varied(label, all);
    }

    private static Contender varied(String label, Map<String, ?> values) {
        return Designs.contender(
                label,
                "hga",
                values.entrySet().stream().collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue()
                        .toString())));
    }
}
