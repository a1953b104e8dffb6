package io.swarmshop.explain.internal;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A rule's steps as a student would write them on paper. Nothing is written until it is opened. */
public final class Working {
    /**
     * A sentence over a table.
     *
     * @param marked the rows that the sentence is about
     */
    public record Step(String text, List<String> headings, List<List<String>> rows, Set<Integer> marked) {
        public Step(String text, List<String> headings, List<List<String>> rows, int marked) {
            this(text, headings, rows, Set.of(marked));
        }
    }

    /** A decoder that builds a rule's order itself, and can do so once more aloud. */
    public interface Shown {
        void show(Working working);
    }

    /**
     * How far the schedule has come after a step.
     *
     * @param order the jobs of a rule that rearranges as it goes, to be timed on their own; otherwise empty
     * @param placed which operations of the finished schedule are there
     * @param sequenced for a rule that orders machine after machine, the operations of those that have an order, each in turn
     */
    public record Sketch(List<Integer> order, Predicate<Operation> placed, Optional<List<Operation>> sequenced) {}

    private static final int MOST_CELLS = 100_000;

    private final List<Step> steps = new ArrayList<>();
    /** By step: what it added to the schedule. */
    private final NavigableMap<Integer, Predicate<Operation>> additions = new TreeMap<>();

    private final NavigableMap<Integer, List<Integer>> orders = new TreeMap<>();
    private final NavigableMap<Integer, List<Operation>> sequences = new TreeMap<>();
    private long room;
    private boolean cutShort;

    public void open() {
        room = MOST_CELLS;
    }

    public boolean isWanted() {
        return room > 0;
    }

    public void add(Supplier<Step> step) {
        if (!isWanted()) {
            cutShort = true;
            return;
        }
        Step made = step.get();
        steps.add(made);
        room -= (made.rows().size() + 1L) * made.headings().size();
    }

    /** The last step has put these operations where the finished schedule has them. */
    public void placed(Predicate<Operation> operations) {
        if (!cutShort && !steps.isEmpty()) additions.put(steps.size() - 1, operations);
    }

    /** After the last step the jobs stand in this order, which later steps may change. */
    public void ordered(Supplier<IntStream> jobs) {
        if (!cutShort && !steps.isEmpty())
            orders.put(steps.size() - 1, jobs.get().boxed().toList());
    }

    /** After the last step these machines have these orders. */
    public void sequenced(Supplier<List<Operation>> operations) {
        if (!cutShort && !steps.isEmpty()) sequences.put(steps.size() - 1, operations.get());
    }

    public Sketch sketchAfter(int step) {
        List<Integer> order = Optional.ofNullable(orders.floorEntry(step))
                .map(Map.Entry::getValue)
                .orElse(List.of());
        Set<Integer> jobs = Set.copyOf(order);
        List<Predicate<Operation>> added =
                List.copyOf(additions.headMap(step, true).values());
        return new Sketch(
                order,
                operation -> jobs.contains(operation.job()) || added.stream().anyMatch(each -> each.test(operation)),
                sequences.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Optional.ofNullable(sequences.floorEntry(step))
                                .map(Map.Entry::getValue)
                                .orElse(List.of())));
    }

    public List<Step> steps() {
        return List.copyOf(steps);
    }

    /** False if the instance is too large for all steps to be kept. */
    public boolean isComplete() {
        return !cutShort;
    }

    /** Four significant figures, and all of a whole number's. */
    public static String figure(double value) {
        if (Double.isInfinite(value)) return value > 0 ? "∞" : "-∞";
        if (value != 0 && Math.abs(value) < 1e-4) return String.format(Locale.ROOT, "%.1e", value);
        BigDecimal exact = BigDecimal.valueOf(value);
        return (Math.abs(value) >= 100 ? exact.setScale(2, RoundingMode.HALF_UP) : exact.round(new MathContext(4)))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** "Rye, Bun, Tart". */
    public static String listed(Instance instance, IntStream jobs) {
        return jobs.mapToObj(instance.jobNames()::get).collect(Collectors.joining(", "));
    }
}
