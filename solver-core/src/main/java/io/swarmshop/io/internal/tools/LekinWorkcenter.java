package io.swarmshop.io.internal.tools;

import io.swarmshop.common.InputException;
import io.swarmshop.io.internal.file.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A workcenter of a LEKIN .mch file.
 *
 * @param machines identical but for when they are first free, and the setup class that they start in
 * @param setups by the classes from and to
 */
record LekinWorkcenter(String name, List<Unit> machines, Map<List<String>, Long> setups) {
    record Unit(String name, long release, String status) {}

    static final String USUAL_STATUS = "A";
    private static final String MACHINE = "machine";

    static LekinWorkcenter plain(String name) {
        return new LekinWorkcenter(name, List.of(new Unit(name, 0, USUAL_STATUS)), Map.of());
    }

    static List<LekinWorkcenter> allOf(TextFile file) {
        List<LekinRecord> records = LekinRecord.allOf(file.text(), Set.of("workcenter", "workstation", MACHINE));
        List<LekinWorkcenter> centres = new ArrayList<>();
        for (int first = 0, next = 1; first < records.size(); first = next++) {
            boolean standsAlone = isMachine(records.get(first));
            while (!standsAlone && next < records.size() && isMachine(records.get(next))) next++;
            centres.add(of(records.get(first), records.subList(first + 1, next)));
        }
        if (centres.isEmpty()) throw new InputException("there is no Workcenter line");
        return centres;
    }

    List<String> statuses() {
        return machines.stream().map(Unit::status).toList();
    }

    long setup(String from, String to) {
        return setups.getOrDefault(List.of(from, to), 0L);
    }

    private static boolean isMachine(LekinRecord record) {
        return record.opening().key().equals(MACHINE);
    }

    private static LekinWorkcenter of(LekinRecord centre, List<LekinRecord> own) {
        List<LekinRecord> machines = own.isEmpty() ? List.of(centre) : own;

        Map<List<String>, Long> setups = new HashMap<>();
        Stream.concat(Stream.of(centre), own.stream())
                .flatMap(record -> record.all("setup"))
                .forEach(field -> {
                    for (String entry :
                            field.value().replaceAll("\\s*;\\s*", ";").split("\\s+", -1)) {
                        if (entry.isEmpty()) continue;
                        String[] parts = entry.split(";", -1);
                        if (parts.length != 3)
                            throw field.line().fault("expected setups such as A;B;2, not \"" + entry + "\"");
                        setups.put(List.of(parts[0], parts[1]), field.line().ticks(parts[2]));
                    }
                });
        return new LekinWorkcenter(
                centre.name(),
                machines.stream()
                        .map(machine -> new Unit(
                                machine.name(),
                                machine.first("release")
                                        .or(() -> centre.first("release"))
                                        .map(LekinRecord.Field::ticks)
                                        .orElse(0L),
                                machine.first("status")
                                        .or(() -> centre.first("status"))
                                        .map(LekinRecord.Field::value)
                                        .orElse(USUAL_STATUS)))
                        .toList(),
                setups);
    }
}
