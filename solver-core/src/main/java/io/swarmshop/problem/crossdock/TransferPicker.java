package io.swarmshop.problem.crossdock;

import io.swarmshop.model.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Decides which shipments to transfer once the trucks have their docks, without allocating. */
public final class TransferPicker {
    private final CrossDock.Shipment[] shipments;
    private final long[] timeAllowed;
    private final long[][] times;
    private final long[][] costs;
    private final long allPenalties;
    /** By shipment: what its transfer saves over its penalty, or 0 if it is not transferred. */
    private final long[] savings;

    private final Store store;

    public TransferPicker(CrossDock crossDock) {
        shipments = crossDock.shipments().toArray(CrossDock.Shipment[]::new);
        timeAllowed = Arrays.stream(shipments).mapToLong(crossDock::timeFor).toArray();
        int docks = crossDock.docks().size();
        times = new long[docks][docks];
        costs = new long[docks][docks];
        for (int from = 0; from < docks; from++) {
            for (int to = 0; to < docks; to++) {
                times[from][to] = crossDock.transferTime(from, to);
                costs[from][to] = times[from][to] * crossDock.transferCost(from, to);
            }
        }
        allPenalties = Arrays.stream(shipments)
                .mapToLong(CrossDock.Shipment::fullPenalty)
                .sum();
        savings = new long[shipments.length];
        store = new Store(crossDock, savings);
    }

    public long cost(int[] dockByTruck) {
        long cost = allPenalties;
        for (int i = 0; i < shipments.length; i++) {
            int from = dockByTruck[shipments[i].from()];
            int to = dockByTruck[shipments[i].to()];
            boolean possible = from != CrossDock.REFUSED && to != CrossDock.REFUSED && times[from][to] < timeAllowed[i];
            savings[i] = possible ? Math.max(0, shipments[i].fullPenalty() - costs[from][to]) : 0;
            cost -= savings[i];
        }
        return cost + store.shedOverflow();
    }

    List<Schedule.Transfer> transfers(int[] dockByTruck) {
        cost(dockByTruck);
        return IntStream.range(0, shipments.length)
                .filter(i -> savings[i] > 0)
                .mapToObj(i -> new Schedule.Transfer(shipments[i].from(), shipments[i].to()))
                .toList();
    }
}
