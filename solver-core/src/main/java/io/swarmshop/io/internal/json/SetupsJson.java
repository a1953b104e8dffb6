package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Families;
import io.swarmshop.model.Names;
import io.swarmshop.model.Setups;
import java.util.List;

/** A machine's optional "setups" and "firstSetups". */
final class SetupsJson {
    private SetupsJson() {}

    /** Reads tables over {@code size} of {@code kind}, such as 3 of "family". */
    static Setups read(JsonValue machine, int size, String kind) {
        long[][] between = machine.optional("setups")
                .map(rows -> fitting(rows, size, kind, "row")
                        .items()
                        .map(row -> times(row, size, kind))
                        .toArray(long[][]::new))
                .orElse(new long[0][]);
        return new Setups(
                between,
                machine.optional("firstSetups")
                        .map(row -> times(row, size, kind))
                        .orElse(new long[0]));
    }

    static void write(Setups setups, ObjectNode machine) {
        long[][] between = setups.between();
        if (between.length > 0) {
            ArrayNode rows = machine.putArray("setups");
            for (long[] row : between) addAll(rows.addArray(), row);
        }
        if (setups.first().length > 0) addAll(machine.putArray("firstSetups"), setups.first());
    }

    private static long[] times(JsonValue row, int size, String kind) {
        return fitting(row, size, kind, "time")
                .items()
                .mapToLong(JsonValue::ticks)
                .toArray();
    }

    static JsonValue fitting(JsonValue list, int size, String kind, String item) {
        if (list.size() != size) throw list.fault(Names.count(list.size(), item) + " for " + Names.count(size, kind));
        return list;
    }

    private static void addAll(ArrayNode list, long[] ticks) {
        for (long time : ticks) list.add(Ticks.toDecimal(time));
    }

    static int familyOf(JsonValue job, List<String> families) {
        JsonValue family = job.field("family");
        int index = families.indexOf(family.text());
        if (index < 0) throw family.fault("\"" + family.text() + "\" is not among the families");
        return index;
    }

    /** Adds to the machines and the jobs, which must be there. */
    static void writeFamilies(Families shop, ObjectNode root) {
        for (int machine = 0; machine < root.get("machines").size(); machine++)
            write(shop.setups(machine), (ObjectNode) root.get("machines").get(machine));
        for (int job = 0; job < root.get("jobs").size(); job++)
            ((ObjectNode) root.get("jobs").get(job))
                    .put("family", shop.familyNames().get(shop.family(job)));
    }
}
