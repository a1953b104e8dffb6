package io.swarmshop.problem.setups;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ranks;
import io.swarmshop.common.internal.Permutations;
import io.swarmshop.moves.internal.Mutator;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A plant as a tour: the setups between its stops, and each stop's nearest. An open order is a tour through one idle stop. */
final class NearestStops {
    private static final int CANDIDATES = 16;

    final int batches;
    final int size;
    private final Changeovers changeovers;
    private final long[][] setups;
    private final int[][] nearest;

    NearestStops(SetupCoordination plant) {
        changeovers = new Changeovers(plant);
        batches = plant.batches().size();
        size = plant.isCyclic() ? batches : batches + 1;
        setups = new long[size][];
        nearest = new int[size][];
    }

    /** By the next stop. A row is worked out when it is first asked for. */
    long[] setupsAfter(int from) {
        if (setups[from] == null) setups[from] = row(from);
        return setups[from];
    }

    /** The shortest setup first. Ties are shuffled, or the same few stops would be everyone's candidates. */
    int[] nearestAfter(int from) {
        if (nearest[from] == null) {
            long[] row = row(from);
            Dice ties = new Dice(from);
            nearest[from] = Arrays.stream(Ranks.ascending(size, to -> (double) row[to] + ties.uniform()))
                    .filter(to -> to != from)
                    .limit(CANDIDATES)
                    .toArray();
        }
        return nearest[from];
    }

    /** Or-opt (Or 1976) with blocks of any length: a stop gets a near successor, and so does the stop that loses that one. */
    int[] mutate(int[] order, Dice dice) {
        if (size < 3) return Mutator.blindly(order, dice);
        int[] tour = Arrays.copyOf(order, size);
        if (size > batches) tour[batches] = batches;
        int[] places = Ranks.of(tour);
        int first = dice.below(size);
        int second = (places[drawSuccessor(tour[first], dice)] + size - 1) % size;
        if (second == first) second = dice.belowExcept(size, first);
        int third = (places[drawSuccessor(tour[second], dice)] + size - 1) % size;
        int room = Math.floorMod(first - second, size) - 1;
        if (room > 0 && Math.floorMod(third - second - 1, size) >= room)
            third = (second + 1 + dice.below(Math.min(room, CANDIDATES))) % size;
        int[] cuts = {first + 1, second + 1, third + 1};
        Arrays.sort(cuts);
        int[] traded = Permutations.traded(tour, cuts[0], cuts[1], cuts[2]);
        return size == batches
                ? traded
                : Arrays.copyOf(
                        Permutations.traded(traded, 0, Permutations.placeOf(batches, traded) + 1, size), batches);
    }

    /** The nearer, the likelier. */
    private int drawSuccessor(int stop, Dice dice) {
        int[] near = nearestAfter(stop);
        return near[Math.min(dice.below(near.length), dice.below(near.length))];
    }

    private long[] row(int from) {
        return IntStream.range(0, size)
                .mapToLong(to -> from == batches || to == batches ? 0 : changeovers.between(from, to))
                .toArray();
    }
}
