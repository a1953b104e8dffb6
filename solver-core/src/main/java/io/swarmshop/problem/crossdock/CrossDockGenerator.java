package io.swarmshop.problem.crossdock;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.RandomJobs;
import io.swarmshop.model.Setups;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Random cross-docks as in Liao (2010, part II, section 4), after Miao, Lim and Ma (2009). */
public final class CrossDockGenerator implements Generator {
    private static final Parameter TRUCKS = Parameter.whole("trucks", "Trucks", 1, 300, 16)
            .withSymbol("n")
            .withHelp("More trucks make a longer day, with many more shipments.");
    private static final Parameter DOCKS = Parameter.whole("docks", "Docks", 1, CrossDock.MAX_DOCKS, 4)
            .withSymbol("m")
            .withHelp("More docks take more trucks at once, and the trucks come closer together.");
    private static final Parameter DENSITY = Parameter.number("density", "Density", 0, 1, 1)
            .withHelp("Higher gives a shipment to more of the pairs of trucks whose windows allow one.");
    private static final Parameter MIN_STORE = Parameter.whole("min-store", "Smallest store, %", 0, 100, 60)
            .withSymbol("β")
            .withHelp("The store holds at least this percentage of all pallets.")
            .foldedAway();
    private static final Parameter MAX_STORE = Parameter.whole("max-store", "Largest store, %", 0, 100, 90)
            .withSymbol("β")
            .withHelp("The store holds at most this percentage of all pallets.")
            .foldedAway();

    /** Trucks and docks: the paper's Table 1, then the larger sizes of Gelareh et al. (2016). */
    private static final int[][] SIZES = {
        {12, 4}, {14, 4}, {16, 4}, {18, 4}, {12, 6}, {14, 6}, {16, 6}, {18, 6}, {20, 6}, {25, 6}, {30, 6}, {20, 8},
        {25, 8}, {30, 8}, {35, 8}, {40, 8}
    };

    private static final long MINUTES_BETWEEN_ARRIVALS_AT_A_DOCK = 70;
    private static final long DISTANCE_BETWEEN_ROWS = 3;

    @Override
    public Problem problem() {
        return Problem.CROSS_DOCK;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(TRUCKS, DOCKS, DENSITY, MIN_STORE, MAX_STORE);
    }

    @Override
    public Map<String, Map<String, ?>> presets() {
        Map<String, Map<String, ?>> presets = new LinkedHashMap<>();
        for (int[] size : SIZES) presets.put(size[0] + "x" + size[1], Map.of("trucks", size[0], "docks", size[1]));
        return presets;
    }

    @Override
    public CrossDock generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        List<CrossDock.Dock> docks = docks(settings.whole(DOCKS), dice);
        List<CrossDock.Truck> trucks = trucks(settings.whole(TRUCKS), docks.size(), dice);
        List<CrossDock.Shipment> shipments = shipments(trucks, settings.number(DENSITY), dice);
        long pallets = shipments.stream().mapToLong(CrossDock.Shipment::pallets).sum() / Ticks.PER_UNIT;
        long capacity = pallets
                * RandomJobs.uniform(MIN_STORE, MAX_STORE, settings, dice).getAsLong()
                / 100;
        return new CrossDock(
                "dock-" + trucks.size() + "x" + docks.size() + "-seed" + seed,
                docks,
                Ticks.of(capacity),
                trucks,
                shipments);
    }

    /** Odd and even docks face each other in two rows, and a transfer takes as long as its rectilinear walk. */
    private static List<CrossDock.Dock> docks(int count, Dice dice) {
        long[][] costs = Setups.drawMatrix(count, () -> Ticks.of(dice.between(1, 4)));
        return IntStream.range(0, count)
                .mapToObj(from -> new CrossDock.Dock(
                        "D" + (from + 1),
                        IntStream.range(0, count)
                                .mapToObj(to -> Ticks.of(
                                        Math.abs(from / 2 - to / 2) + (from % 2 == to % 2 ? 0 : DISTANCE_BETWEEN_ROWS)))
                                .toList(),
                        Arrays.stream(costs[from]).boxed().toList()))
                .toList();
    }

    private static List<CrossDock.Truck> trucks(int count, int docks, Dice dice) {
        List<CrossDock.Truck> trucks = new ArrayList<>();
        for (String name : Names.numbered("T", count)) {
            long arrival = dice.between(1, Math.max(1, MINUTES_BETWEEN_ARRIVALS_AT_A_DOCK * count / docks));
            trucks.add(new CrossDock.Truck(name, Ticks.of(arrival), Ticks.of(arrival + dice.between(45, 74))));
        }
        return trucks;
    }

    private static List<CrossDock.Shipment> shipments(List<CrossDock.Truck> trucks, double density, Dice dice) {
        List<CrossDock.Shipment> shipments = new ArrayList<>();
        for (int from = 0; from < trucks.size(); from++) {
            for (int to = 0; to < trucks.size(); to++) {
                if (from != to && trucks.get(to).departure() >= trucks.get(from).arrival() && dice.chance(density))
                    shipments.add(new CrossDock.Shipment(
                            from, to, Ticks.of(dice.between(6, 60)), Ticks.of(dice.between(8, 12))));
            }
        }
        return shipments;
    }
}
