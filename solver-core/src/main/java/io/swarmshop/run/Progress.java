package io.swarmshop.run;

/**
 * One point of the convergence chart. Values are of the first objective.
 *
 * @param diversity how far the members lie from their centre: 1 for random orders, 0 when all are the same
 * @param hypervolume the front's {@link Hypervolume#share}, or 0 with one objective
 */
public record Progress(long step, long evaluations, long best, double mean, double diversity, double hypervolume) {}
