package io.swarmshop.algorithm.pareto;

import io.swarmshop.search.Solution;

/**
 * A solution that particles remember and steer by.
 *
 * @param places by gene, its place from 0 in the order or, for an operation, on its machine
 * @param position the numbers between which the archive measures distances
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody writes to them, and each landmark is equal only to itself.
record Landmark(Solution solution, int[] places, double[] position) {}
