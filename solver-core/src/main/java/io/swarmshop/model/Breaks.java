package io.swarmshop.model;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The times at which one machine cannot work. Nothing is interrupted, so an operation and its setup go between them. */
public final class Breaks {
    public static final Breaks NONE = new Breaks(List.of());

    /** In ticks. */
    public record Span(long from, long to) {
        public Span {
            if (from < 0) throw new InputException("a break cannot begin before 0");
            if (to <= from)
                throw new InputException("a break must end after it begins, but this one runs from "
                        + Ticks.format(from) + " to " + Ticks.format(to));
        }

        @Override
        public String toString() {
            return "from " + Ticks.format(from) + " to " + Ticks.format(to);
        }
    }

    private final List<Span> spans;
    private final long[] froms;
    private final long[] tos;

    /** The spans may come in any order, but may not overlap. */
    public Breaks(List<Span> spans) {
        this.spans = spans.stream().sorted(Comparator.comparingLong(Span::from)).toList();
        froms = this.spans.stream().mapToLong(Span::from).toArray();
        tos = this.spans.stream().mapToLong(Span::to).toArray();
        for (int i = 1; i < froms.length; i++) {
            if (froms[i] < tos[i - 1])
                throw new InputException(
                        "the break " + this.spans.get(i) + " overlaps the one " + this.spans.get(i - 1));
        }
    }

    /** In the order of time. */
    public List<Span> spans() {
        return spans;
    }

    /** When the last break ends, or 0. */
    public long end() {
        return tos.length == 0 ? 0 : tos[tos.length - 1];
    }

    /** The first start from this one on at which an operation, with the setup just before it, meets no break. */
    public long earliestStart(long wanted, long setup, long time) {
        long start = wanted;
        for (int i = endedBy(start - setup); i < tos.length && start + time > froms[i]; i++) start = tos[i] + setup;
        return start;
    }

    /** The last such start up to this one. */
    public long latestStart(long wanted, long setup, long time) {
        long start = wanted;
        for (int i = tos.length - 1; i >= 0 && start - setup < tos[i]; i--) start = Math.min(start, froms[i] - time);
        return start;
    }

    /** The length of the breaks that have ended by then. */
    public long timeBefore(long moment) {
        long total = 0;
        for (int i = endedBy(moment) - 1; i >= 0; i--) total += tos[i] - froms[i];
        return total;
    }

    private int endedBy(long moment) {
        int found = Arrays.binarySearch(tos, moment);
        return found >= 0 ? found + 1 : -found - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Breaks that && spans.equals(that.spans);
    }

    @Override
    public int hashCode() {
        return spans.hashCode();
    }
}
