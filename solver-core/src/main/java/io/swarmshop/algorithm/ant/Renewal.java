package io.swarmshop.algorithm.ant;

import io.swarmshop.explain.internal.TrailUpdate;
import io.swarmshop.search.Pheromone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One step's evaporation and deposits, which can be told afterwards if {@code isNoted}. */
final class Renewal {
    private final Trails trails;
    private final double[][] before;
    private final double evaporation;
    private final String formula;
    private final List<int[]> orders = new ArrayList<>();
    private final List<TrailUpdate.Layer> layers = new ArrayList<>();
    private final double evaporationFloor;
    private double floor;
    private double ceiling = Double.POSITIVE_INFINITY;

    /** Evaporates at once. */
    Renewal(Trails trails, double evaporation, double floor, String formula, boolean isNoted) {
        this.trails = trails;
        this.evaporation = evaporation;
        this.floor = floor;
        this.formula = formula;
        evaporationFloor = floor;
        before = isNoted ? trails.copy() : new double[0][];
        trails.evaporate(evaporation, floor);
    }

    void deposit(int[] order, long value, double amount) {
        trails.deposit(order, amount);
        orders.add(order);
        layers.add(new TrailUpdate.Layer(value, amount));
    }

    void limit(double least, double most) {
        floor = least;
        ceiling = most;
        trails.limit(least, most);
    }

    Optional<TrailUpdate> along(int[] order) {
        if (before.length == 0) return Optional.empty();

        return Optional.of(new TrailUpdate(
                evaporation,
                floor,
                ceiling,
                formula,
                List.copyOf(layers),
                IntStream.range(0, order.length)
                        .mapToObj(place -> line(trails.rowLaid(order, place), order[place]))
                        .toList(),
                trails.rows() == Pheromone.Rows.RIVAL_JOBS));
    }

    private TrailUpdate.Line line(int row, int gene) {
        return new TrailUpdate.Line(
                row,
                gene,
                before[row][gene],
                Math.max(evaporationFloor, (1 - evaporation) * before[row][gene]),
                IntStream.range(0, orders.size())
                        .filter(layer -> trails.isOn(orders.get(layer), row, gene))
                        .boxed()
                        .toList(),
                trails.level(row, gene));
    }
}
