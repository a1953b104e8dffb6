package io.swarmshop.moves.internal;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Schedule;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A solution as the searches pass it round: an order of the run's decoder, or a schedule that is built only if wanted. */
public final class Incumbent {
    private final long value;
    private final int @Nullable [] order;
    private final Function<Decoder, Schedule> schedule;

    private Incumbent(long value, int @Nullable [] order, Function<Decoder, Schedule> schedule) {
        this.value = value;
        this.order = order;
        this.schedule = schedule;
    }

    /** Nobody may change the order afterwards. */
    public static Incumbent of(long value, int[] order) {
        return new Incumbent(value, order, decoder -> decoder.schedule(order));
    }

    /** Any thread may ask for the schedule, at any time. */
    public static Incumbent of(long value, Supplier<Schedule> schedule) {
        return new Incumbent(value, null, decoder -> schedule.get());
    }

    /** Its schedule may be better than what the order decodes to. */
    public static Incumbent of(long value, int[] order, Function<Decoder, Schedule> schedule) {
        return new Incumbent(value, order, schedule);
    }

    public long value() {
        return value;
    }

    public boolean isOrder() {
        return order != null;
    }

    /** A new array: the order, or the nearest that the decoder has to the schedule. */
    public int[] order(Decoder decoder) {
        return order != null ? order.clone() : decoder.encode(schedule(decoder));
    }

    public Schedule schedule(Decoder decoder) {
        return schedule.apply(decoder);
    }
}
