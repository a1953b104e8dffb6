package io.swarmshop.problem.crossdock;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** A lower bound on the cost: every shipment at its cheapest, plus the least that the unavoidable refusals lose. */
final class DockBound {
    private final CrossDock crossDock;
    // From a transfer time to the cheapest transfer that takes no longer.
    private final NavigableMap<Long, Long> withinDock = new TreeMap<>();
    private final NavigableMap<Long, Long> acrossDocks = new TreeMap<>();

    DockBound(CrossDock crossDock) {
        this.crossDock = crossDock;
        for (int from = 0; from < crossDock.docks().size(); from++) {
            for (int to = 0; to < crossDock.docks().size(); to++) {
                long time = crossDock.transferTime(from, to);
                (from == to ? withinDock : acrossDocks).merge(time, time * crossDock.transferCost(from, to), Math::min);
            }
        }
        for (NavigableMap<Long, Long> costs : List.of(withinDock, acrossDocks)) {
            long cheapest = Long.MAX_VALUE;
            for (Map.Entry<Long, Long> entry : costs.entrySet()) {
                cheapest = Math.min(cheapest, entry.getValue());
                entry.setValue(cheapest);
            }
        }
    }

    long value() {
        long bound = 0;
        long[] lossByTruck = new long[crossDock.trucks().size()];
        for (CrossDock.Shipment shipment : crossDock.shipments()) {
            long cheapest = cheapest(shipment);
            bound += cheapest;
            // Both trucks may be refused, so each answers for half of what the transfer would save.
            long half = (shipment.fullPenalty() - cheapest) / 2;
            lossByTruck[shipment.from()] += half;
            lossByTruck[shipment.to()] += half;
        }
        long grain = grain();
        return -Math.floorDiv(-bound - lossByRefusals(lossByTruck), grain) * grain;
    }

    /** Every cost is a multiple of this, so the bound rounds up to one. */
    private long grain() {
        int docks = crossDock.docks().size();
        LongStream transfers = IntStream.range(0, docks * docks)
                .mapToLong(pair -> crossDock.transferTime(pair / docks, pair % docks)
                        * crossDock.transferCost(pair / docks, pair % docks));
        return LongStream.concat(transfers, crossDock.shipments().stream().mapToLong(CrossDock.Shipment::fullPenalty))
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .longValue();
    }

    private long cheapest(CrossDock.Shipment shipment) {
        long cheapest = shipment.fullPenalty();
        if (shipment.pallets() > crossDock.capacity()) return cheapest;
        boolean oneTruck = shipment.from() == shipment.to();
        boolean canShareDock = oneTruck
                || !crossDock
                        .trucks()
                        .get(shipment.from())
                        .overlaps(crossDock.trucks().get(shipment.to()));
        if (canShareDock) cheapest = Math.min(cheapest, cheapestInTime(withinDock, shipment));
        return oneTruck ? cheapest : Math.min(cheapest, cheapestInTime(acrossDocks, shipment));
    }

    private long cheapestInTime(NavigableMap<Long, Long> costs, CrossDock.Shipment shipment) {
        Map.Entry<Long, Long> slowest = costs.lowerEntry(crossDock.timeFor(shipment));
        return slowest == null ? Long.MAX_VALUE : slowest.getValue();
    }

    /** Whenever more trucks are there than docks, the surplus is refused. Crowds with no truck in common add up. */
    private long lossByRefusals(long[] lossByTruck) {
        List<CrossDock.Truck> trucks = crossDock.trucks();
        NavigableMap<Long, Long> lossFrom = new TreeMap<>(Map.of(Long.MAX_VALUE, 0L));
        for (long now : trucks.stream()
                .map(CrossDock.Truck::arrival)
                .sorted(Comparator.reverseOrder())
                .toList()) {
            int[] crowd = IntStream.range(0, trucks.size())
                    .filter(truck -> trucks.get(truck).arrival() <= now
                            && now < trucks.get(truck).departure())
                    .toArray();
            long loss = Arrays.stream(crowd)
                    .mapToLong(truck -> lossByTruck[truck])
                    .sorted()
                    .limit(Math.max(0, crowd.length - crossDock.docks().size()))
                    .sum();
            long allGone = Arrays.stream(crowd)
                    .mapToLong(truck -> trucks.get(truck).departure())
                    .max()
                    .orElseThrow();
            lossFrom.put(
                    now,
                    Math.max(
                            lossFrom.firstEntry().getValue(),
                            loss + lossFrom.ceilingEntry(allGone).getValue()));
        }
        return lossFrom.firstEntry().getValue();
    }
}
