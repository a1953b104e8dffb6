package io.swarmshop.app.gantt;

import io.swarmshop.model.Operation;

/** One stretch of a row: an operation's work, or what comes with it. Times are in ticks. */
record Bar(Kind kind, long from, long to, Operation operation) {
    enum Kind {
        WORK
    }
}
