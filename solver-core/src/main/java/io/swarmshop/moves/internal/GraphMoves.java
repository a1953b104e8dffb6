package io.swarmshop.moves.internal;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import java.util.List;

/** What the shops with a gene for each operation offer. The makespan has moves of its own, which are far cheaper to judge. */
public record GraphMoves(Shop shop, Objective objective, Decoder decoder, boolean jobsAreFree) {
    public boolean hasBlockMoves() {
        return objective == Objective.MAKESPAN && IntegerTimes.fit(shop);
    }

    public Moves moves() {
        return hasBlockMoves()
                ? new BlockMoves(new DisjunctiveGraph(shop), decoder, jobsAreFree)
                : new CriticalMoves(shop, objective, decoder, jobsAreFree);
    }

    /** A decoder's own choices are good where every machine is crowded, so its orders are annealed too. */
    public List<Heuristic> heuristics() {
        int size = decoder.size();
        Heuristic onOrders = OrderMoves.annealing(decoder, Mutator::blindly, 10L * size);
        if (!hasBlockMoves()) return List.of(CriticalMoves.annealing(this::moves, size), onOrders);
        Heuristic onBlocks = BlockMoves.tabuSearch(this::moves, size);
        return jobsAreFree ? List.of(onOrders, onBlocks) : List.of(onBlocks);
    }
}
