package io.swarmshop.check;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.crossdock.CrossDock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A cross-dock: trucks keep their windows and do not meet at a dock, and transfers fit in time and in the store. */
final class DockAudit implements Audit {
    private final CrossDock crossDock;
    private final Schedule schedule;
    private final Map<Integer, List<Operation>> staysByTruck;
    private final Map<Schedule.Transfer, CrossDock.Shipment> shipments;

    DockAudit(CrossDock crossDock, Schedule schedule) {
        this.crossDock = crossDock;
        this.schedule = schedule;
        staysByTruck = schedule.operations().stream()
                .collect(Collectors.groupingBy(Operation::job, TreeMap::new, Collectors.toList()));
        shipments = crossDock.shipments().stream()
                .collect(Collectors.toMap(
                        shipment -> new Schedule.Transfer(shipment.from(), shipment.to()), shipment -> shipment));
    }

    @Override
    public List<Supplier<List<String>>> rules() {
        return List.of(this::oneStayInItsWindow, this::oneTruckAtATime, this::possibleTransfers, this::roomInStore);
    }

    private List<String> oneStayInItsWindow() {
        List<String> faults = new ArrayList<>();
        staysByTruck.forEach((index, stays) -> {
            CrossDock.Truck truck = truck(index);
            if (stays.size() > 1) faults.add(truck.name() + " is docked " + stays.size() + " times");
            else if (stays.get(0).start() != truck.arrival() || stays.get(0).end() != truck.departure())
                faults.add(truck.name() + " must stay from " + Ticks.format(truck.arrival()) + " to "
                        + Ticks.format(truck.departure()));
        });
        return faults;
    }

    private List<String> oneTruckAtATime() {
        List<String> faults = new ArrayList<>();
        Map<Integer, Operation> holderByDock = new HashMap<>();
        for (Operation stay :
                schedule.operations().stream().sorted(Timetable.BY_TIME).toList()) {
            Operation holder = holderByDock.get(stay.machine());
            if (holder != null && stay.start() < holder.end())
                faults.add(truck(stay.job()).name() + " arrives at "
                        + crossDock.docks().get(stay.machine()).name() + " at " + Ticks.format(stay.start())
                        + ", while " + truck(holder.job()).name() + " is there until " + Ticks.format(holder.end()));
            if (holder == null || stay.end() > holder.end()) holderByDock.put(stay.machine(), stay);
        }
        return faults;
    }

    private List<String> possibleTransfers() {
        List<String> faults = new ArrayList<>();
        Set<Schedule.Transfer> seen = new HashSet<>();
        for (Schedule.Transfer transfer : schedule.transfers()) {
            (seen.add(transfer) ? obstacle(transfer) : Optional.of("is listed twice"))
                    .ifPresent(cause -> faults.add(
                            "the transfer from " + truck(transfer.from()).name() + " to "
                                    + truck(transfer.to()).name() + " " + cause));
        }
        return faults;
    }

    private Optional<String> obstacle(Schedule.Transfer transfer) {
        if (!shipments.containsKey(transfer)) return Optional.of("is not among the shipments");
        for (int truck : List.of(transfer.from(), transfer.to())) {
            if (!staysByTruck.containsKey(truck))
                return Optional.of("needs a dock for " + truck(truck).name());
        }
        long done =
                truck(transfer.from()).arrival() + crossDock.transferTime(dock(transfer.from()), dock(transfer.to()));
        long departure = truck(transfer.to()).departure();
        return done < departure
                ? Optional.empty()
                : Optional.of(
                        "ends at " + Ticks.format(done) + ", not before the departure at " + Ticks.format(departure));
    }

    private List<String> roomInStore() {
        Map<Long, Long> changeByTime = new TreeMap<>();
        for (Schedule.Transfer transfer : schedule.transfers()) {
            long pallets = Objects.requireNonNull(shipments.get(transfer)).pallets();
            changeByTime.merge(truck(transfer.from()).arrival(), pallets, Long::sum);
            changeByTime.merge(truck(transfer.to()).departure(), -pallets, Long::sum);
        }
        List<String> faults = new ArrayList<>();
        long stock = 0;
        for (Map.Entry<Long, Long> change : changeByTime.entrySet()) {
            stock += change.getValue();
            if (stock > crossDock.capacity())
                faults.add("the store holds " + Ticks.format(stock) + " pallets at " + Ticks.format(change.getKey())
                        + ", but has room for " + Ticks.format(crossDock.capacity()));
        }
        return faults;
    }

    @Override
    public long measure(Objective objective) {
        Set<Schedule.Transfer> transferred = new HashSet<>(schedule.transfers());
        return crossDock.shipments().stream()
                .mapToLong(shipment -> {
                    if (!transferred.contains(new Schedule.Transfer(shipment.from(), shipment.to())))
                        return shipment.pallets() * shipment.penalty();
                    int from = dock(shipment.from());
                    int to = dock(shipment.to());
                    return crossDock.transferTime(from, to) * crossDock.transferCost(from, to);
                })
                .sum();
    }

    private CrossDock.Truck truck(int index) {
        return crossDock.trucks().get(index);
    }

    private int dock(int truck) {
        return Objects.requireNonNull(staysByTruck.get(truck)).get(0).machine();
    }
}
