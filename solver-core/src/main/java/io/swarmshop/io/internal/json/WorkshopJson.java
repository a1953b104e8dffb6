package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ids;
import io.swarmshop.common.Ticks;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.StepId;
import io.swarmshop.model.internal.WorkCalendar;
import io.swarmshop.model.internal.Workshop;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields that format 3 adds to the flexible job shop. */
final class WorkshopJson {
    private WorkshopJson() {}

    static Workshop read(JsonValue root, List<String> machineNames, List<String> jobNames) {
        NameIndex jobs = new NameIndex("job", jobNames);
        NameIndex machines = new NameIndex("machine", machineNames);
        Map<Integer, List<Integer>> after = new HashMap<>();
        Map<Integer, Map<String, String>> about = new HashMap<>();
        Map<StepId, Fix> fixed = new HashMap<>();
        List<JsonValue> items = root.field("jobs").items().toList();
        for (int index = 0; index < items.size(); index++) {
            int job = index;
            items.get(job)
                    .optional("after")
                    .filter(list -> list.size() > 0)
                    .ifPresent(list ->
                            after.put(job, list.items().map(jobs::of).distinct().toList()));
            items.get(job).optional("about").ifPresent(texts -> texts.fields()
                    .forEach((heading, text) -> about.computeIfAbsent(job, any -> new LinkedHashMap<>())
                            .put(heading, text.plain())));
            List<JsonValue> route = items.get(job).field("route").items().toList();
            for (int step = 0; step < route.size(); step++) {
                StepId id = new StepId(job, step);
                route.get(step).optional("fixed").ifPresent(fix -> {
                    fix.allowOnly("machine", "start");
                    fixed.put(
                            id,
                            new Fix(
                                    machines.of(fix.field("machine")),
                                    fix.field("start").ticks()));
                });
            }
        }
        return new Workshop(
                calendar(root),
                isOn(root, "setupsAwaitJob"),
                root.optional("now").map(JsonValue::ticks).orElse(0L),
                after,
                fixed,
                about);
    }

    /** Into the tree that the rest of the shop has been written to. */
    static void write(Shop shop, ObjectNode root) {
        Workshop workshop = shop.workshop();
        WorkCalendar calendar = workshop.calendar();
        root.put("format", Formats.THIRD);
        calendar.clock().ifPresent(clock -> root.putObject("clock")
                .put("start", clock.start().toString())
                .put("unit", Ids.of(clock.unit())));
        write(calendar.shifts(), root);
        calendar.holidays().forEach(day -> root.withArrayProperty("holidays").add(day.toString()));
        if (calendar.pause()) root.put("pause", true);
        if (workshop.setupsAwaitJob()) root.put("setupsAwaitJob", true);
        if (workshop.now() > 0) root.put("now", Ticks.toDecimal(workshop.now()));
        // The long lists go last.
        for (String list : List.of("machines", "jobs")) root.set(list, root.remove(list));
        calendar.ownShifts()
                .forEach((machine, shifts) ->
                        write(shifts, (ObjectNode) root.get("machines").get(machine)));
        JsonNode jobs = root.get("jobs");
        workshop.after()
                .forEach((job, earlier) -> earlier.forEach(each -> jobs.get(job)
                        .withArrayProperty("after")
                        .add(shop.jobNames().get(each))));
        workshop.about().forEach((job, texts) -> texts.forEach(jobs.get(job).withObjectProperty("about")::put));
        workshop.fixed().forEach((step, fix) -> jobs.get(step.job())
                .get("route")
                .get(step.step())
                .withObjectProperty("fixed")
                .put("machine", shop.machineNames().get(fix.machine()))
                .put("start", Ticks.toDecimal(fix.start())));
    }

    private static void write(List<Shift> shifts, ObjectNode owner) {
        for (Shift shift : shifts) {
            ObjectNode node = owner.withArrayProperty("shifts").addObject();
            shift.days().stream().map(Shift::nameOf).forEach(node.putArray("days")::add);
            node.put("from", shift.from().toString()).put("to", shift.to().toString());
        }
    }

    private static WorkCalendar calendar(JsonValue root) {
        Optional<Clock> clock = root.optional("clock").map(node -> {
            node.allowOnly("start", "unit");
            return new Clock(
                    node.field("start").as(Clock::parse), node.field("unit").as(Clock.Unit::byId));
        });
        Map<Integer, List<Shift>> own = new HashMap<>();
        List<JsonValue> machines = root.field("machines").items().toList();
        for (int machine = 0; machine < machines.size(); machine++) {
            List<Shift> shifts = shifts(machines.get(machine));
            if (!shifts.isEmpty()) own.put(machine, shifts);
        }
        List<Shift> shifts = shifts(root);
        Set<LocalDate> holidays = root.optional("holidays").stream()
                .flatMap(JsonValue::items)
                .map(day -> day.as(Clock::parseDay))
                .collect(Collectors.toSet());
        JsonValue blamed = Stream.concat(Stream.of(root), machines.stream())
                .flatMap(each -> each.optional("shifts").stream())
                .findFirst()
                .or(() -> root.optional("holidays"))
                .orElse(root);
        boolean pause = isOn(root, "pause");
        return blamed.placing(() -> new WorkCalendar(clock, shifts, own, holidays, pause));
    }

    private static List<Shift> shifts(JsonValue owner) {
        return owner.optional("shifts").stream()
                .flatMap(JsonValue::items)
                .map(item -> {
                    item.allowOnly("days", "from", "to");
                    Set<DayOfWeek> days = item.field("days")
                            .items()
                            .map(day -> day.as(Shift::dayOf))
                            .collect(Collectors.toSet());
                    LocalTime from = item.field("from").as(Shift::timeOf);
                    LocalTime to = item.field("to").as(Shift::timeOf);
                    return item.placing(() -> new Shift(days, from, to));
                })
                .toList();
    }

    private static boolean isOn(JsonValue root, String field) {
        return root.optional(field).map(JsonValue::isTrue).orElse(false);
    }
}
