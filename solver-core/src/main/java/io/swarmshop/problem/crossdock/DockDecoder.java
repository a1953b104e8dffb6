package io.swarmshop.problem.crossdock;

import io.swarmshop.common.Dice;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.DockNumbers;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.moves.internal.Heuristic;
import io.swarmshop.moves.internal.Moves;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.moves.internal.OrderMoves;
import io.swarmshop.moves.internal.ProblemMoves;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A gene is the wish "this truck at that dock". Wishes are granted in order, unless the truck has a dock already or the
 * dock is taken during its window. A truck is thus refused only if it fits nowhere, which loses nothing, because
 * transfers are optional.
 */
final class DockDecoder implements Decoder, DockNumbers, Working.Shown, ProblemMoves {
    private final CrossDock crossDock;
    private final TransferPicker picker;
    private final int[] truckByGene;
    private final int[] dockByGene;
    /** By truck: those whose windows overlap its own. */
    private final int[][] rivals;

    private final DockChanges changes;
    private final boolean[] taken;
    private final int[] dockByTruck;

    DockDecoder(CrossDock crossDock) {
        this.crossDock = crossDock;
        picker = new TransferPicker(crossDock);
        List<CrossDock.Truck> trucks = crossDock.trucks();
        int docks = crossDock.docks().size();
        taken = new boolean[trucks.size() * docks];
        truckByGene = IntStream.range(0, taken.length).map(gene -> gene / docks).toArray();
        dockByGene = IntStream.range(0, taken.length).map(gene -> gene % docks).toArray();
        dockByTruck = new int[trucks.size()];
        rivals = DockChanges.rivalsIn(crossDock);
        changes = new DockChanges(rivals, docks, dockByTruck, (truck, dock) -> dockByTruck[truck] = dock);
    }

    @Override
    public int size() {
        return taken.length;
    }

    @Override
    public int jobOf(int gene) {
        return truckByGene[gene];
    }

    @Override
    public int geneOf(Operation stay) {
        return stay.job() * crossDock.docks().size() + stay.machine();
    }

    @Override
    public void evaluate(int[] order, int length, long[] values) {
        Arrays.fill(values, picker.cost(grant(order)));
    }

    @Override
    public Schedule schedule(int[] order) {
        return crossDock.schedule(grant(order));
    }

    /** One for each wish that is granted, so that distance counts the trucks that stand elsewhere. */
    @Override
    public double[] features(int[] order) {
        grant(order);
        double[] granted = new double[size()];
        Arrays.setAll(granted, gene -> dockByTruck[truckByGene[gene]] == dockByGene[gene] ? 1 : 0);
        return granted;
    }

    @Override
    public String likeness() {
        return "put the same trucks at the same docks";
    }

    @Override
    public int docks() {
        return crossDock.docks().size();
    }

    @Override
    public int[] docksOf(int[] order) {
        return grant(order).clone();
    }

    @Override
    public int[] orderOf(int[] wanted, int[] turns) {
        int[] order = new int[size()];
        int place = 0;
        for (int truck : turns) {
            if (wanted[truck] != CrossDock.REFUSED) order[place++] = truck * docks() + wanted[truck];
        }
        for (int truck : turns) {
            for (int dock = 0; dock < docks(); dock++) {
                if (dock != wanted[truck]) order[place++] = truck * docks() + dock;
            }
        }
        return order;
    }

    @Override
    public List<int[]> greedyOrders() {
        int[] turns = IntStream.range(0, dockByTruck.length).toArray();
        return List.of(
                orderOf(GreedyDocking.docks(crossDock, CrossDock.Shipment::pallets), turns),
                orderOf(GreedyDocking.docks(crossDock, CrossDock.Shipment::fullPenalty), turns));
    }

    @Override
    public List<Heuristic> heuristics() {
        return List.of(Heuristic.of(
                "annealing on the docks",
                DockAnnealing.firstCycle(crossDock),
                crossDock.shipments().size(),
                control -> new DockAnnealing(crossDock, this, control).run()));
    }

    @Override
    public Optional<Moves> moves() {
        return Optional.of(new OrderMoves(this, this::mutate));
    }

    @Override
    public Optional<Mutator> mutator() {
        return Optional.of(this::mutate);
    }

    @Override
    public String mutationInWords() {
        return "gives a truck another dock, and finds room for those in its way. The granted wishes then stand first";
    }

    private int[] mutate(int[] order, Dice dice) {
        grant(order);
        changes.makeOne(dice);
        return orderOf(dockByTruck, IntStream.range(0, dockByTruck.length).toArray());
    }

    private int[] grant(int[] order) {
        Arrays.fill(dockByTruck, CrossDock.REFUSED);
        Arrays.fill(taken, false);
        int docks = docks();
        for (int gene : order) {
            int truck = truckByGene[gene];
            if (taken[gene] || dockByTruck[truck] != CrossDock.REFUSED) continue;
            dockByTruck[truck] = dockByGene[gene];
            for (int rival : rivals[truck]) taken[rival * docks + dockByGene[gene]] = true;
        }
        return dockByTruck;
    }

    @Override
    public void show(Working working) {
        GreedyDocking.docks(crossDock, CrossDock.Shipment::pallets, "pallets", working);
        GreedyDocking.docks(crossDock, CrossDock.Shipment::fullPenalty, "penalties", working);
    }
}
