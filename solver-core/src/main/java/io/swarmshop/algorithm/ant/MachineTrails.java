package io.swarmshop.algorithm.ant;

import io.swarmshop.common.internal.Permutations;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.search.Pheromone;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Trails on the order of each machine, after the relation model of Blum and Sampels (2004). A row is a job, and a trail says
 * that an operation goes ahead of that job on its machine. Every order lays on the row of the operation's own job.
 */
final class MachineTrails extends Trails {
    private final OperationDecoder shop;

    /** By machine. */
    private final int[][] operations;

    MachineTrails(OperationDecoder shop) {
        super(shop.jobOf(shop.size() - 1) + 1, shop.size(), false, false);
        this.shop = shop;
        operations = IntStream.range(0, shop.machineCount())
                .mapToObj(machine -> IntStream.range(0, shop.size())
                        .filter(each -> shop.machineOf(each) == machine)
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The weakest of its trails against those that have yet to be placed on its machine. */
    double scent(int operation, boolean[] placed) {
        double weakest = Double.POSITIVE_INFINITY;
        for (int rival : operations[shop.machineOf(operation)]) {
            if (!placed[rival] && level(shop.jobOf(rival), operation) < weakest)
                weakest = level(shop.jobOf(rival), operation);
        }
        return weakest;
    }

    @Override
    void along(int[] order, Visitor visitor) {
        boolean[] placed = new boolean[order.length];
        for (int operation : order) {
            int visited = -1;
            for (int rival : operations[shop.machineOf(operation)]) {
                if (placed[rival] || shop.jobOf(rival) == visited) continue;
                visited = shop.jobOf(rival);
                visitor.visit(visited, operation);
            }
            placed[operation] = true;
        }
    }

    /** Of its many rows, that of the next job on the machine. */
    @Override
    int rowLaid(int[] order, int place) {
        return shop.jobOf(Arrays.stream(order, place + 1, order.length)
                .filter(later -> shop.machineOf(later) == shop.machineOf(order[place]))
                .findFirst()
                .orElse(order[place]));
    }

    @Override
    boolean isOn(int[] order, int row, int gene) {
        return Arrays.stream(order, Permutations.placeOf(gene, order), order.length)
                .anyMatch(later -> shop.jobOf(later) == row && shop.machineOf(later) == shop.machineOf(gene));
    }

    @Override
    Pheromone.Rows rows() {
        return Pheromone.Rows.RIVAL_JOBS;
    }
}
