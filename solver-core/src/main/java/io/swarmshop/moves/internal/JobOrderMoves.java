package io.swarmshop.moves.internal;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Shop;
import java.util.List;

/** What any decoder offers whose genes are jobs. */
public final class JobOrderMoves {
    private JobOrderMoves() {}

    public static Heuristic greedy(Shop shop, Decoder decoder) {
        return IteratedGreedySearch.of(decoder, () -> new DecodedSequence(decoder), costOf(shop));
    }

    public static List<Heuristic> heuristics(Shop shop, Decoder decoder, Mutator mutator) {
        return List.of(OrderMoves.annealing(decoder, mutator, costOf(shop)), greedy(shop, decoder));
    }

    public static long costOf(Shop shop) {
        return (long) shop.jobCount() * shop.machineCount();
    }
}
