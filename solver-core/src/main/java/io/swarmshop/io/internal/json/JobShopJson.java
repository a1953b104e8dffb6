package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.Ticks;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.jobshop.JobShop;
import java.util.List;
import java.util.stream.Stream;

/** A job shop: machines, and jobs with a route that names them. */
final class JobShopJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        root.allowOnly("format", "problem", "name", "machines", "jobs");
        JsonValue machines = root.field("machines");
        JsonValue jobs = root.field("jobs");
        SizeLimits.require(
                jobs.size(),
                machines.size(),
                jobs.items()
                        .mapToLong(job ->
                                job.optional("route").map(JsonValue::size).orElse(0))
                        .sum());
        machines.items().forEach(machine -> machine.allowOnly("name"));
        jobs.items().forEach(job -> job.allowOnly("name", "route", "release", "due", "weight"));
        List<String> machineNames = ShopJson.names(machines, "machine", "M");
        return new JobShop(name, machineNames, ShopJson.jobs(jobs, job -> route(job.field("route"), machineNames)));
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        ShopJson.writeMachineNames(instance, root);
        ShopJson.writeJobs((Shop) instance, root, (job, node) -> {
            ArrayNode route = node.putArray("route");
            for (Job.Step step : job.route()) write(step, instance, route.addObject());
        });
    }

    private static List<Job.Step> route(JsonValue route, List<String> machineNames) {
        if (route.size() == 0) throw route.fault("there must be at least one operation");
        return route.items().map(step -> step(step, machineNames)).toList();
    }

    static void write(Job.Step step, Instance instance, ObjectNode node) {
        node.put("machine", instance.machineNames().get(step.machine())).put("time", Ticks.toDecimal(step.time()));
    }

    static Job.Step step(JsonValue step, List<String> machineNames, String... furtherFields) {
        if (step.optional("options").isPresent())
            throw step.fault("a choice of machines needs the problem " + Problem.FLEXIBLE_JOB_SHOP.id());
        step.allowOnly(Stream.concat(Stream.of("machine", "time"), Stream.of(furtherFields))
                .toArray(String[]::new));
        JsonValue machine = step.field("machine");
        int index = machineNames.indexOf(machine.text());
        if (index < 0) throw machine.fault("\"" + machine.text() + "\" is not among the machines");
        return new Job.Step(index, step.field("time").ticks());
    }
}
