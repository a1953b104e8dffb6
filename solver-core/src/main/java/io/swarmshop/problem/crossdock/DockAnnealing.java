package io.swarmshop.problem.crossdock;

import static io.swarmshop.problem.crossdock.CrossDock.REFUSED;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Operation;
import io.swarmshop.moves.internal.AdaptiveTemperature;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.SearchControl;
import java.util.Arrays;

/**
 * Simulated annealing on the trucks' docks. The cost with an unlimited store is kept up to date truck by truck. It is
 * never above the true cost, so only a move that passes with it needs the full reckoning.
 */
final class DockAnnealing {
    private final CrossDock crossDock;
    private final SearchControl control;
    private final Dice dice;
    private final TransferPicker picker;

    private final long[][] transferTimes;
    private final long[][] transferCosts;
    private final long[] arrivals;
    private final long[] departures;

    private final CrossDock.Shipment[][] shipments;
    private final int[] docks;
    private final int[] kept;
    private final DockChanges changes;
    private long unlimitedCost;

    DockAnnealing(CrossDock crossDock, Decoder decoder, SearchControl control) {
        this.crossDock = crossDock;
        this.control = control;
        dice = control.dice();
        picker = new TransferPicker(crossDock);
        int dockCount = crossDock.docks().size();
        transferTimes = new long[dockCount][dockCount];
        transferCosts = new long[dockCount][dockCount];
        for (int from = 0; from < dockCount; from++) {
            for (int to = 0; to < dockCount; to++) {
                transferTimes[from][to] = crossDock.transferTime(from, to);
                transferCosts[from][to] = transferTimes[from][to] * crossDock.transferCost(from, to);
            }
        }
        arrivals =
                crossDock.trucks().stream().mapToLong(CrossDock.Truck::arrival).toArray();
        departures = crossDock.trucks().stream()
                .mapToLong(CrossDock.Truck::departure)
                .toArray();
        int trucks = arrivals.length;

        shipments = new CrossDock.Shipment[trucks][];
        Arrays.setAll(shipments, truck -> {
            control.spend(0);
            return crossDock.shipments().stream()
                    .filter(each -> each.from() == truck || each.to() == truck)
                    .toArray(CrossDock.Shipment[]::new);
        });
        docks = new int[trucks];
        Arrays.fill(docks, REFUSED);
        unlimitedCost = crossDock.shipments().stream()
                .mapToLong(each -> each.pallets() * each.penalty())
                .sum();
        for (Operation stay : control.leader().schedule(decoder).operations()) assign(stay.job(), stay.machine());
        kept = docks.clone();
        changes = new DockChanges(DockChanges.rivalsIn(crossDock), dockCount, docks, this::assign);
    }

    static long firstCycle(CrossDock crossDock) {
        return 100L * crossDock.trucks().size() * crossDock.docks().size();
    }

    void run() {
        AdaptiveTemperature temperature = new AdaptiveTemperature(0.4, 0.003, firstCycle(crossDock), dice);
        long cost = picker.cost(docks);
        long keptUnlimitedCost = unlimitedCost;
        while (true) {
            changes.makeOne(dice);
            double tolerance = temperature.tolerance();
            long changed = unlimitedCost - cost > tolerance ? unlimitedCost : picker.cost(docks);
            if (temperature.accepts(changed - cost, tolerance)) {
                System.arraycopy(docks, 0, kept, 0, docks.length);
                cost = changed;
                keptUnlimitedCost = unlimitedCost;
                if (control.isNews(cost)) {
                    int[] found = docks.clone();
                    control.report(Incumbent.of(cost, () -> crossDock.schedule(found)));
                }
            } else {
                System.arraycopy(kept, 0, docks, 0, docks.length);
                unlimitedCost = keptUnlimitedCost;
            }
            temperature.tick();
            control.spend(1);
        }
    }

    private void assign(int truck, int dock) {
        unlimitedCost += savings(truck);
        docks[truck] = dock;
        unlimitedCost -= savings(truck);
    }

    private long savings(int truck) {
        if (docks[truck] == REFUSED) return 0;
        long sum = 0;
        for (CrossDock.Shipment each : shipments[truck]) {
            int from = docks[each.from()];
            int to = docks[each.to()];
            if (from != REFUSED
                    && to != REFUSED
                    && transferTimes[from][to] < departures[each.to()] - arrivals[each.from()])
                sum += Math.max(0, each.pallets() * each.penalty() - transferCosts[from][to]);
        }
        return sum;
    }
}
