package io.swarmshop.solver.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.crossdock.CrossDock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A cross-dock: a choice for each truck and dock, and for each shipment and pair of docks (Gelareh et al. 2016). */
final class DockModel extends Formulation {
    private final CrossDock terminal;
    private final int docks;
    /** By truck and dock. */
    private final BoolVar[][] docked;
    /** By shipment. */
    private final List<BoolVar> transferred = new ArrayList<>();

    private final LinearExprBuilder cost = LinearExpr.newBuilder();

    DockModel(CrossDock terminal, Schedule hint) {
        super(parts(terminal));
        this.terminal = terminal;
        docks = terminal.docks().size();
        int[] hintedDock = new int[terminal.trucks().size()];
        Arrays.fill(hintedDock, CrossDock.REFUSED);
        for (Operation stay : hint.operations()) hintedDock[stay.job()] = stay.machine();
        docked = new BoolVar[hintedDock.length][docks];
        for (int truck = 0; truck < docked.length; truck++) {
            for (int dock = 0; dock < docks; dock++) docked[truck][dock] = choice(hintedDock[truck] == dock);
            model.addAtMostOne(docked[truck]);
        }
        Set<Schedule.Transfer> hinted = new HashSet<>(hint.transfers());
        for (CrossDock.Shipment shipment : terminal.shipments())
            addShipment(shipment, hinted.contains(transferOf(shipment)));
        // Docks and store fill up only when a truck arrives.
        terminal.trucks().stream()
                .mapToLong(CrossDock.Truck::arrival)
                .distinct()
                .forEach(this::limitAt);
        minimise(cost);
    }

    @Override
    Schedule schedule(Values values) {
        List<Operation> stays = new ArrayList<>();
        for (int truck = 0; truck < docked.length; truck++) {
            for (int dock = 0; dock < docks; dock++) {
                if (values.holds(docked[truck][dock]))
                    stays.add(Operation.plain(truck, 0, dock, arrival(truck), departure(truck)));
            }
        }
        stays.sort(Comparator.comparingLong(Operation::start));
        return new Schedule(
                stays,
                IntStream.range(0, transferred.size())
                        .filter(shipment -> values.holds(transferred.get(shipment)))
                        .mapToObj(shipment -> transferOf(terminal.shipments().get(shipment)))
                        .toList());
    }

    private void addShipment(CrossDock.Shipment shipment, boolean inHint) {
        long penalty = shipment.pallets() * shipment.penalty();
        List<LinearExprBuilder> leaving =
                Stream.generate(LinearExpr::newBuilder).limit(docks).toList();
        List<LinearExprBuilder> reaching =
                Stream.generate(LinearExpr::newBuilder).limit(docks).toList();
        LinearExprBuilder ways = LinearExpr.newBuilder();
        for (int from = 0; from < docks; from++) {
            for (int to = 0; to < docks; to++) {
                long price = terminal.transferTime(from, to) * terminal.transferCost(from, to);
                if (price >= penalty || !isPossible(shipment, from, to)) continue;
                BoolVar way = choice(
                        inHint && hinted(docked[shipment.from()][from]) + hinted(docked[shipment.to()][to]) == 2);
                leaving.get(from).add(way);
                reaching.get(to).add(way);
                ways.add(way);
                cost.addTerm(way, price);
            }
        }
        for (int dock = 0; dock < docks; dock++) {
            model.addLessOrEqual(leaving.get(dock), docked[shipment.from()][dock]);
            model.addLessOrEqual(reaching.get(dock), docked[shipment.to()][dock]);
        }
        BoolVar done = choice(hinted(ways) == 1);
        model.addEquality(ways, done);
        transferred.add(done);
        cost.add(penalty).addTerm(done, -penalty);
    }

    private boolean isPossible(CrossDock.Shipment shipment, int fromDock, int toDock) {
        int from = shipment.from();
        int to = shipment.to();
        boolean meet = arrival(from) < departure(to) && arrival(to) < departure(from);
        boolean docksFit = from == to ? fromDock == toDock : fromDock != toDock || !meet;
        return docksFit && arrival(from) + terminal.transferTime(fromDock, toDock) < departure(to);
    }

    private void limitAt(long time) {
        List<BoolVar[]> present = IntStream.range(0, docked.length)
                .filter(truck -> arrival(truck) <= time && time < departure(truck))
                .mapToObj(truck -> docked[truck])
                .toList();
        IntStream.range(0, docks)
                .forEach(dock -> model.addAtMostOne(
                        present.stream().<Literal>map(truck -> truck[dock]).toList()));
        LinearExprBuilder stock = LinearExpr.newBuilder();
        for (int index = 0; index < transferred.size(); index++) {
            CrossDock.Shipment shipment = terminal.shipments().get(index);
            if (arrival(shipment.from()) <= time && time < departure(shipment.to()))
                stock.addTerm(transferred.get(index), shipment.pallets());
        }
        model.addLessOrEqual(stock, terminal.capacity());
    }

    private long arrival(int truck) {
        return terminal.trucks().get(truck).arrival();
    }

    private long departure(int truck) {
        return terminal.trucks().get(truck).departure();
    }

    private static Schedule.Transfer transferOf(CrossDock.Shipment shipment) {
        return new Schedule.Transfer(shipment.from(), shipment.to());
    }

    private static long parts(CrossDock terminal) {
        long docks = terminal.docks().size();
        long trucks = terminal.trucks().size();
        return terminal.shipments().size() * (docks * docks + trucks) + trucks * docks;
    }
}
