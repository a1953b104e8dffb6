package io.swarmshop.problem.crossdock;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.parameter.Settings;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Trucks with fixed windows get a dock or none, and their shipments are transferred or penalised (Liao 2010, part II,
 * with the correction of Gelareh et al. 2016). Every quantity is in ticks, pallets too.
 */
public record CrossDock(String name, List<Dock> docks, long capacity, List<Truck> trucks, List<Shipment> shipments)
        implements Instance {
    /** The dock of a truck that gets none. */
    public static final int REFUSED = -1;

    public static final int MAX_TRUCKS = 1_000;
    public static final int MAX_DOCKS = 100;
    private static final int MAX_SHIPMENTS = 250_000;

    /** A dock, with the time of a transfer to each dock and its cost for each unit of that time. */
    public record Dock(String name, List<Long> transferTimes, List<Long> transferCosts) {
        public Dock {
            transferTimes = List.copyOf(transferTimes);
            transferCosts = List.copyOf(transferCosts);
        }
    }

    /** A truck needs its dock from its arrival until, but not at, its departure. */
    public record Truck(String name, long arrival, long departure) {
        public Truck {
            if (arrival < 0) throw new InputException("truck \"" + name + "\" has a negative arrival");
            if (departure <= arrival) throw new InputException("truck \"" + name + "\" must depart after it arrives");
        }

        boolean overlaps(Truck other) {
            return arrival < other.departure && other.arrival < departure;
        }
    }

    /** Pallets that one truck brings for another, with the penalty for each if they are not transferred. */
    public record Shipment(int from, int to, long pallets, long penalty) {
        long fullPenalty() {
            return pallets * penalty;
        }
    }

    public CrossDock {
        docks = List.copyOf(docks);
        trucks = List.copyOf(trucks);
        shipments = List.copyOf(shipments);
        SizeLimits.requireAtMost(docks.size(), MAX_DOCKS, "docks");
        SizeLimits.requireAtMost(trucks.size(), MAX_TRUCKS, "trucks");
        SizeLimits.requireAtMost(shipments.size(), MAX_SHIPMENTS, "shipments");
        Names.requireDistinct("dock", docks.stream().map(Dock::name).toList());
        Names.requireDistinct("truck", trucks.stream().map(Truck::name).toList());
        if (capacity < 0) throw new InputException("the capacity is negative");
        for (Dock dock : docks) validate(dock, docks.size());
        validate(shipments, trucks);
        double dearestTransfer = docks.stream()
                .mapToDouble(
                        dock -> (double) Collections.max(dock.transferTimes()) * Collections.max(dock.transferCosts()))
                .max()
                .orElseThrow();
        SizeLimits.requireExactSums(dearestTransfer
                + shipments.stream()
                        .mapToDouble(
                                shipment -> dearestTransfer + (double) shipment.pallets() * (shipment.penalty() + 1.0))
                        .sum());
    }

    private static void validate(Dock dock, int docks) {
        for (List<Long> row : List.of(dock.transferTimes(), dock.transferCosts())) {
            if (row.size() != docks || Collections.min(row) < 0)
                throw new InputException(
                        "dock \"" + dock.name() + "\" needs a transfer time and cost, not negative, to each dock");
        }
    }

    /** Results name a transfer by its two trucks, so no two shipments may share both. */
    private static void validate(List<Shipment> shipments, List<Truck> trucks) {
        BitSet pairs = new BitSet();
        for (Shipment shipment : shipments) {
            if (Math.min(shipment.from(), shipment.to()) < 0
                    || Math.max(shipment.from(), shipment.to()) >= trucks.size())
                throw new InputException("a shipment names a truck that does not exist");
            String place = "the shipment from \"" + trucks.get(shipment.from()).name() + "\" to \""
                    + trucks.get(shipment.to()).name() + "\"";
            if (shipment.pallets() < 0 || shipment.penalty() < 0)
                throw new InputException(place + " has negative pallets or a negative penalty");
            int pair = shipment.from() * trucks.size() + shipment.to();
            if (pairs.get(pair)) throw new InputException(place + " is listed twice");
            pairs.set(pair);
        }
    }

    @Override
    public Problem problem() {
        return Problem.CROSS_DOCK;
    }

    @Override
    public List<String> jobNames() {
        return trucks.stream().map(Truck::name).toList();
    }

    @Override
    public List<String> machineNames() {
        return docks.stream().map(Dock::name).toList();
    }

    public long transferTime(int fromDock, int toDock) {
        return docks.get(fromDock).transferTimes().get(toDock);
    }

    /** For each unit of the transfer's time, whatever the number of pallets. */
    public long transferCost(int fromDock, int toDock) {
        return docks.get(fromDock).transferCosts().get(toDock);
    }

    /** A transfer must take less than this: from the arrival of the pallets to the departure of their truck. */
    long timeFor(Shipment shipment) {
        return trucks.get(shipment.to()).departure()
                - trucks.get(shipment.from()).arrival();
    }

    /** Docks each truck as told, or not at all for {@link #REFUSED}, and picks the transfers. */
    public Schedule schedule(int[] dockByTruck) {
        List<Operation> operations = IntStream.range(0, trucks.size())
                .filter(truck -> dockByTruck[truck] != REFUSED)
                .mapToObj(truck -> Operation.plain(
                        truck,
                        0,
                        dockByTruck[truck],
                        trucks.get(truck).arrival(),
                        trucks.get(truck).departure()))
                .sorted(Comparator.comparingLong(Operation::start))
                .toList();
        return new Schedule(operations, new TransferPicker(this).transfers(dockByTruck));
    }

    @Override
    public List<Objective> objectives() {
        return List.of(Objective.COST);
    }

    @Override
    public long lowerBound(Objective objective) {
        return new DockBound(this).value();
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        return new DockDecoder(this);
    }

    @Override
    public String sizeInWords() {
        return Names.count(trucks.size(), "truck") + ", " + Names.count(docks.size(), "dock");
    }

    @Override
    public String toString() {
        return name + " (" + problem().id() + ", " + sizeInWords() + ")";
    }
}
