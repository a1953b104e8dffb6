package io.swarmshop.model;

import io.swarmshop.common.Ids;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.internal.FunctionValues;
import java.math.BigDecimal;
import java.util.List;

/** What a search minimises. Values are fixed-point whole numbers: {@link #toDecimal} gives them in the user's units. */
public enum Objective {
    MAKESPAN("Makespan", "When the last job finishes.", 1),
    FLOW_TIME("Flow time", "The time from release to finish, summed over the jobs.", 1),
    TARDINESS("Tardiness", "The time by which jobs miss their due dates, summed.", 1),
    WEIGHTED_TARDINESS("Weighted tardiness", "Each job's tardiness times its weight, summed.", 2),
    WEIGHTED_COMPLETION("Weighted completion", "Each job's finish times its weight, summed.", 2),
    IDLE_TIME("Idle time", "The time that machines stand still before their last job ends, summed.", 1),
    MAX_LATENESS(
            "Largest lateness", "The most by which a job misses its due date. It is negative if all are early.", 1),
    TARDY_JOBS("Tardy jobs", "The number of jobs that miss their due dates.", 1),
    WEIGHTED_TARDY_JOBS("Weighted tardy jobs", "The weights of the jobs that miss their due dates, summed.", 1),
    SETUP_TIME("Setup time", "The setups of all stages, summed.", 1),
    COST("Cost", "The cost of the transfers, plus the penalties for the shipments left undone.", 2),
    VALUE("Value", "The value of the function at the point.", 3);

    private final String title;
    private final String meaning;
    private final int decimals;

    /** A product of two factors in ticks has twice their decimals. */
    Objective(String title, String meaning, int factors) {
        this.title = title;
        this.meaning = meaning;
        this.decimals = factors * Ticks.DECIMALS;
    }

    public static Objective byId(String id) {
        return Ids.find("objective", id, List.of(values()), Objective::id);
    }

    public String id() {
        return Ids.of(this);
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    /** Whether it measures jobs against their due dates. */
    public boolean needsDueDates() {
        return switch (this) {
            case TARDINESS, WEIGHTED_TARDINESS, MAX_LATENESS, TARDY_JOBS, WEIGHTED_TARDY_JOBS -> true;
            default -> false;
        };
    }

    /** Whether one job alone decides it: the last, or the latest. */
    public boolean isMaximum() {
        return this == MAKESPAN || this == MAX_LATENESS;
    }

    public BigDecimal toDecimal(long value) {
        return this == VALUE ? FunctionValues.toDecimal(value) : Ticks.toDecimal(value, decimals);
    }

    /** For charts and means, where exactness does not matter. */
    public double toDouble(double value) {
        return this == VALUE ? FunctionValues.toDouble(value) : value / Math.pow(10, decimals);
    }

    public long fromDecimal(BigDecimal units) {
        return this == VALUE
                ? FunctionValues.of(units.doubleValue())
                : units.movePointRight(decimals).longValueExact();
    }

    public String format(long value) {
        return this == VALUE ? FunctionValues.format(value) : toDecimal(value).toPlainString();
    }
}
