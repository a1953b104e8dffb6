package io.swarmshop.study;

import io.swarmshop.experiment.Result;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.Table;
import io.swarmshop.io.Bundled;
import io.swarmshop.statistics.Significance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums that the papers' tables need, over groups of a study's instances. */
record Tally(Results results) {
    /** The instances that have results, by some trait, in the order in which the traits first occur. */
    Map<String, List<Integer>> by(Function<Source, String> trait) {
        return results.instances().stream()
                .collect(Collectors.groupingBy(
                        instance -> trait.apply(source(instance)), LinkedHashMap::new, Collectors.toList()));
    }

    Source source(int instance) {
        return results.experiment().instances().get(instance);
    }

    /** A contender's mean value over the seeds. */
    double value(int instance, int contender) {
        return over(instance, contender, run -> run.value().doubleValue()).getAverage();
    }

    double best(int instance, int contender) {
        return over(instance, contender, run -> run.value().doubleValue()).getMin();
    }

    DoubleSummaryStatistics over(int instance, int contender, ToDoubleFunction<Result> figure) {
        return results.of(instance, contender).stream().mapToDouble(figure).summaryStatistics();
    }

    /** For each instance, by how many per cent a contender's best in one objective is above the best of all, as a mean over the seeds. */
    double[] deviations(List<Integer> instances, int contender, int objective) {
        ToDoubleFunction<Result> least = run -> least(run, objective);
        return instances.stream()
                .mapToDouble(instance -> {
                    double best = contenders()
                            .mapToDouble(each -> over(instance, each, least).getMin())
                            .min()
                            .orElseThrow();
                    return 100 * (over(instance, contender, least).getAverage() - best) / best;
                })
                .filter(Double::isFinite)
                .toArray();
    }

    /** The best value on a run's front of the objective with this index. */
    static double least(Result run, int objective) {
        return run.front().stream()
                .mapToDouble(point -> point.get(objective).doubleValue())
                .min()
                .orElseThrow();
    }

    /** By how many per cent a contender's mean value is above the lower bound. */
    double loss(int instance, int contender) {
        return over(
                        instance,
                        contender,
                        run -> 100
                                * (run.value().doubleValue() / run.lowerBound().doubleValue() - 1))
                .getAverage();
    }

    static double[] sample(List<Integer> instances, int contender, ToDoubleBiFunction<Integer, Integer> figure) {
        return instances.stream()
                .mapToDouble(instance -> figure.applyAsDouble(instance, contender))
                .toArray();
    }

    IntStream contenders() {
        return IntStream.range(0, results.experiment().contenders().size());
    }

    /** The index of a contender. A folder that an earlier release began may lack it. */
    OptionalInt find(String label) {
        return contenders().filter(each -> label(each).equals(label)).findFirst();
    }

    /** "Name", and then "X, published" for each contender that has published figures, and "X, ours" for all. */
    List<String> headings(String name, IntPredicate isPublished) {
        return Stream.concat(
                        Stream.of(name),
                        contenders()
                                .boxed()
                                .flatMap(each -> isPublished.test(each)
                                        ? Stream.of(label(each) + ", published", label(each) + ", ours")
                                        : Stream.of(label(each) + ", ours")))
                .toList();
    }

    /** The figures under those headings. */
    double[] beside(IntPredicate isPublished, IntToDoubleFunction published, IntToDoubleFunction ours) {
        return contenders()
                .boxed()
                .flatMapToDouble(each -> isPublished.test(each)
                        ? DoubleStream.of(published.applyAsDouble(each), ours.applyAsDouble(each))
                        : DoubleStream.of(ours.applyAsDouble(each)))
                .toArray();
    }

    /** For each pair of contenders, on how many instances the first has the lower figure, and Wilcoxon's p. */
    Table duels(String title, String note, List<List<String>> pairs, ToDoubleBiFunction<Integer, Integer> figure) {
        return duels(title, note, pairs, results.instances(), figure);
    }

    /** The same on some of the instances. */
    Table duels(
            String title,
            String note,
            List<List<String>> pairs,
            List<Integer> instances,
            ToDoubleBiFunction<Integer, Integer> figure) {
        List<List<Object>> rows = new ArrayList<>();
        for (List<String> pair : pairs) {
            List<double[]> sides = pair.stream()
                    .flatMapToInt(label -> find(label).stream())
                    .mapToObj(each -> sample(instances, each, figure))
                    .toList();
            if (sides.size() < 2) continue;
            double[] signs = IntStream.range(0, sides.get(0).length)
                    .mapToDouble(at -> Math.signum(Significance.rounded(sides.get(0)[at] - sides.get(1)[at])))
                    .toArray();
            List<Object> row = new ArrayList<>(wholeRow(
                    String.join(" against ", pair),
                    DoubleStream.of(-1, 0, 1)
                            .map(sign -> (double) Arrays.stream(signs)
                                    .filter(each -> each == sign)
                                    .count())
                            .toArray()));
            row.add(Table.probability(
                    Significance.wilcoxon(sides.get(0), sides.get(1)).p()));
            rows.add(row);
        }
        return new Table(
                title, note + " Each p is Wilcoxon's, uncorrected.", List.of("Pair", "Won", "Tied", "Lost", "p"), rows);
    }

    String label(int contender) {
        return results.experiment().contenders().get(contender).label();
    }

    static double mean(List<Integer> instances, IntToDoubleFunction figure) {
        return instances.stream().mapToDouble(figure::applyAsDouble).average().orElse(Double.NaN);
    }

    static String presetOf(Source source) {
        return source instanceof Source.Generated drawn ? drawn.preset() : source.name();
    }

    /** A row of a name and figures with two decimals. A figure that is not known is NaN. */
    static List<Object> row(String name, double... figures) {
        return Stream.concat(
                        Stream.<Object>of(name), Arrays.stream(figures).mapToObj(figure -> Table.number(figure, 2)))
                .toList();
    }

    /** The same for makespans, which need no decimals. */
    static List<Object> wholeRow(String name, double... figures) {
        return Stream.concat(
                        Stream.<Object>of(name), Arrays.stream(figures).mapToObj(figure -> Table.number(figure, 0)))
                .toList();
    }

    /** The published figures of one of the bundled tables, by the first cell of their row. */
    static Map<String, double[]> published(String table) {
        return Bundled.rows("studies/" + table + ".csv").stream()
                .collect(Collectors.toMap(row -> row.get(0), row -> row.stream()
                        .skip(1)
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray()));
    }

    static double figure(Map<String, double[]> table, String row, int column) {
        double[] figures = table.get(row);
        return figures == null ? Double.NaN : figures[column];
    }
}
