package io.swarmshop.io.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.swarmshop.common.internal.Formats;
import io.swarmshop.io.JsonValue;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.function.TypedFunction;

/** A formula and its square. A solution is a "point". */
final class FunctionJson implements ProblemJson {
    @Override
    public Instance read(String name, JsonValue root) {
        root.allowOnly("format", "problem", "name", "formula", "from", "to");
        String formula = root.field("formula").text();
        double from = root.field("from").decimal().doubleValue();
        double to = root.field("to").decimal().doubleValue();
        return root.field(to > from ? "formula" : "to").placing(() -> new TypedFunction(name, formula, from, to));
    }

    @Override
    public void write(Instance instance, ObjectNode root) {
        TypedFunction function = (TypedFunction) instance;
        root.put("format", Formats.THIRD)
                .put("formula", function.formula())
                .put("from", PointJson.shortest(function.from()))
                .put("to", PointJson.shortest(function.to()));
    }

    @Override
    public void writeSchedule(Instance instance, Schedule schedule, ObjectNode root) {
        PointJson.write(schedule.point().orElseThrow(), root.putArray("point"));
    }

    @Override
    public Schedule readSchedule(Instance instance, JsonValue root) {
        return Schedule.at(PointJson.read(root.field("point")));
    }
}
