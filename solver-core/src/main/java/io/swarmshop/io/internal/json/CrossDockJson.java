package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Names;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.crossdock.CrossDock;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Docks with their transfer tables, the store's capacity, trucks, and shipments by the names of their trucks. */
final class CrossDockJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        root.allowOnly(
                "format",
                "problem",
                "name",
                "docks",
                "capacity",
                "transferTimes",
                "transferCosts",
                "trucks",
                "shipments");
        List<String> dockNames = ShopJson.plainNames(root.field("docks"), "dock");
        List<List<Long>> times = table(root.field("transferTimes"), dockNames.size());
        List<List<Long>> costs = table(root.field("transferCosts"), dockNames.size());
        List<String> truckNames = ShopJson.names(root.field("trucks"), "truck", "T");
        Iterator<String> nextName = truckNames.iterator();
        NameIndex trucks = new NameIndex("truck", truckNames);
        Set<List<Integer>> pairs = new HashSet<>();
        return new CrossDock(
                name,
                IntStream.range(0, dockNames.size())
                        .mapToObj(dock -> new CrossDock.Dock(dockNames.get(dock), times.get(dock), costs.get(dock)))
                        .toList(),
                root.field("capacity").ticks(),
                root.field("trucks")
                        .items()
                        .map(truck -> truck(nextName.next(), truck))
                        .toList(),
                root.field("shipments")
                        .items()
                        .map(shipment -> shipment(shipment, trucks, pairs))
                        .toList());
    }

    private static List<List<Long>> table(JsonValue rows, int docks) {
        return SetupsJson.fitting(rows, docks, "dock", "row")
                .items()
                .map(row -> SetupsJson.fitting(row, docks, "dock", "number")
                        .items()
                        .map(JsonValue::ticks)
                        .toList())
                .toList();
    }

    private static CrossDock.Truck truck(String name, JsonValue truck) {
        truck.allowOnly("name", "arrival", "departure");
        long arrival = truck.field("arrival").ticks();
        long departure = truck.field("departure").ticks();
        return truck.placing(() -> new CrossDock.Truck(name, arrival, departure));
    }

    private static CrossDock.Shipment shipment(JsonValue shipment, NameIndex trucks, Set<List<Integer>> pairs) {
        shipment.allowOnly("from", "to", "pallets", "penalty");
        int from = trucks.of(shipment.field("from"));
        int to = trucks.of(shipment.field("to"));
        if (!pairs.add(List.of(from, to))) throw shipment.fault("an earlier shipment has the same two trucks");
        return new CrossDock.Shipment(
                from,
                to,
                shipment.field("pallets").ticks(),
                shipment.field("penalty").ticks());
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        CrossDock crossDock = (CrossDock) instance;
        crossDock.machineNames().forEach(root.putArray("docks")::add);
        root.put("capacity", Ticks.toDecimal(crossDock.capacity()));
        ArrayNode times = root.putArray("transferTimes");
        ArrayNode costs = root.putArray("transferCosts");
        for (CrossDock.Dock dock : crossDock.docks()) {
            dock.transferTimes().stream().map(Ticks::toDecimal).forEach(times.addArray()::add);
            dock.transferCosts().stream().map(Ticks::toDecimal).forEach(costs.addArray()::add);
        }
        ArrayNode trucks = root.putArray("trucks");
        for (CrossDock.Truck truck : crossDock.trucks())
            trucks.addObject()
                    .put("name", truck.name())
                    .put("arrival", Ticks.toDecimal(truck.arrival()))
                    .put("departure", Ticks.toDecimal(truck.departure()));
        List<String> names = crossDock.jobNames();
        ArrayNode shipments = root.putArray("shipments");
        for (CrossDock.Shipment shipment : crossDock.shipments())
            shipments
                    .addObject()
                    .put("from", names.get(shipment.from()))
                    .put("to", names.get(shipment.to()))
                    .put("pallets", Ticks.toDecimal(shipment.pallets()))
                    .put("penalty", Ticks.toDecimal(shipment.penalty()));
    }

    @Override
    public Instance withStockNames(Instance instance) {
        CrossDock crossDock = (CrossDock) instance;
        Iterator<String> docks = Names.numbered("D", crossDock.docks().size()).iterator();
        Iterator<String> trucks = Names.numbered("T", crossDock.trucks().size()).iterator();
        return new CrossDock(
                crossDock.name(),
                crossDock.docks().stream()
                        .map(dock -> new CrossDock.Dock(docks.next(), dock.transferTimes(), dock.transferCosts()))
                        .toList(),
                crossDock.capacity(),
                crossDock.trucks().stream()
                        .map(truck -> new CrossDock.Truck(trucks.next(), truck.arrival(), truck.departure()))
                        .toList(),
                crossDock.shipments());
    }

    @Override
    public void writeSchedule(Instance instance, Schedule schedule, ObjectNode root) {
        ProblemJson.super.writeSchedule(instance, schedule, root);
        List<String> trucks = instance.jobNames();
        ArrayNode transfers = root.putArray("transfers");
        for (Schedule.Transfer transfer : schedule.transfers())
            transfers.addObject().put("from", trucks.get(transfer.from())).put("to", trucks.get(transfer.to()));
    }
}
