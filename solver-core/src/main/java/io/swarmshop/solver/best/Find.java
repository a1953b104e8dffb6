package io.swarmshop.solver.best;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Schedule;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A solution as the workers pass it round: an order of the run's decoder, or a schedule that is built only if wanted. */
final class Find {
    private final long value;
    private final int @Nullable [] order;
    private final Function<Decoder, Schedule> schedule;

    private Find(long value, int @Nullable [] order, Function<Decoder, Schedule> schedule) {
        this.value = value;
        this.order = order;
        this.schedule = schedule;
    }

    /** Nobody may change the order afterwards. */
    static Find of(long value, int[] order) {
        return new Find(value, order, decoder -> decoder.schedule(order));
    }

    /** Any thread may ask for the schedule, at any time. */
    static Find of(long value, Supplier<Schedule> schedule) {
        return new Find(value, null, decoder -> schedule.get());
    }

    long value() {
        return value;
    }

    boolean isOrder() {
        return order != null;
    }

    /** A new array: the order, or the nearest that the decoder has to the schedule. */
    int[] order(Decoder decoder) {
        return order != null ? order.clone() : decoder.encode(schedule(decoder));
    }

    Schedule schedule(Decoder decoder) {
        return schedule.apply(decoder);
    }
}
