package io.swarmshop.run.internal;

import io.swarmshop.explain.Note;
import io.swarmshop.model.Decoder;
import io.swarmshop.operator.KeySpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plane of two keys, coloured by the objective with all other keys held at the global best's, and the swarm above it.
 *
 * @param borders where the cells meet, along either key
 * @param cells by the cell across and the cell up
 * @param trails by particle: its last few places, ending with the present one
 * @param route for the chosen particle: where it was, and then where each pull in turn took it
 */
public record Landscape(
        int across,
        int up,
        List<Double> borders,
        List<List<Cell>> cells,
        List<List<Point>> trails,
        Point globalBest,
        int chosen,
        Point personalBest,
        List<Point> route) {
    /** Up to this many other keys, each is a border, and the colours are exact. */
    private static final int MOST_BORDERS = 40;

    public record Point(double x, double y) {}

    /** The order changes on the diagonal, so a cell on it has two values. */
    public record Cell(long below, long above) {}

    /** The order changes only where a key passes another, so those are the borders. */
    public static List<Double> borders(KeySpace space, double[] best, int across, int up, DoubleStream reached) {
        DoubleSummaryStatistics range = Stream.of(reached, Arrays.stream(best), DoubleStream.of(0, 1))
                .flatMapToDouble(some -> some)
                .summaryStatistics();
        DoubleStream inner = best.length - 2 > MOST_BORDERS
                ? IntStream.range(1, MOST_BORDERS)
                        .mapToDouble(i -> range.getMin() + i * (range.getMax() - range.getMin()) / MOST_BORDERS)
                : DoubleStream.concat(
                        IntStream.range(0, best.length)
                                .filter(key -> key != across && key != up)
                                .mapToDouble(key -> best[key]),
                        IntStream.range(1, space.lanes()).mapToDouble(lane -> lane / (double) space.lanes()));
        return DoubleStream.concat(inner, DoubleStream.of(range.getMin(), range.getMax()))
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    /** Scores with a decoder of the caller's, so no run counts it. */
    public static List<List<Cell>> cells(
            Decoder decoder, int objectives, double[] best, int across, int up, List<Double> borders) {
        KeySpace space = new KeySpace(decoder);
        double[] keys = best.clone();
        long[] values = new long[objectives];
        ToLongBiFunction<Double, Double> score = (x, y) -> {
            keys[across] = x;
            keys[up] = y;
            decoder.evaluate(space.toOrder(keys), decoder.size(), values);
            return values[0];
        };
        BiFunction<Integer, Double, Double> within =
                (cell, share) -> borders.get(cell) + share * (borders.get(cell + 1) - borders.get(cell));
        return IntStream.range(0, borders.size() - 1)
                .mapToObj(column -> IntStream.range(0, borders.size() - 1)
                        .mapToObj(row -> {
                            long below = score.applyAsLong(within.apply(column, 0.6), within.apply(row, 0.4));
                            return new Cell(
                                    below,
                                    column == row
                                            ? score.applyAsLong(within.apply(column, 0.4), within.apply(row, 0.6))
                                            : below);
                        })
                        .toList())
                .toList();
    }

    /** The terms of one particle's step, laid end to end in this plane. */
    public static List<Point> route(List<Note> notes, int across, int up) {
        Function<Integer, List<Note.Term>> termsOf = key -> notes.stream()
                .filter(Note.Term.class::isInstance)
                .map(Note.Term.class::cast)
                .filter(term -> term.key() == key)
                .toList();
        List<Note.Term> xs = termsOf.apply(across);
        List<Note.Term> ys = termsOf.apply(up);
        List<Point> route = new ArrayList<>();
        if (!xs.isEmpty()) route.add(new Point(xs.get(0).x(), ys.get(0).x()));
        for (int pull = 0; pull < xs.size(); pull++)
            route.add(new Point(
                    route.get(pull).x() + xs.get(pull).value(),
                    route.get(pull).y() + ys.get(pull).value()));
        return route;
    }
}
