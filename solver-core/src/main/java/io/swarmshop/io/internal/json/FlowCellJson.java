package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.cell.FlowCell;
import java.util.List;

/** A flow shop with families, and with setups by family on each machine. */
final class FlowCellJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        root.allowOnly("format", "problem", "name", "families", "machines", "jobs");
        JsonValue machines = root.field("machines");
        JsonValue jobs = root.field("jobs");
        SizeLimits.require(jobs.size(), machines.size());
        machines.items().forEach(machine -> machine.allowOnly("name", "setups", "firstSetups"));
        jobs.items().forEach(job -> job.allowOnly("name", "family", "times", "release", "due", "weight"));
        List<String> families =
                root.field("families").items().map(JsonValue::text).toList();
        int[] familyByJob =
                jobs.items().mapToInt(job -> SetupsJson.familyOf(job, families)).toArray();
        return new FlowCell(
                name,
                ShopJson.names(machines, "machine", "M"),
                ShopJson.jobs(jobs, job -> ShopJson.routeOfTimes(job, machines.size())),
                families,
                familyByJob,
                machines.items()
                        .map(machine -> SetupsJson.read(machine, families.size(), "family"))
                        .toList());
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        FlowCell cell = (FlowCell) instance;
        cell.familyNames().forEach(root.putArray("families")::add);
        ShopJson.writeMachineNames(cell, root);
        ShopJson.writeJobs(cell, root, ShopJson::writeTimes);
        SetupsJson.writeFamilies(cell, root);
    }
}
