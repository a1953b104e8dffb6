package io.swarmshop.model.internal;

import io.swarmshop.model.Operation;

/** A step of a job's route, both counted from 0. */
public record StepId(int job, int step) {
    public static StepId of(Operation operation) {
        return new StepId(operation.job(), operation.step());
    }
}
