package io.swarmshop.study;

import io.swarmshop.experiment.Result;
import io.swarmshop.experiment.Results;
import io.swarmshop.experiment.Source;
import io.swarmshop.experiment.Table;
import io.swarmshop.io.Bundled;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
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
        ToDoubleFunction<Result> least = run -> run.front().stream()
                .mapToDouble(point -> point.get(objective).doubleValue())
                .min()
                .orElseThrow();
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

    IntStream contenders() {
        return IntStream.range(0, results.experiment().contenders().size());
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
