package io.swarmshop.solver.best;

import static io.swarmshop.problem.crossdock.CrossDock.REFUSED;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Operation;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.crossdock.TransferPicker;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Simulated annealing on the trucks' docks. The cost with an unlimited store is kept up to date truck by truck. It is
 * never above the true cost, so only a move that passes with it needs the full reckoning.
 */
final class DockAnnealing {
    private final CrossDock crossDock;
    private final Worker worker;
    private final Dice dice;
    private final TransferPicker picker;
    private final int dockCount;
    private final long[][] transferTimes;
    private final long[][] transferCosts;
    private final long[] arrivals;
    private final long[] departures;
    /** By truck: those whose windows overlap its own. */
    private final int[][] rivals;

    private final CrossDock.Shipment[][] shipments;
    private final int[] docks;
    private final int[] kept;
    private final int[] waiting;
    private long unlimitedCost;

    DockAnnealing(CrossDock crossDock, Decoder decoder, Worker worker) {
        this.crossDock = crossDock;
        this.worker = worker;
        dice = worker.dice;
        picker = new TransferPicker(crossDock);
        dockCount = crossDock.docks().size();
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
        rivals = new int[trucks][];
        Arrays.setAll(rivals, truck -> IntStream.range(0, trucks)
                .filter(other ->
                        other != truck && arrivals[truck] < departures[other] && arrivals[other] < departures[truck])
                .toArray());
        shipments = new CrossDock.Shipment[trucks][];
        Arrays.setAll(shipments, truck -> {
            worker.spend(0);
            return crossDock.shipments().stream()
                    .filter(each -> each.from() == truck || each.to() == truck)
                    .toArray(CrossDock.Shipment[]::new);
        });
        docks = new int[trucks];
        Arrays.fill(docks, REFUSED);
        unlimitedCost = crossDock.shipments().stream()
                .mapToLong(each -> each.pallets() * each.penalty())
                .sum();
        for (Operation stay : worker.leader().schedule(decoder).operations()) assign(stay.job(), stay.machine());
        kept = docks.clone();
        waiting = new int[trucks];
    }

    void run() {
        Thermostat thermostat = new Thermostat(0.4, 0.003, 100L * docks.length * dockCount, dice);
        long cost = picker.cost(docks);
        long keptUnlimitedCost = unlimitedCost;
        while (true) {
            int truck = dice.below(docks.length);
            if (docks[truck] != REFUSED && dockCount > 1 && dice.chance(0.5))
                swapChain(truck, dice.belowExcept(dockCount, docks[truck]));
            else force(truck, dice.below(dockCount));
            double tolerance = thermostat.tolerance();
            long changed = unlimitedCost - cost > tolerance ? unlimitedCost : picker.cost(docks);
            if (thermostat.accepts(changed - cost, tolerance)) {
                System.arraycopy(docks, 0, kept, 0, docks.length);
                cost = changed;
                keptUnlimitedCost = unlimitedCost;
                if (worker.isNews(cost)) {
                    int[] found = docks.clone();
                    worker.report(Find.of(cost, () -> crossDock.schedule(found)));
                }
            } else {
                System.arraycopy(kept, 0, docks, 0, docks.length);
                unlimitedCost = keptUnlimitedCost;
            }
            thermostat.tick();
            worker.spend(1);
        }
    }

    /** The truck changes docks, and so does each truck of the two docks that is then in the way: a Kempe chain. */
    private void swapChain(int truck, int dock) {
        int home = docks[truck];
        int count = 0;
        waiting[count++] = truck;
        assign(truck, dock);
        for (int next = 0; next < count; next++) {
            int mover = waiting[next];
            for (int rival : rivals[mover]) {
                if (docks[rival] != docks[mover]) continue;
                assign(rival, home + dock - docks[rival]);
                waiting[count++] = rival;
            }
        }
    }

    /** The truck takes the dock. Those in its way, and others without a dock nearby, take any that is free. */
    private void force(int truck, int dock) {
        int count = 0;
        waiting[count++] = truck;
        for (int rival : rivals[truck]) {
            if (docks[rival] != dock) continue;
            assign(rival, REFUSED);
            waiting[count++] = rival;
        }
        assign(truck, dock);
        for (int next = 0; next < count; next++) {
            int[] nearby = rivals[waiting[next]];
            int offset = dice.below(nearby.length);
            for (int i = 0; i < nearby.length; i++) dockIfFree(nearby[(i + offset) % nearby.length]);
        }
    }

    private void dockIfFree(int truck) {
        if (docks[truck] != REFUSED) return;
        BitSet taken = new BitSet(dockCount);
        for (int rival : rivals[truck]) {
            if (docks[rival] != REFUSED) taken.set(docks[rival]);
        }
        int free = taken.nextClearBit(dice.below(dockCount));
        if (free == dockCount) free = taken.nextClearBit(0);
        if (free < dockCount) assign(truck, free);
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
