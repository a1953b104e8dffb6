package io.swarmshop.explain.internal;

import java.util.List;

/**
 * What one step did to the trails along an order.
 *
 * @param layers the orders that laid pheromone
 * @param formula how a layer's amount is worked out
 */
public record TrailUpdate(
        double evaporation,
        double floor,
        double ceiling,
        String formula,
        List<Layer> layers,
        List<Line> lines,
        boolean onMachines) {
    /** An order's value, and what it laid on each of its steps. */
    public record Layer(long value, double amount) {}

    /**
     * One trail.
     *
     * @param row a place, or the gene before
     * @param layers the indexes of those that went this way
     */
    public record Line(int row, int gene, double before, double evaporated, List<Integer> layers, double after) {}
}
