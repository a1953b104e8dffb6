package io.swarmshop.experiment;

import io.swarmshop.model.Names;
import io.swarmshop.statistics.Significance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether the contenders really differ. With several instances each is one observation, paired across the contenders;
 * seeds are observations only when there is a single instance, and then the conclusion is about that instance alone.
 * There a method without chance has one fixed value, which the seeds of the others are tested against.
 */
public final class Comparison {
    private static final double LEVEL = 0.05;
    /** With fewer pairs, not even a clean sweep gets Wilcoxon's p below the level. */
    private static final int FEWEST_PAIRS = 6;

    /** Between two fixed values there is nothing to test, and p is NaN. */
    private record Pair(int one, int other, double p, double effect) {}

    private final Results results;
    private final List<double[]> samples;
    private final boolean paired;
    private final List<Pair> pairs = new ArrayList<>();
    private final int leader;
    private final long fixed;
    private final Significance.Outcome overall;

    /** There must be an instance on which all contenders have run. */
    public Comparison(Results results) {
        this.results = results;
        samples = IntStream.range(0, results.experiment().contenders().size())
                .mapToObj(results::sample)
                .toList();
        paired = results.instances().size() > 1;
        leader = results.leader();
        fixed = IntStream.range(0, samples.size()).filter(results::isFixed).count();
        List<Integer> ranked = IntStream.range(0, samples.size())
                .boxed()
                .sorted(Comparator.comparingDouble(each -> Significance.mean(samples.get(each))))
                .toList();
        // The leader is picked after the fact, so all pairs count in the correction and not only the leader's.
        for (int place = 0; place < ranked.size(); place++) {
            for (int other : ranked.subList(place + 1, ranked.size())) pairs.add(compare(ranked.get(place), other));
        }
        int[] tested = IntStream.range(0, pairs.size())
                .filter(index -> !Double.isNaN(pairs.get(index).p()))
                .toArray();
        double[] corrected = Significance.holm(
                IntStream.of(tested).mapToDouble(index -> pairs.get(index).p()).toArray());
        for (int i = 0; i < tested.length; i++) {
            Pair pair = pairs.get(tested[i]);
            pairs.set(tested[i], new Pair(pair.one(), pair.other(), corrected[i], pair.effect()));
        }
        overall = fixed > 0 || samples.size() == 1
                ? new Significance.Outcome(
                        Double.NaN, DoubleStream.of(corrected).min().orElse(Double.NaN))
                : testOfAll();
    }

    /** One plain sentence. */
    public String conclusion() {
        if (samples.size() == 1) return "There is only one algorithm here, so there is nothing to compare.";
        String where = paired
                ? "Over " + samples.get(0).length + " instances"
                : "On "
                        + results.experiment()
                                .instances()
                                .get(results.instances().get(0))
                                .name() + (isCertain() ? "" : ", over " + Names.count(observations(), "seed"));
        if (!isCertain() && allTie())
            return where + ", all runs" + (paired ? " on each" : "")
                    + " reached the same value, so there is no difference to test.";
        double p = overall.p();
        String test = isCertain()
                ? " (no chance is involved, so there is no test)."
                : " (" + defaultTest() + ", p " + (p < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "= %.3f", p))
                        + ").";
        if (paired && samples.get(0).length < FEWEST_PAIRS && (p >= LEVEL || samples.size() == 2))
            return where + ", no difference can be shown: that takes at least " + FEWEST_PAIRS + " instances" + test;
        List<String> beaten = pairs.stream()
                .filter(pair ->
                        pair.one() == leader && (pair.p() < LEVEL || Double.isNaN(pair.p())) && pair.effect() > 0)
                .map(pair -> label(pair.other()))
                .toList();
        if (isCertain() && beaten.isEmpty()) return where + ", the algorithms are equally good" + test;
        if (p >= LEVEL && fixed > 1 && !beaten.isEmpty())
            return where + ", " + label(leader) + " is better than " + String.join(" and ", beaten)
                    + ", where no chance is involved; its lead over the rest is not shown" + test;
        if (p >= LEVEL)
            return where + ", "
                    + (samples.size() == 2
                            ? "the difference between " + label(0) + " and " + label(1)
                            : fixed > 1 ? "the differences that depend on the seed" : "the differences")
                    + " could be chance" + test;
        if (samples.size() == 2 && beaten.isEmpty())
            return where + ", " + label(1 - leader) + " is better more often, although " + label(leader)
                    + " has the better mean" + test;
        if (beaten.isEmpty())
            return where + ", the algorithms differ, but " + label(leader)
                    + ", which has the best mean, is not clearly better than any one of the others" + test;
        String losers = beaten.size() <= 2
                ? String.join(" and ", beaten)
                : beaten.size() == samples.size() - 1 ? "all the others" : beaten.size() + " of the others";
        return where + ", " + label(leader) + " is better than " + losers
                + (beaten.size() < samples.size() - 1
                        ? (isCertain() ? ", and as good as the rest" : ", but not clearly better than the rest")
                        : "")
                + test;
    }

    public Table summary() {
        List<List<Object>> rows = new ArrayList<>();
        for (int contender = 0; contender < samples.size(); contender++) {
            int own = contender;
            double[] values =
                    results.of(own).stream().mapToDouble(results::measure).toArray();
            double[] deviations = results.instances().stream()
                    .mapToDouble(instance -> Significance.deviation(measures(instance, own)))
                    .toArray();
            double[] bests = results.instances().stream()
                    .mapToDouble(instance -> Significance.quantile(
                            measures(instance, own), results.experiment().hasFront() ? 1 : 0))
                    .toArray();
            long[] record = record(own);
            rows.add(List.of(
                    label(own),
                    Table.measure(Significance.mean(values)),
                    Table.measure(Significance.mean(deviations)),
                    Table.measure(Significance.mean(bests)),
                    Table.measure(Significance.mean(samples.get(own))),
                    BigDecimal.valueOf(record[0]),
                    BigDecimal.valueOf(record[1]),
                    BigDecimal.valueOf(record[2]),
                    Table.number(
                            results.of(own).stream()
                                    .mapToDouble(Result::seconds)
                                    .average()
                                    .orElseThrow(),
                            3)));
        }
        String note = results.scoreInWords()
                + (paired
                        ? " Deviation and best are over the seeds, averaged over the instances. Wins, ties and losses count instances"
                        : " Wins, ties and losses count seeds")
                + " against the best of the others.";
        return new Table(
                "Summary",
                note,
                List.of(
                        "Algorithm",
                        "Mean",
                        "Deviation",
                        "Best",
                        results.scoreTitle(),
                        "Wins",
                        "Ties",
                        "Losses",
                        "Seconds"),
                rows);
    }

    public Table byInstance() {
        List<List<Object>> rows = results.instances().stream()
                .map(instance -> Stream.concat(
                                Stream.<Object>of(results.experiment()
                                        .instances()
                                        .get(instance)
                                        .name()),
                                IntStream.range(0, samples.size())
                                        .mapToObj(contender ->
                                                Table.measure(Significance.mean(measures(instance, contender)))))
                        .toList())
                .toList();
        return new Table(
                "By instance",
                "The mean over the seeds.",
                Stream.concat(
                                Stream.of("Instance"),
                                IntStream.range(0, samples.size()).mapToObj(this::label))
                        .toList(),
                rows);
    }

    /** The default test first, then the others that the papers use. */
    public Table tests() {
        Map<String, Significance.Outcome> tests = new LinkedHashMap<>();
        boolean varied = samples.stream().allMatch(sample -> sample.length > 1);
        if (samples.size() > 1 && !isCertain()) tests.put(defaultTest(), overall);
        if (samples.size() > 1 && varied) {
            if (paired && samples.size() == 2)
                tests.put("Paired t", Significance.pairedT(samples.get(0), samples.get(1)));
            if (paired) tests.put("Friedman", Significance.friedman(samples));
            tests.put(
                    paired ? "ANOVA, instances as blocks" : "ANOVA",
                    paired ? Significance.blockedAnova(samples) : Significance.anova(samples));
            tests.put(
                    paired ? "Kruskal-Wallis, ignoring the pairing" : "Kruskal-Wallis",
                    Significance.kruskalWallis(samples));
        }
        return new Table(
                "Tests",
                "The first decides the conclusion, at the 5 % level. Its ranks need no assumption about the shape of the data.",
                List.of("Test", "Statistic", "p"),
                tests.entrySet().stream()
                        .map(test -> List.of(
                                test.getKey(),
                                Table.number(test.getValue().statistic(), 3),
                                Table.probability(test.getValue().p())))
                        .toList());
    }

    public Table pairs() {
        List<String> headings = new ArrayList<>(List.of(
                "Better mean",
                "Worse mean",
                (paired ? "Wilcoxon" : fixed > 0 ? "Rank test" : "Mann-Whitney") + " p, Holm",
                "Effect size"));
        if (paired) headings.add("Paired t p, uncorrected");
        List<List<Object>> rows = pairs.stream()
                .map(pair -> Stream.concat(
                                Stream.of(
                                        label(pair.one()),
                                        label(pair.other()),
                                        Table.probability(pair.p()),
                                        Table.number(pair.effect(), 2)),
                                paired
                                        ? Stream.of(Table.probability(
                                                Significance.pairedT(samples.get(pair.one()), samples.get(pair.other()))
                                                        .p()))
                                        : Stream.empty())
                        .toList())
                .toList();
        return new Table(
                "Pairs",
                "The effect size is the rank-biserial correlation: 1 if the first is always better, 0 if neither tends to be.",
                headings,
                rows);
    }

    private Pair compare(int one, int other) {
        double[] a = samples.get(one);
        double[] b = samples.get(other);
        if (results.isFixed(one) && results.isFixed(other))
            return new Pair(one, other, Double.NaN, Significance.independentEffect(a, b));
        if (results.isFixed(one) || results.isFixed(other)) {
            int seeds = Math.max(a.length, b.length);
            a = scores(one, seeds);
            b = scores(other, seeds);
            return new Pair(one, other, Significance.wilcoxon(a, b).p(), Significance.pairedEffect(a, b));
        }
        return paired
                ? new Pair(one, other, Significance.wilcoxon(a, b).p(), Significance.pairedEffect(a, b))
                : new Pair(one, other, Significance.mannWhitney(a, b).p(), Significance.independentEffect(a, b));
    }

    /** A fixed value stands against every seed of the others. */
    private double[] scores(int contender, int count) {
        double[] sample = samples.get(contender);
        return IntStream.range(0, count)
                .mapToDouble(at -> sample[results.isFixed(contender) ? 0 : at])
                .toArray();
    }

    private boolean allTie() {
        return results.instances().stream()
                .allMatch(instance -> IntStream.range(0, samples.size())
                                .mapToObj(each -> measures(instance, each))
                                .flatMapToDouble(DoubleStream::of)
                                .distinct()
                                .count()
                        == 1);
    }

    private boolean isCertain() {
        return fixed == samples.size();
    }

    private int observations() {
        return IntStream.range(0, samples.size())
                .filter(each -> !results.isFixed(each))
                .map(each -> samples.get(each).length)
                .min()
                .orElse(1);
    }

    private String defaultTest() {
        if (fixed > 0) return samples.size() == 2 ? "Wilcoxon against a fixed value" : "Holm over the pairs";
        return samples.size() == 2 ? (paired ? "Wilcoxon" : "Mann-Whitney") : (paired ? "Friedman" : "Kruskal-Wallis");
    }

    private Significance.Outcome testOfAll() {
        if (samples.size() > 2) return paired ? Significance.friedman(samples) : Significance.kruskalWallis(samples);
        return paired
                ? Significance.wilcoxon(samples.get(0), samples.get(1))
                : Significance.mannWhitney(samples.get(0), samples.get(1));
    }

    /** Wins, ties and losses. */
    private long[] record(int contender) {
        long[] record = new long[3];
        int observations = samples.size() == 1 ? 0 : observations();
        List<double[]> scores = IntStream.range(0, samples.size())
                .mapToObj(each -> scores(each, observations))
                .toList();
        for (int index = 0; index < observations; index++) {
            int at = index;
            double rival = IntStream.range(0, samples.size())
                    .filter(other -> other != contender)
                    .mapToDouble(other -> scores.get(other)[at])
                    .min()
                    .orElseThrow();
            record[1 + (int) Math.signum(Significance.rounded(scores.get(contender)[at] - rival))]++;
        }
        return record;
    }

    private double[] measures(int instance, int contender) {
        return results.of(instance, contender).stream()
                .mapToDouble(results::measure)
                .toArray();
    }

    private String label(int contender) {
        return results.experiment().contenders().get(contender).label();
    }
}
