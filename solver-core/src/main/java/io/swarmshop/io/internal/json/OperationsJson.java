package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Families;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.Steps;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.problem.line.FlexibleLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A schedule as a list of operations, with its "setups" or "transfers". */
final class OperationsJson {
    private record Entry(int job, int machine, int unit, long start, long end, JsonValue source) {
        /** A job that may come back to a machine needs the moment too, at which setup and operation meet. */
        List<Number> place(Shop shop, long moment) {
            return List.of(job, machine, unit, shop.hasOwnRoutes() ? moment : 0);
        }
    }

    private final Instance instance;
    private final List<String> jobNames;
    private final List<String> machineNames;
    private final NameIndex jobs;
    private final NameIndex machines;

    OperationsJson(Instance instance) {
        this.instance = instance;
        jobNames = instance.jobNames();
        machineNames = instance.machineNames();
        jobs = new NameIndex(Traits.of(instance).jobNoun(), jobNames);
        machines = new NameIndex(Traits.of(instance).machineNoun(), machineNames);
    }

    void write(Schedule schedule, ObjectNode root) {

        ArrayNode operations = root.putArray("schedule");
        for (Operation operation : schedule.operations())
            write(operation, operation.start(), operation.end(), operations);
        if (instance instanceof Families || instance instanceof FlexibleLine) {
            ArrayNode setups = root.putArray("setups");
            for (Operation operation : schedule.operations()) {
                if (operation.setup() > 0)
                    write(
                            operation,
                            ((Shop) instance)
                                    .workingTime(operation.machine())
                                    .setupBegin(operation.start(), operation.setup()),
                            operation.start(),
                            setups);
            }
        }
    }

    private void write(Operation operation, long start, long end, ArrayNode list) {
        ObjectNode entry = list.addObject()
                .put("job", jobNames.get(operation.job()))
                .put("machine", machineNames.get(operation.machine()));
        if (instance instanceof FlexibleLine) entry.put("unit", operation.unit() + 1);
        entry.put("start", Ticks.toDecimal(start)).put("end", Ticks.toDecimal(end));
    }

    Schedule read(JsonValue root) {

        List<Entry> entries = entries(root.field("schedule"));
        if (instance instanceof Shop shop)
            return new Schedule(operations(
                    shop, entries, root.optional("setups").map(this::entries).orElse(List.of())));
        return new Schedule(
                entries.stream()
                        .map(entry -> Operation.plain(entry.job(), 0, entry.machine(), entry.start(), entry.end()))
                        .toList(),
                root.field("transfers")
                        .items()
                        .map(transfer ->
                                new Schedule.Transfer(jobs.of(transfer.field("from")), jobs.of(transfer.field("to"))))
                        .toList());
    }

    private List<Entry> entries(JsonValue list) {
        return list.items()
                .map(item -> new Entry(
                        jobs.of(item.field("job")),
                        machines.of(item.field("machine")),
                        item.optional("unit")
                                .map(unit -> ShopJson.count(unit, 1) - 1)
                                .orElse(0),
                        item.field("start").signedTicks(),
                        item.field("end").signedTicks(),
                        item))
                .sorted(Comparator.comparingLong(Entry::start).thenComparingLong(Entry::end))
                .toList();
    }

    private static List<Operation> operations(Shop shop, List<Entry> entries, List<Entry> setups) {
        Map<List<Number>, Entry> setupByPlace = new HashMap<>();
        for (Entry setup : setups) {
            if (setupByPlace.put(setup.place(shop, setup.end()), setup) != null)
                throw setup.source().fault("the operation has another setup");
        }
        List<Operation> operations = new ArrayList<>();
        for (Entry entry : entries) {
            Entry setup = setupByPlace.remove(entry.place(shop, entry.start()));
            operations.add(new Operation(
                    entry.job(),
                    0,
                    entry.machine(),
                    entry.unit(),
                    setup == null
                            ? 0
                            : shop.workshop().calendar().pause()
                                    ? shop.workingTime(entry.machine()).workBetween(setup.start(), setup.end())
                                    : setup.end() - setup.start(),
                    entry.start(),
                    entry.end(),
                    entry.end()));
        }
        return Steps.numbered(shop, operations);
    }
}
