package io.swarmshop.app.gantt;

import io.swarmshop.app.session.Selection;
import io.swarmshop.model.Operation;
import io.swarmshop.model.internal.TimeText;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One stretch of a row: an operation's work, or what comes with it. Times are in ticks.
 *
 * @param tint picks the colour: the job's number, or a family's or a level's
 * @param operation what the bar shows, if it belongs to one job
 * @param tip made only when it is asked for, since a chart has thousands of bars
 */
record Bar(
        Kind kind,
        long from,
        long to,
        int tint,
        String label,
        @Nullable Operation operation,
        Supplier<String> tip) {
    enum Kind {
        WORK(""),
        /** Jobs that belong together: a family, or a run of one level. */
        BAND(""),
        /** A band that is only a line, beneath the jobs that it gathers. */
        UNDERLINE(""),
        SETUP("setup"),
        BLOCKED("blocked"),
        BREAK("break"),
        OFF("time off"),
        REFUSED("refused"),
        DUE("due"),
        LATE("late");

        /** Its name in the chart's key, or empty if it needs none. */
        final String key;

        Kind(String key) {
            this.key = key;
        }

        boolean isTimeOff() {
            return this == BREAK || this == OFF;
        }
    }

    int job() {
        return operation == null ? Selection.NONE : operation.job();
    }

    /** Whether it is the operation itself, which can be selected and dragged. */
    boolean isMovable() {
        return kind == Kind.WORK || kind == Kind.REFUSED;
    }

    static String span(long from, long to) {
        return span(from, to, to - from, TimeText.PLAIN);
    }

    static String span(long from, long to, long length, TimeText times) {
        return times.moment(from) + " to " + times.moment(to) + ", length " + times.work(length);
    }
}
