package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ticks;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Breaks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Shop;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A job shop whose steps may have "options", with a cell's families and setups, and with breaks. */
final class FlexibleJobShopJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        root.allowOnly(
                "format",
                "problem",
                "name",
                "families",
                "machines",
                "jobs",
                "clock",
                "shifts",
                "holidays",
                "pause",
                "setupsAwaitJob",
                "now");
        JsonValue machines = root.field("machines");
        JsonValue jobs = root.field("jobs");
        SizeLimits.require(jobs.size(), machines.size(), jobs.size());
        machines.items().forEach(machine -> machine.allowOnly("name", "setups", "firstSetups", "breaks", "shifts"));
        jobs.items()
                .forEach(job -> job.allowOnly("name", "family", "route", "release", "due", "weight", "after", "about"));
        List<String> families = root.optional("families")
                .filter(list -> list.size() > 0)
                .map(list -> ShopJson.plainNames(list, "family"))
                .orElse(List.of());
        List<String> machineNames = ShopJson.names(machines, "machine", "M");
        Iterator<String> names = machineNames.iterator();
        Iterator<Job> dated = ShopJson.jobs(
                        jobs, job -> List.of(), root.optional("clock").isPresent())
                .iterator();
        return new FlexibleJobShop(
                name,
                machines.items()
                        .map(machine -> new FlexibleJobShop.Machine(
                                names.next(),
                                SetupsJson.read(machine, families.size(), "family"),
                                machine.optional("breaks")
                                        .map(FlexibleJobShopJson::breaks)
                                        .orElse(Breaks.NONE)))
                        .toList(),
                jobs.items()
                        .map(job -> new FlexibleJob(
                                dated.next(),
                                steps(job.field("route"), machineNames),
                                families.isEmpty() && job.optional("family").isEmpty()
                                        ? 0
                                        : SetupsJson.familyOf(job, families)))
                        .toList(),
                families,
                WorkshopJson.read(root, machineNames, ShopJson.names(jobs, "job", "J")));
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        FlexibleJobShop shop = (FlexibleJobShop) instance;
        root.put("format", Formats.SECOND);
        if (!shop.familyNames().isEmpty()) shop.familyNames().forEach(root.putArray("families")::add);
        ShopJson.writeMachineNames(shop, root);
        Iterator<FlexibleJob> jobs = shop.flexibleJobs().iterator();
        ShopJson.writeJobs(shop, root, (job, node) -> {
            ArrayNode route = node.putArray("route");
            jobs.next().steps().forEach(options -> write(options, shop, route.addObject()));
        });
        if (!shop.familyNames().isEmpty()) SetupsJson.writeFamilies(shop, root);
        for (int machine = 0; machine < shop.machineCount(); machine++) {
            for (Breaks.Span pause : shop.breaks(machine).spans())
                root.get("machines")
                        .get(machine)
                        .withArrayProperty("breaks")
                        .addObject()
                        .put("from", Ticks.toDecimal(pause.from()))
                        .put("to", Ticks.toDecimal(pause.to()));
        }
        if (shop.workshop().isReal()) WorkshopJson.write(shop, root);
    }

    private static void write(List<Job.Step> options, Shop shop, ObjectNode step) {
        for (Job.Step option : options)
            JobShopJson.write(
                    option,
                    shop,
                    options.size() == 1
                            ? step
                            : step.withArrayProperty("options").addObject());
    }

    private static Breaks breaks(JsonValue list) {
        List<Breaks.Span> spans = list.items()
                .map(item -> {
                    item.allowOnly("from", "to");
                    long from = item.field("from").ticks();
                    long to = item.field("to").ticks();
                    return item.placing(() -> new Breaks.Span(from, to));
                })
                .toList();
        return list.placing(() -> new Breaks(spans));
    }

    private static List<List<Job.Step>> steps(JsonValue route, List<String> machineNames) {
        if (route.size() == 0) throw route.fault("there must be at least one operation");
        return route.items().map(step -> options(step, machineNames)).toList();
    }

    private static List<Job.Step> options(JsonValue step, List<String> machineNames) {
        if (step.optional("options").isEmpty()) return List.of(JobShopJson.step(step, machineNames, "fixed"));
        step.allowOnly("options", "fixed");
        JsonValue list = step.field("options");
        if (list.size() == 0) throw list.fault("the step has no machine");
        Map<Integer, Job.Step> byMachine = new LinkedHashMap<>();
        list.items().forEachOrdered(item -> {
            Job.Step option = JobShopJson.step(item, machineNames);
            if (byMachine.put(option.machine(), option) != null)
                throw item.fault("the step lists \"" + machineNames.get(option.machine()) + "\" twice");
        });
        return List.copyOf(byMachine.values());
    }
}
