package io.swarmshop.search;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Schedule;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An order with its objective values. Nobody changes the order once it is scored, so solutions are shared freely. */
public final class Solution {
    /** Better first: by the first objective, then by the others. */
    public static final Comparator<Solution> BEST_FIRST = (a, b) -> Arrays.compare(a.values, b.values);

    private final int[] order;
    private final long[] values;
    private final @Nullable Schedule given;

    Solution(int[] order, long[] values) {
        this(order, values, null);
    }

    Solution(int[] order, long[] values, @Nullable Schedule given) {
        this.given = given;
        this.order = order;
        this.values = values;
    }

    /** One that was scored elsewhere, as in a saved run. With no schedule, the decoder gives it. */
    public static Solution of(int[] order, long[] values, @Nullable Schedule schedule) {
        return new Solution(order.clone(), values.clone(), schedule);
    }

    Solution copyWith(int[] sameOrder) {
        return new Solution(sameOrder, values.clone(), given);
    }

    /** The order itself, not a copy: do not write to it. */
    public int[] order() {
        return order;
    }

    /** Its schedule. A solver's schedule is kept as it is, because no order may decode to exactly that one. */
    public Schedule schedule(Decoder decoder) {
        return given != null ? given : decoder.schedule(order);
    }

    /** The value of the first objective. */
    public long value() {
        return values[0];
    }

    public long value(int objective) {
        return values[objective];
    }

    /** The values themselves, not a copy: do not write to them. */
    public long[] values() {
        return values;
    }

    /** Whether it is at least as good in every objective. */
    public boolean covers(Solution other) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] > other.values[i]) return false;
        }
        return true;
    }

    /** Whether it is at least as good in every objective, and better in one. */
    public boolean dominates(Solution other) {
        return covers(other) && !other.covers(this);
    }

    public boolean isBetterThan(Solution other) {
        return values[0] != other.values[0]
                ? values[0] < other.values[0]
                : values.length > 1 && Arrays.compare(values, other.values) < 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Solution that && Arrays.equals(values, that.values) && Arrays.equals(order, that.order);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(order);
    }

    @Override
    public String toString() {
        return Arrays.toString(order) + " = " + Arrays.toString(values);
    }
}
