package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;

/** The fields that one problem has in our JSON, beyond "format", "problem" and "name". */
public interface ProblemJson {
    Instance read(String name, JsonValue root);

    void write(Instance instance, ObjectNode root);

    /** The instance with stock names for whatever its JSON refers to by name, so that a fingerprint ignores them. */
    default Instance withStockNames(Instance instance) {
        return instance;
    }

    /** The fields of a result that hold a solution. Most problems list their operations. */
    default void writeSchedule(Instance instance, Schedule schedule, ObjectNode root) {
        new OperationsJson(instance).write(schedule, root);
    }

    default Schedule readSchedule(Instance instance, JsonValue root) {
        return new OperationsJson(instance).read(root);
    }

    static ProblemJson of(Problem problem) {
        return switch (problem) {
            case FLOW_SHOP -> new FlowShopJson();
            case FLOW_CELL -> new FlowCellJson();
            case FLEXIBLE_LINE -> new FlexibleLineJson();
            case JOB_SHOP -> new JobShopJson();
            case FLEXIBLE_JOB_SHOP -> new FlexibleJobShopJson();
            case OPEN_SHOP -> new OpenShopJson();
            case SETUP_COORDINATION -> new SetupCoordinationJson();
            case CROSS_DOCK -> new CrossDockJson();
            case FUNCTION -> new FunctionJson();
        };
    }
}
