package io.swarmshop.study;

import static java.util.stream.Collectors.joining;

import io.swarmshop.common.Ticks;
import io.swarmshop.experiment.Comparison;
import io.swarmshop.experiment.Experiment;
import io.swarmshop.experiment.Result;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Table;
import io.swarmshop.model.Names;
import io.swarmshop.run.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** All that is said of an experiment's results, for the window, the report and the terminal alike. */
public record Findings(
        Results results, String conclusion, Table summary, List<Table> published, List<Table> tests, Table byInstance) {
    /** Empty until every contender has run on some instance. */
    public static Optional<Findings> of(Experiment experiment, List<Result> runs) {
        return of(new Results(experiment, runs));
    }

    public static Optional<Findings> of(Results results) {
        if (results.instances().isEmpty()) return Optional.empty();
        Comparison comparison = new Comparison(results);
        List<Table> published = Studies.find(results.experiment().study())
                .map(study -> Stream.concat(
                                study.findings(results).stream(), Stream.of(differences(study, results.experiment())))
                        .filter(table -> !table.rows().isEmpty())
                        .toList())
                .orElse(List.of());
        return Optional.of(new Findings(
                results,
                comparison.conclusion() + unfinishedRules(results),
                comparison.summary(),
                published,
                List.of(comparison.tests(), comparison.pairs()),
                comparison.byInstance()));
    }

    private static String unfinishedRules(Results results) {
        return IntStream.range(0, results.experiment().contenders().size())
                .mapToObj(contender -> {
                    long cut = results.of(contender).stream()
                            .filter(results::isUnfinished)
                            .count();
                    return cut == 0
                            ? ""
                            : " "
                                    + results.experiment()
                                            .contenders()
                                            .get(contender)
                                            .label() + " was unfinished at the limit in "
                                    + Names.count((int) cut, "run") + ".";
                })
                .collect(joining());
    }

    private static Table differences(Study study, Experiment experiment) {
        List<String> differences = new ArrayList<>(study.differences());
        if (experiment.contenders().stream()
                .noneMatch(each -> each.method().id().startsWith("random")))
            differences.add(
                    0,
                    "This plan is from an earlier release. It has no random control, and its rivals may not have the paper's decoder or settings.");
        return new Table(
                "How the study differs from the paper",
                "",
                List.of("Difference"),
                differences.stream().map(List::<Object>of).toList());
    }

    /** "10 instances × 2 algorithms × 5 seeds, minimising makespan, with 50,000 evaluations a run." */
    public static String design(Experiment experiment) {
        Limits limits = experiment.limits();
        List<String> budget = new ArrayList<>();
        if (limits.evaluations() != Limits.UNLIMITED)
            budget.add(String.format(Locale.ROOT, "%,d evaluations", limits.evaluations()));
        if (limits.steps() != Limits.UNLIMITED) budget.add(String.format(Locale.ROOT, "%,d steps", limits.steps()));
        if (limits.stagnation() != Limits.UNLIMITED)
            budget.add(String.format(Locale.ROOT, "%,d steps without gain", limits.stagnation()));
        if (!limits.time().equals(Limits.NONE.time()))
            budget.add(Ticks.format(limits.time().toMillis()) + " s");
        return Names.count(experiment.instances().size(), "instance") + " × "
                + Names.count(experiment.contenders().size(), "algorithm") + " × "
                + Names.count(experiment.seeds(), "seed")
                + experiment.objectives().stream()
                        .map(objective -> objective.title().toLowerCase(Locale.ROOT))
                        .collect(joining(", ", ", minimising ", ", with up to "))
                + String.join(" or ", budget) + " a run.";
    }
}
