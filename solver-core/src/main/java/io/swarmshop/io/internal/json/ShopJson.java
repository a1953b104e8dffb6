package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Shop;
import io.swarmshop.model.SizeLimits;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The parts of our JSON that the shop problems share. */
final class ShopJson {
    private ShopJson() {}
    /** The names of a list of objects. One with no name is numbered, as in J1. */
    static List<String> names(JsonValue list, String kind, String prefix) {
        return distinct(list, kind, (item, number) -> item.optional("name")
                .map(JsonValue::text)
                .orElse(prefix + number));
    }

    /** A list of nothing but names. */
    static List<String> plainNames(JsonValue list, String kind) {
        return distinct(list, kind, (item, number) -> item.text());
    }

    private static List<String> distinct(JsonValue list, String kind, BiFunction<JsonValue, Integer, String> nameOf) {
        Set<String> names = new LinkedHashSet<>();
        list.items().forEachOrdered(item -> {
            String name = nameOf.apply(item, names.size() + 1);
            if (name.isBlank()) throw item.fault("the name is blank");
            if (!names.add(name)) throw item.fault("an earlier " + kind + " is also named \"" + name + "\"");
        });
        if (names.isEmpty()) throw list.fault("there must be at least one " + kind);
        return List.copyOf(names);
    }

    static List<Job> jobs(JsonValue list, Function<JsonValue, List<Job.Step>> routeOf) {
        return jobs(list, routeOf, false);
    }

    /** Where there is a clock, an order may be overdue from the start. */
    static List<Job> jobs(JsonValue list, Function<JsonValue, List<Job.Step>> routeOf, boolean hasClock) {
        Iterator<String> names = names(list, "job", "J").iterator();
        return list.items()
                .map(job -> new Job(
                        names.next(),
                        routeOf.apply(job),
                        ticks(job, "release", 0),
                        job.optional("due")
                                .map(due -> hasClock ? due.signedTicks() : due.ticks())
                                .orElse(Job.NEVER_DUE),
                        ticks(job, "weight", Ticks.PER_UNIT)))
                .toList();
    }

    /** The jobs of a shop whose machines have nothing but a name, and whose jobs have one time for each. */
    static List<Job> jobsOfTimes(JsonValue root) {
        JsonValue machines = root.field("machines");
        JsonValue jobs = root.field("jobs");
        SizeLimits.require(jobs.size(), machines.size());
        machines.items().forEach(machine -> machine.allowOnly("name"));
        jobs.items().forEach(job -> job.allowOnly("name", "times", "release", "due", "weight"));
        return jobs(jobs, job -> routeOfTimes(job, machines.size()));
    }

    static void writeMachineNames(Instance instance, ObjectNode root) {
        ArrayNode machines = root.putArray("machines");
        for (String name : instance.machineNames()) machines.addObject().put("name", name);
    }

    static List<Job.Step> routeOfTimes(JsonValue job, int machines) {
        JsonValue times = job.field("times");
        if (times.size() != machines)
            throw times.fault(Names.count(times.size(), "time") + " for " + Names.count(machines, "machine"));
        long[] ticks = times.items().mapToLong(JsonValue::ticks).toArray();
        return IntStream.range(0, machines)
                .mapToObj(machine -> new Job.Step(machine, ticks[machine]))
                .toList();
    }
    /** Leaves out the dates and weights that are at their defaults. */
    static void writeJobs(Shop shop, ObjectNode root, BiConsumer<Job, ObjectNode> writeRoute) {
        ArrayNode jobs = root.putArray("jobs");
        for (Job job : shop.jobs()) {
            ObjectNode node = jobs.addObject().put("name", job.name());
            writeRoute.accept(job, node);
            if (job.release() != 0) node.put("release", Ticks.toDecimal(job.release()));
            if (job.hasDueDate()) node.put("due", Ticks.toDecimal(job.due()));
            if (job.weight() != Ticks.PER_UNIT) node.put("weight", Ticks.toDecimal(job.weight()));
        }
    }

    static void writeTimes(Job job, ObjectNode node) {
        ArrayNode times = node.putArray("times");
        for (Job.Step step : job.route()) times.add(Ticks.toDecimal(step.time()));
    }

    private static long ticks(JsonValue job, String field, long byDefault) {
        return job.optional(field).map(JsonValue::ticks).orElse(byDefault);
    }

    static int count(JsonValue value, int least) {
        long ticks = value.signedTicks();
        if (ticks % Ticks.PER_UNIT != 0 || ticks < Ticks.of(least) || ticks > Ticks.of(Integer.MAX_VALUE))
            throw value.fault("expected a whole number from " + least + " up, not " + Ticks.format(ticks));
        return (int) (ticks / Ticks.PER_UNIT);
    }
}
