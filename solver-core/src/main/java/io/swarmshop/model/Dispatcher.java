package io.swarmshop.model;

import java.util.function.ToLongFunction;

/** A decoder that can let a rule choose what goes next. */
public interface Dispatcher {
    /** The order that results when each choice goes to the task of lowest index; of equals, to the lower gene. */
    int[] dispatch(ToLongFunction<Task> index);
}
