package io.swarmshop.check;

import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.FunctionValues;
import io.swarmshop.problem.function.TypedFunction;
import java.util.List;
import java.util.function.Supplier;

/** A function's answer: one point of its square. */
record PointAudit(TypedFunction function, Schedule schedule) implements Audit {
    @Override
    public List<Supplier<List<String>>> rules() {
        return List.of(() -> schedule.point().filter(function::holds).isPresent()
                ? List.of()
                : List.of("the point must have " + function.sizeInWords()));
    }

    @Override
    public long measure(Objective objective) {
        return FunctionValues.of(function.valueAt(schedule.point().orElseThrow()));
    }
}
