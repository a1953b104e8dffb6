package io.swarmshop.experiment;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.swarmshop.catalogue.Yardstick;
import io.swarmshop.check.Checker;
import io.swarmshop.model.Objective;
import io.swarmshop.run.Hypervolume;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Progress;
import io.swarmshop.run.Snapshot;
import io.swarmshop.search.Solution;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One finished run, as it is kept on disk. Values are in the user's units.
 *
 * @param value the best of the first objective
 * @param curve the best value, or a front's hypervolume, from each number of evaluations on
 * @param front with several objectives, each point's values
 */
public record Result(
        Experiment.Trial trial,
        BigDecimal value,
        long evaluations,
        long iterations,
        double seconds,
        BigDecimal lowerBound,
        Optional<BigDecimal> bestKnown,
        double hypervolume,
        NavigableMap<Long, Double> curve,
        List<List<BigDecimal>> front) {
    static final List<String> COLUMNS = List.of(
            "instance",
            "algorithm",
            "seed",
            "value",
            "evaluations",
            "seconds",
            "iterations",
            "lowerBound",
            "bestKnown",
            "hypervolume",
            "curve",
            "front");
    private static final int MOST_CURVE_POINTS = 30;

    static Result of(Experiment experiment, Experiment.Trial trial, Plan plan, Yardstick yardstick, Snapshot last) {
        Objective first = plan.objective();
        List<Objective> objectives = experiment.objectives();
        List<long[]> points = last.front().stream().map(Solution::values).toList();
        if (experiment.hasFront() && !plan.hasFront()) {
            Map<Objective, Long> measured =
                    Checker.measure(plan.instance(), last.best().schedule(plan.decoder()));
            points = List.of(objectives.stream()
                    .mapToLong(objective -> requireNonNull(measured.get(objective)))
                    .toArray());
        }
        double hypervolume = experiment.hasFront() ? new Hypervolume(plan.instance(), objectives).share(points) : 0;
        NavigableMap<Long, Double> curve = experiment.hasFront() && !plan.hasFront()
                ? new TreeMap<>(Map.of(last.evaluations(), hypervolume))
                : curveOf(
                        last.history(),
                        point -> plan.hasFront() ? point.hypervolume() : first.toDouble((double) point.best()));
        return new Result(
                trial,
                first.toDecimal(last.best().value()),
                last.evaluations(),
                last.step(),
                Math.rint(last.seconds() * 1e6) / 1e6,
                first.toDecimal(yardstick.lowerBound()),
                yardstick.bestKnown().stream().mapToObj(first::toDecimal).findFirst(),
                hypervolume,
                curve,
                points.stream()
                        .map(point -> IntStream.range(0, point.length)
                                .mapToObj(i -> objectives.get(i).toDecimal(point[i]))
                                .toList())
                        .toList());
    }

    static Result parse(Experiment.Trial trial, List<String> cells) {
        NavigableMap<Long, Double> curve = new TreeMap<>();
        words(cells.get(10), " ")
                .map(point -> words(point, ":").toList())
                .forEach(point -> curve.put(Long.valueOf(point.get(0)), Double.valueOf(point.get(1))));
        return new Result(
                trial,
                new BigDecimal(cells.get(3)),
                Long.parseLong(cells.get(4)),
                Long.parseLong(cells.get(6)),
                Double.parseDouble(cells.get(5)),
                new BigDecimal(cells.get(7)),
                words(cells.get(8), " ").map(BigDecimal::new).findFirst(),
                words(cells.get(9), " ").mapToDouble(Double::parseDouble).sum(),
                curve,
                words(cells.get(11), " ")
                        .map(point -> words(point, "/").map(BigDecimal::new).toList())
                        .toList());
    }

    List<String> cells(Experiment experiment) {
        return List.of(
                experiment.instances().get(trial.instance()).name(),
                experiment.contenders().get(trial.contender()).label(),
                String.valueOf(trial.seed()),
                value.toPlainString(),
                String.valueOf(evaluations),
                plain(seconds),
                String.valueOf(iterations),
                lowerBound.toPlainString(),
                bestKnown.map(BigDecimal::toPlainString).orElse(""),
                experiment.hasFront() ? plain(hypervolume) : "",
                curve.entrySet().stream()
                        .map(point -> point.getKey() + ":" + plain(point.getValue()))
                        .collect(joining(" ")),
                front.stream()
                        .map(point ->
                                point.stream().map(BigDecimal::toPlainString).collect(joining("/")))
                        .collect(joining(" ")));
    }

    /** The curve's value after so many evaluations; before its first point, that one's. */
    double after(long spent) {
        return Objects.requireNonNullElse(curve.floorEntry(spent), curve.firstEntry())
                .getValue();
    }

    private static NavigableMap<Long, Double> curveOf(List<Progress> history, ToDoubleFunction<Progress> value) {
        List<Progress> gains = IntStream.range(0, history.size())
                .filter(i -> i == 0 || value.applyAsDouble(history.get(i)) != value.applyAsDouble(history.get(i - 1)))
                .mapToObj(history::get)
                .toList();
        NavigableMap<Long, Double> curve = new TreeMap<>();
        for (int kept = 0; kept < MOST_CURVE_POINTS; kept++) {
            Progress point = gains.get(kept * (gains.size() - 1) / (MOST_CURVE_POINTS - 1));
            curve.put(point.evaluations(), value.applyAsDouble(point));
        }
        return curve;
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static Stream<String> words(String text, String separator) {
        return Stream.of(text.split(separator, -1)).filter(word -> !word.isEmpty());
    }
}
