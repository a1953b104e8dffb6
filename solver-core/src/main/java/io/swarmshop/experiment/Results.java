package io.swarmshop.experiment;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.internal.NearZero;
import io.swarmshop.model.Instance;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.search.CommonParameters;
import io.swarmshop.search.Method;
import io.swarmshop.statistics.Significance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An experiment's runs, ready to be compared. Only the instances on which every contender has run count. A run's score is
 * its gap in per cent, so that large instances do not outweigh small ones; lower is always better.
 */
public final class Results {
    private final Experiment experiment;
    private final List<Result> all;
    /** By instance and then by contender. */
    private final NavigableMap<Integer, Map<Integer, List<Result>>> runs = new TreeMap<>();

    private final Map<Integer, Double> references = new HashMap<>();
    private final boolean relative;

    private final Optional<Provenance> provenance;
    private final Set<Integer> fixed;

    public Results(Experiment experiment, List<Result> results) {
        this(experiment, results, Optional.empty());
    }

    Results(Experiment experiment, List<Result> results, Optional<Provenance> provenance) {
        this.provenance = provenance;
        this.experiment = experiment;
        all = List.copyOf(results);
        results.forEach(result -> runs.computeIfAbsent(result.trial().instance(), any -> new TreeMap<>())
                .computeIfAbsent(result.trial().contender(), any -> new ArrayList<>())
                .add(result));
        runs.values()
                .removeIf(byContender ->
                        byContender.size() < experiment.contenders().size());
        runs.forEach((instance, byContender) -> references.put(
                instance,
                referenceOf(byContender.values().stream().flatMap(List::stream).toList())));
        relative = references.entrySet().stream()
                .noneMatch(reference -> NearZero.isFor(reference.getValue(), worstOn(reference.getKey())));
        fixed = runs.size() == 1 ? withoutChanceOn(runs.firstKey()) : Set.of();
    }

    /** The versions and the parameters, if the runs come from a folder. */
    public Optional<Table> parameters() {
        return provenance.map(Provenance::table);
    }

    /** The plan that makes a run again. This loads its instance. */
    public Plan planOf(Experiment.Trial trial) {
        Instance instance = experiment.instances().get(trial.instance()).load();
        return provenance.map(made -> made.planOf(trial, instance)).orElseGet(() -> experiment.planOf(trial, instance));
    }

    public Experiment experiment() {
        return experiment;
    }

    public List<Result> all() {
        return all;
    }

    /** The indices of the instances that count. */
    public List<Integer> instances() {
        return List.copyOf(runs.keySet());
    }

    public List<Result> of(int instance, int contender) {
        return runs.getOrDefault(instance, Map.of()).getOrDefault(contender, List.of());
    }

    public List<Result> of(int contender) {
        return runs.keySet().stream()
                .flatMap(instance -> of(instance, contender).stream())
                .toList();
    }

    /** What is compared: the objective, or with several the hypervolume in per cent. */
    public double measure(Result result) {
        return experiment.hasFront()
                ? 100 * result.hypervolume()
                : result.value().doubleValue();
    }

    public double score(Result result) {
        return score(result.trial().instance(), measure(result));
    }

    /** The score that the run had after so many evaluations. */
    public double scoreAfter(Result result, long evaluations) {
        return score(result.trial().instance(), (experiment.hasFront() ? 100 : 1) * result.after(evaluations));
    }

    /** What the tests work on: each instance's mean score or, if there is only one instance, the score of each seed. A method without chance has one score there, however often it ran. */
    public double[] sample(int contender) {
        if (runs.size() == 1 && !isFixed(contender))
            return of(contender).stream().mapToDouble(this::score).toArray();
        return runs.keySet().stream()
                .mapToDouble(instance -> meanScore(instance, contender))
                .toArray();
    }

    public double meanScore(int instance, int contender) {
        return Significance.rounded(Significance.mean(
                of(instance, contender).stream().mapToDouble(this::score).toArray()));
    }

    /** The contender with the lowest mean score. */
    public int leader() {
        return IntStream.range(0, experiment.contenders().size())
                .boxed()
                .min(Comparator.comparingDouble(contender -> Significance.mean(sample(contender))))
                .orElseThrow();
    }

    public String scoreTitle() {
        return relative ? "Gap, %" : "Gap";
    }

    /** One sentence on what the gap is measured from. */
    public String scoreInWords() {
        if (experiment.hasFront())
            return "Values are hypervolumes in per cent; the gap is how far one falls short of the largest found on its instance.";
        return "The gap is the " + (relative ? "percentage" : "amount")
                + " by which a value exceeds the best known for its instance, or the best found here if that is lower or none is published.";
    }

    /** Whether its sample is one value that is known for certain. */
    boolean isFixed(int contender) {
        return fixed.contains(contender);
    }

    private double worstOn(int instance) {
        return IntStream.range(0, experiment.contenders().size())
                .boxed()
                .flatMap(contender -> of(instance, contender).stream())
                .mapToDouble(this::measure)
                .max()
                .orElse(0);
    }

    /** A rule draws no random number, unless a local search follows it. */
    private Set<Integer> withoutChanceOn(int instance) {
        return IntStream.range(0, experiment.contenders().size())
                .filter(each -> experiment.contenders().get(each).method().family() == Method.Family.RULE)
                .filter(each -> !planOf(new Experiment.Trial(instance, each, 1))
                        .settings()
                        .isOn(CommonParameters.LOCAL_SEARCH))
                .boxed()
                .collect(Collectors.toSet());
    }

    private double referenceOf(List<Result> onOneInstance) {
        DoubleSummaryStatistics found =
                onOneInstance.stream().mapToDouble(this::measure).summaryStatistics();
        if (experiment.hasFront()) return found.getMax();
        return Math.min(
                found.getMin(),
                onOneInstance.get(0).bestKnown().map(BigDecimal::doubleValue).orElse(Double.MAX_VALUE));
    }

    /** A percentage of zero has no meaning, so then all gaps are plain differences. */
    private double score(int instance, double measure) {
        double reference = requireNonNull(references.get(instance));
        double gap = experiment.hasFront() ? reference - measure : measure - reference;
        return relative ? 100 * gap / reference : gap;
    }

    /** Whether it is a rule's run that used up the budget, and so holds another schedule than the rule's. */
    public boolean isUnfinished(Result result) {
        Limits limits = experiment.limits();
        return experiment.contenders().get(result.trial().contender()).method().family() == Method.Family.RULE
                && result.value().compareTo(result.lowerBound()) > 0
                && (result.seconds() >= (double) limits.time().toMillis() / 1000
                        || (result.evaluations() > 1 && result.evaluations() >= limits.evaluations()));
    }
}
