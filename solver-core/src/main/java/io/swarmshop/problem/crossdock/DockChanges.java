package io.swarmshop.problem.crossdock;

import static io.swarmshop.problem.crossdock.CrossDock.REFUSED;

import io.swarmshop.common.Dice;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Random changes of dock that never leave two trucks in each other's way. */
final class DockChanges {
    /** Writes a truck's new dock, and may keep accounts on it. */
    interface Assignment {
        void to(int truck, int dock);
    }

    private final int dockCount;
    /** By truck: those whose windows overlap its own. */
    private final int[][] rivals;

    private final int[] waiting;
    private final int[] docks;
    private final Assignment assign;

    DockChanges(int[][] rivals, int dockCount, int[] docks, Assignment assign) {
        this.rivals = rivals;
        this.dockCount = dockCount;
        this.docks = docks;
        this.assign = assign;
        waiting = new int[docks.length];
    }

    static int[][] rivalsIn(CrossDock crossDock) {
        List<CrossDock.Truck> trucks = crossDock.trucks();
        return IntStream.range(0, trucks.size())
                .mapToObj(truck -> IntStream.range(0, trucks.size())
                        .filter(other -> other != truck && trucks.get(truck).overlaps(trucks.get(other)))
                        .toArray())
                .toArray(int[][]::new);
    }

    void makeOne(Dice dice) {
        int truck = dice.below(docks.length);
        if (docks[truck] != REFUSED && dockCount > 1 && dice.chance(0.5))
            swapChain(truck, dice.belowExcept(dockCount, docks[truck]));
        else force(truck, dice.below(dockCount), dice);
    }

    /** The truck changes docks, and so does each truck of the two docks that is then in the way: a Kempe chain. */
    private void swapChain(int truck, int dock) {
        int home = docks[truck];
        int count = 0;
        waiting[count++] = truck;
        assign.to(truck, dock);
        for (int next = 0; next < count; next++) {
            int mover = waiting[next];
            for (int rival : rivals[mover]) {
                if (docks[rival] != docks[mover]) continue;
                assign.to(rival, home + dock - docks[rival]);
                waiting[count++] = rival;
            }
        }
    }

    /** The truck takes the dock. Those in its way, and others without a dock nearby, take any that is free. */
    private void force(int truck, int dock, Dice dice) {
        int count = 0;
        waiting[count++] = truck;
        for (int rival : rivals[truck]) {
            if (docks[rival] != dock) continue;
            assign.to(rival, REFUSED);
            waiting[count++] = rival;
        }
        assign.to(truck, dock);
        for (int next = 0; next < count; next++) {
            int[] nearby = rivals[waiting[next]];
            int offset = dice.below(nearby.length);
            for (int i = 0; i < nearby.length; i++) dockIfFree(nearby[(i + offset) % nearby.length], dice);
        }
    }

    private void dockIfFree(int truck, Dice dice) {
        if (docks[truck] != REFUSED) return;
        BitSet taken = new BitSet(dockCount);
        for (int rival : rivals[truck]) {
            if (docks[rival] != REFUSED) taken.set(docks[rival]);
        }
        int free = taken.nextClearBit(dice.below(dockCount));
        if (free == dockCount) free = taken.nextClearBit(0);
        if (free < dockCount) assign.to(truck, free);
    }
}
