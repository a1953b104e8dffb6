package io.swarmshop.problem.crossdock;

import io.swarmshop.common.Ranks;
import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.problem.crossdock.CrossDock.Shipment;
import io.swarmshop.problem.crossdock.CrossDock.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Fills dock after dock, preferring trucks that many others can follow (Liao 2010, part II, section 2). */
final class GreedyDocking {
    private GreedyDocking() {}

    /** The dock of each truck. A truck's importance x is the sum of {@code worth} over what it brings and takes. */
    static int[] docks(CrossDock crossDock, ToLongFunction<Shipment> worth) {
        return docks(crossDock, worth, "", new Working());
    }

    /** {@code measure} names the worth for the working. */
    static int[] docks(CrossDock crossDock, ToLongFunction<Shipment> worth, String measure, Working working) {
        List<Truck> trucks = crossDock.trucks();
        int[] rank = ranks(crossDock, worth);
        int[] dockByTruck = new int[trucks.size()];
        Arrays.fill(dockByTruck, CrossDock.REFUSED);
        List<Integer> waiting =
                new ArrayList<>(IntStream.range(0, trucks.size()).boxed().toList());
        for (int dock = 0; dock < crossDock.docks().size(); dock++) {
            double[] y = new double[trucks.size()];
            for (int truck : waiting) {
                long departure = trucks.get(truck).departure();
                long successors = waiting.stream()
                        .filter(other -> trucks.get(other).arrival() >= departure)
                        .count();
                y[truck] = (double) successors + rank[truck] / (trucks.size() / 3.0);
            }
            waiting.sort(
                    Comparator.<Integer>comparingDouble(truck -> -y[truck]).thenComparingInt(truck -> -rank[truck]));
            List<Truck> here = new ArrayList<>();
            for (int truck : waiting) {
                if (here.stream().anyMatch(trucks.get(truck)::overlaps)) continue;
                here.add(trucks.get(truck));
                dockByTruck[truck] = dock;
            }
            String name = crossDock.docks().get(dock).name();
            if (!waiting.isEmpty())
                working.add(() -> new Working.Step(
                        "By " + measure + ": " + name
                                + " takes the trucks by falling y, each that overlaps none there. y is the number of trucks that can follow, plus the rank q over n / 3.",
                        List.of("Truck", "arrives", "departs", "q", "y"),
                        waiting.stream()
                                .map(truck -> List.of(
                                        trucks.get(truck).name(),
                                        Ticks.format(trucks.get(truck).arrival()),
                                        Ticks.format(trucks.get(truck).departure()),
                                        String.valueOf(rank[truck]),
                                        Working.figure(y[truck])))
                                .toList(),
                        IntStream.range(0, waiting.size())
                                .filter(place -> dockByTruck[waiting.get(place)] != CrossDock.REFUSED)
                                .boxed()
                                .collect(Collectors.toSet())));
            int filled = dock;
            working.placed(stay -> stay.machine() == filled);
            waiting.removeIf(truck -> dockByTruck[truck] != CrossDock.REFUSED);
        }
        return dockByTruck;
    }

    /** The paper's q: from 1 for the least important truck to n for the most. */
    private static int[] ranks(CrossDock crossDock, ToLongFunction<Shipment> worth) {
        long[] importance = new long[crossDock.trucks().size()];
        for (Shipment shipment : crossDock.shipments()) {
            importance[shipment.from()] += worth.applyAsLong(shipment);
            importance[shipment.to()] += worth.applyAsLong(shipment);
        }
        int[] rising = Ranks.ascending(importance.length, truck -> (double) importance[truck]);
        int[] rank = new int[importance.length];
        for (int place = 0; place < rank.length; place++) rank[rising[place]] = place + 1;
        return rank;
    }
}
