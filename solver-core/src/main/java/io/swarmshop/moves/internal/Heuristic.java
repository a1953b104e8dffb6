package io.swarmshop.moves.internal;

import java.util.function.Consumer;

/**
 * A search that knows its problem, written as an endless loop that its control ends.
 *
 * @param usualEffort the evaluations after which it has done a useful piece of work
 */
public record Heuristic(String name, long usualEffort, Consumer<SearchControl> loop) {
    /** So many operations are timed in about a twentieth of a second, which keeps the steps of a large run short. */
    private static final long MOST_WORK = 20_000_000;

    private static final long LEAST_EFFORT = 200;

    /** {@code cost} is about how many operations one evaluation has to time. */
    public static Heuristic of(String name, long wanted, long cost, Consumer<SearchControl> loop) {
        return new Heuristic(name, Math.max(LEAST_EFFORT, Math.min(wanted, MOST_WORK / Math.max(1, cost))), loop);
    }
}
