package io.swarmshop.app.gantt;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Names;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.cell.FlowCell;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A shop's chart: a row for each machine, under a band of families if it has them. */
final class ShopRows {
    private static final double FAMILY_ROW = 0.6;

    private final Shop shop;

    private ShopRows(Shop shop) {
        this.shop = shop;
    }

    static GanttChart chart(Shop shop, Schedule schedule) {
        List<Row> rows = new ShopRows(shop).machineRows(schedule);
        if (shop instanceof FlowCell cell) {
            for (Row row : rows) row.bars().addAll(familyBands(cell, row, Bar.Kind.UNDERLINE));
            rows.add(0, Row.of("Family", FAMILY_ROW, familyBands(cell, rows.get(0), Bar.Kind.BAND)));
        }
        return new GanttChart(
                rows, new GanttChart.Axis(0, schedule.end(), true, "ends at " + Ticks.format(schedule.end())));
    }

    private List<Row> machineRows(Schedule schedule) {
        boolean hasStages = IntStream.range(0, shop.machineCount()).anyMatch(machine -> shop.units(machine) > 1);
        List<Row> rows = new ArrayList<>();
        int[] firstRow = new int[shop.machineCount()];
        for (int machine = 0; machine < firstRow.length; machine++) {
            firstRow[machine] = rows.size();
            String name = shop.machineNames().get(machine);
            for (int unit = 1; unit <= shop.units(machine); unit++) {
                String number = shop.units(machine) > 1 ? String.valueOf(unit) : "";
                rows.add(new Row(hasStages ? name : "", hasStages ? number : name, 1, new ArrayList<>(), null));
            }
        }
        for (Operation operation : schedule.operations())
            addBars(
                    operation,
                    rows.get(firstRow[operation.machine()] + operation.unit()).bars());
        return rows;
    }

    private void addBars(Operation operation, List<Bar> bars) {
        if (operation.setup() > 0)
            bars.add(bar(
                    Bar.Kind.SETUP, operation.start() - operation.setup(), operation.start(), operation, "Setup for "));
        bars.add(bar(Bar.Kind.WORK, operation.start(), operation.end(), operation, ""));
        if (operation.leaves() > operation.end())
            bars.add(bar(Bar.Kind.BLOCKED, operation.end(), operation.leaves(), operation, "A full buffer holds "));
    }

    private Bar bar(Bar.Kind kind, long from, long to, Operation operation, String lead) {
        String job = shop.jobNames().get(operation.job());
        return new Bar(
                kind,
                from,
                to,
                operation.job(),
                kind == Bar.Kind.WORK ? job : "",
                operation,
                () -> lead + job + " on " + shop.nameOf(operation.machine(), operation.unit()) + "\n"
                        + Bar.span(from, to));
    }

    /** Each family's time on one machine. */
    private static List<Bar> familyBands(FlowCell cell, Row machine, Bar.Kind kind) {
        Map<Integer, List<Bar>> families = machine.bars().stream()
                .filter(bar -> bar.kind() == Bar.Kind.WORK)
                .collect(Collectors.groupingBy(bar -> cell.family(bar.job()), LinkedHashMap::new, Collectors.toList()));
        List<Bar> bands = new ArrayList<>();
        families.forEach((family, members) -> {
            String name = cell.familyNames().get(family);
            bands.add(new Bar(
                    kind,
                    members.get(0).from(),
                    members.get(members.size() - 1).to(),
                    family,
                    kind == Bar.Kind.BAND ? name : "",
                    null,
                    () -> "Family " + name + "\n" + Names.count(members.size(), "job")));
        });
        return bands;
    }
}
