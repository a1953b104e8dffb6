package io.swarmshop.operator;

import io.swarmshop.model.Task;

/** The textbook's dispatching rules (Panwalkar and Iskander 1977). */
public enum PriorityRule {
    /** Shortest processing time. */
    SPT,
    /** Longest processing time. */
    LPT,
    /** Earliest due date. */
    EDD,
    /** Most work remaining. */
    MWKR,
    /** Least work remaining. */
    LWKR,
    /** First come, first served. */
    FCFS;

    /** The task of lowest index goes first. */
    public long index(Task task) {
        return switch (this) {
            case SPT -> task.time();
            case LPT -> -task.time();
            case EDD -> task.due();
            case MWKR -> -task.workLeft();
            case LWKR -> task.workLeft();
            case FCFS -> task.ready();
        };
    }
}
