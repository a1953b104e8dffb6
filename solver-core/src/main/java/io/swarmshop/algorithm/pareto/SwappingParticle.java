package io.swarmshop.algorithm.pareto;

import io.swarmshop.common.Dice;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.search.Solution;
import java.util.Arrays;
import java.util.function.DoubleSupplier;

/** Sha and Lin's job shop particle: each machine has a list of its operations, and prefers those early in it. */
final class SwappingParticle extends Particle {
    /** By machine and place. */
    final int[][] lists;

    private final OperationDecoder decoder;

    /** @param order all operations, each machine's in the order of its list */
    SwappingParticle(OperationDecoder decoder, int[] order, int[] velocity) {
        super(velocity);
        this.decoder = decoder;
        lists = listsOf(order);
    }

    static SwappingParticle at(int[] order, OperationDecoder decoder, Dice dice) {
        return new SwappingParticle(decoder, order, randomVelocity(order.length, dice));
    }

    /** Goes once round each list from a random place, swapping operations to where a guide has them. */
    @Override
    void move(Guides guides, DoubleSupplier random) {
        for (int[] list : lists) {
            int first = (int) (random.getAsDouble() * list.length);
            for (int turn = 0; turn < list.length; turn++) {
                int from = (first + turn) % list.length;
                int to = guides.placeFor(list[from], random.getAsDouble());
                if (to != Guides.NOWHERE && velocity[list[from]] == 0 && velocity[list[to]] == 0) swap(list, from, to);
            }
        }
    }

    /** Swaps two operations of one machine. */
    @Override
    void mutate(Dice dice) {
        int[] list = lists[dice.below(lists.length)];
        if (list.length < 2) return;
        int from = dice.below(list.length);
        swap(list, from, dice.belowExcept(list.length, from));
    }

    /** The operations as Giffler and Thompson's algorithm places them when each machine follows its list. */
    @Override
    int[] order() {
        int[] places = placesIn(lists);
        return decoder.dispatch(task -> places[task.gene()]);
    }

    /** The schedule is remembered and not the position, which the routes may have overruled. */
    @Override
    Landmark landmark(Solution solution) {
        int[] places = placesIn(listsOf(solution.order()));
        return new Landmark(
                solution, places, Arrays.stream(places).asDoubleStream().toArray());
    }

    /** The operation that was sent gains speed, and so stays where it is until it comes to rest. */
    private void swap(int[] list, int from, int to) {
        int sent = list[from];
        list[from] = list[to];
        list[to] = sent;
        velocity[sent] = 1;
    }

    private int[][] listsOf(int[] order) {
        int[] lengths = new int[decoder.machineCount()];
        for (int operation : order) lengths[decoder.machineOf(operation)]++;
        int[][] byMachine = Arrays.stream(lengths).mapToObj(int[]::new).toArray(int[][]::new);
        for (int place = order.length - 1; place >= 0; place--) {
            int machine = decoder.machineOf(order[place]);
            byMachine[machine][--lengths[machine]] = order[place];
        }
        return byMachine;
    }

    private int[] placesIn(int[][] byMachine) {
        int[] places = new int[decoder.size()];
        for (int[] list : byMachine) {
            for (int place = 0; place < list.length; place++) places[list[place]] = place;
        }
        return places;
    }
}
