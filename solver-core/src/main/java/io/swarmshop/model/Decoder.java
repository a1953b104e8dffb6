package io.swarmshop.model;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Turns an order into objective values or into a schedule. This is all that an algorithm knows of a problem.
 *
 * <p>An order is a permutation of the genes 0 to {@code size() - 1}, and every order gives a feasible schedule.
 * Only a function's decoder reads strings of bits instead, and only methods that know those are offered for it. A
 * decoder keeps scratch space, so each thread needs its own.
 */
public interface Decoder {
    int size();

    /**
     * Writes one value for each objective, without allocating.
     *
     * @param length how many genes count: all of them, unless {@link #acceptsPartialOrders}
     */
    void evaluate(int[] order, int length, long[] values);

    /** Like {@link #evaluate} for several whole orders, which some decoders do faster together. */
    default void evaluateAll(int[][] orders, long[][] values) {
        for (int i = 0; i < orders.length; i++) evaluate(orders[i], orders[i].length, values[i]);
    }

    /** How many orders {@link #evaluateAll} would like at once. */
    default int preferredBatch() {
        return 1;
    }

    Schedule schedule(int[] order);

    /** An order for the schedule or, where this decoder cannot make that one, for one like it. */
    default int[] encode(Schedule schedule) {
        IntStream asScheduled = schedule.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end))
                .mapToInt(this::geneOf);
        return IntStream.concat(asScheduled, IntStream.range(0, size()))
                .distinct()
                .toArray();
    }

    /** The gene that places an operation. */
    default int geneOf(Operation operation) {
        return operation.job();
    }

    /** Whether leaving out genes leaves out their jobs, so that a schedule can be built up by insertion. */
    default boolean acceptsPartialOrders() {
        return false;
    }

    /** The job that a gene stands for, which gives it its colour, or -1 if it stands for none. */
    default int jobOf(int gene) {
        return gene;
    }

    /**
     * Numbers that describe the order's schedule, such that like schedules get like numbers. They place it in the swarm
     * view and measure diversity. By default they are the place of each gene.
     */
    default double[] features(int[] order) {
        double[] places = new double[order.length];
        for (int place = 0; place < order.length; place++) places[order[place]] = place;
        return places;
    }

    /** What schedules with like {@link #features} have in common, to follow "Near dots". */
    default String likeness() {
        return "have similar job orders";
    }
}
