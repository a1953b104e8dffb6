package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.SizeLimits;
import io.swarmshop.problem.line.FlexibleLine;

/** A line: each machine is a stage, with its number of units and its setups by job. */
final class FlexibleLineJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        root.allowOnly("format", "problem", "name", "machines", "jobs");
        JsonValue stages = root.field("machines");
        JsonValue jobs = root.field("jobs");
        SizeLimits.require(jobs.size(), stages.size());
        stages.items().forEach(stage -> stage.allowOnly("name", "units", "setups", "firstSetups"));
        jobs.items().forEach(job -> job.allowOnly("name", "times", "release", "due", "weight"));
        return new FlexibleLine(
                name,
                ShopJson.names(stages, "machine", "M"),
                stages.items()
                        .map(stage -> stage.optional("units")
                                .map(units -> ShopJson.count(units, 1))
                                .orElse(1))
                        .toList(),
                ShopJson.jobs(jobs, job -> ShopJson.routeOfTimes(job, stages.size())),
                stages.items()
                        .map(stage -> SetupsJson.read(stage, jobs.size(), "job"))
                        .toList());
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        FlexibleLine line = (FlexibleLine) instance;
        ArrayNode stages = root.putArray("machines");
        for (int stage = 0; stage < line.machineCount(); stage++) {
            SetupsJson.write(
                    line.setups(stage),
                    stages.addObject()
                            .put("name", line.machineNames().get(stage))
                            .put("units", line.units(stage)));
        }
        ShopJson.writeJobs(line, root, ShopJson::writeTimes);
    }
}
