package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.check.Checker;
import io.swarmshop.edit.Edits;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import java.util.List;

/** The fields of a result that hold its solution, in the form that the instance's problem gives them. */
public record ScheduleJson(Instance instance) {
    public void write(Schedule schedule, ObjectNode root) {
        ProblemJson.of(instance.problem()).writeSchedule(instance, schedule, root);
    }

    public Schedule read(JsonValue root) {
        return ProblemJson.of(instance.problem()).readSchedule(instance, root);
    }

    /** A schedule that the checker accepts, with the setups and the blocking that files leave out. */
    public Schedule readFeasible(JsonValue node) {
        Schedule schedule = read(node);
        List<String> faults = Checker.faults(instance, schedule);
        if (!faults.isEmpty()) throw node.fault(faults.get(0));
        return Edits.completed(instance, schedule);
    }
}
