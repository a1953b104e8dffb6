package io.swarmshop.io;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Shop;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.flowshop.FlowShop;

/** A flow shop: machines, and jobs with one time for each. */
final class FlowShopJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        root.allowOnly("format", "problem", "name", "buffer", "machines", "jobs");
        JsonValue machines = root.field("machines");
        JsonValue jobs = root.field("jobs");
        SizeLimits.require(jobs.size(), machines.size());
        machines.items().forEach(machine -> machine.allowOnly("name"));
        jobs.items().forEach(job -> job.allowOnly("name", "times", "release", "due", "weight"));
        return new FlowShop(
                name,
                ShopJson.names(machines, "machine", "M"),
                ShopJson.jobs(jobs, job -> ShopJson.routeOfTimes(job, machines.size())),
                root.optional("buffer").stream()
                        .mapToInt(buffer -> ShopJson.count(buffer, 0))
                        .findFirst());
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        ((Shop) instance).buffer().ifPresent(buffer -> root.put("buffer", buffer));
        ArrayNode machines = root.putArray("machines");
        for (String name : instance.machineNames()) machines.addObject().put("name", name);
        ShopJson.writeJobs((Shop) instance, root, ShopJson::writeTimes);
    }
}
