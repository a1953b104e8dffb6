package io.swarmshop.app.gantt;

import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.crossdock.CrossDock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A cross-dock's chart: a row for each dock, the trucks that got none, and the stock against its capacity. */
record DockRows(CrossDock terminal, Schedule schedule) {
    private static final String REFUSED = "Refused";
    /** All refused trucks together get no more height than this share of the docks', or than two rows. */
    private static final double MOST_FOR_REFUSED = 0.5;

    static GanttChart chart(CrossDock terminal, Schedule schedule) {
        DockRows layout = new DockRows(terminal, schedule);
        List<Row> rows = new ArrayList<>(layout.docks());
        rows.addAll(layout.refusedLanes());
        rows.add(new Row("", "Stock", Math.max(1.5, terminal.docks().size() / 2.5), List.of(), layout.stock(), null));
        long opens = terminal.trucks().stream()
                .mapToLong(CrossDock.Truck::arrival)
                .min()
                .orElseThrow();
        long closes = terminal.trucks().stream()
                .mapToLong(CrossDock.Truck::departure)
                .max()
                .orElseThrow();
        String summary = schedule.operations().size() + " of "
                + Names.count(terminal.trucks().size(), "truck") + " docked, "
                + schedule.transfers().size() + " of "
                + Names.count(terminal.shipments().size(), "shipment") + " transferred";
        return new GanttChart(rows, GanttChart.Axis.ofTime(opens, closes, summary));
    }

    private List<Row> docks() {
        List<Row> rows = IntStream.range(0, terminal.docks().size())
                .mapToObj(dock -> new Row(
                        "",
                        terminal.docks().get(dock).name(),
                        1,
                        new ArrayList<>(),
                        null,
                        new Row.Lane(dock, any -> true)))
                .toList();
        for (Operation stay : schedule.operations())
            rows.get(stay.machine())
                    .bars()
                    .add(bar(
                            Bar.Kind.WORK,
                            stay,
                            " at " + rows.get(stay.machine()).label()));
        return rows;
    }

    /** Refused trucks may overlap, so each goes into the first lane that is free. */
    private List<Row> refusedLanes() {
        Set<Integer> docked = schedule.operations().stream().map(Operation::job).collect(Collectors.toSet());
        List<Operation> refused = IntStream.range(0, terminal.trucks().size())
                .filter(truck -> !docked.contains(truck))
                .mapToObj(truck -> Operation.plain(
                        truck,
                        0,
                        CrossDock.REFUSED,
                        terminal.trucks().get(truck).arrival(),
                        terminal.trucks().get(truck).departure()))
                .sorted(Comparator.comparingLong(Operation::start))
                .toList();
        List<List<Bar>> lanes = new ArrayList<>(List.of(new ArrayList<>()));
        for (Operation stay : refused) {
            int lane = 0;
            while (lane < lanes.size() && lanes.get(lane).stream().anyMatch(bar -> bar.to() > stay.start())) lane++;
            if (lane == lanes.size()) lanes.add(new ArrayList<>());
            lanes.get(lane).add(bar(Bar.Kind.REFUSED, stay, " gets no dock"));
        }
        double weight =
                Math.min(1, Math.max(2, MOST_FOR_REFUSED * terminal.docks().size()) / lanes.size());
        return lanes.stream()
                .map(bars -> new Row(REFUSED, "", weight, bars, null, new Row.Lane(CrossDock.REFUSED, any -> true)))
                .toList();
    }

    private Bar bar(Bar.Kind kind, Operation stay, String where) {
        String name = terminal.trucks().get(stay.job()).name();
        return new Bar(
                kind,
                stay.start(),
                stay.end(),
                stay.job(),
                name,
                stay,
                () -> name + where + "\n" + Bar.span(stay.start(), stay.end()) + "\n" + transfersOf(stay.job()));
    }

    private String transfersOf(int truck) {
        long wanted = terminal.shipments().stream()
                .filter(shipment -> shipment.from() == truck || shipment.to() == truck)
                .count();
        long made = schedule.transfers().stream()
                .filter(transfer -> transfer.from() == truck || transfer.to() == truck)
                .count();
        return made + " of its " + Names.count((int) wanted, "shipment") + " transferred";
    }

    private Row.Stock stock() {
        Set<Schedule.Transfer> made = Set.copyOf(schedule.transfers());
        NavigableMap<Long, Long> levels = new TreeMap<>();
        for (CrossDock.Shipment shipment : terminal.shipments()) {
            if (!made.contains(new Schedule.Transfer(shipment.from(), shipment.to()))) continue;
            levels.merge(terminal.trucks().get(shipment.from()).arrival(), shipment.pallets(), Long::sum);
            levels.merge(terminal.trucks().get(shipment.to()).departure(), -shipment.pallets(), Long::sum);
        }
        long pallets = 0;
        for (Map.Entry<Long, Long> change : levels.entrySet()) {
            pallets += change.getValue();
            change.setValue(pallets);
        }
        return new Row.Stock(levels, terminal.capacity());
    }
}
