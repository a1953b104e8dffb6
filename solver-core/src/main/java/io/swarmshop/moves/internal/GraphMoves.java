package io.swarmshop.moves.internal;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import java.util.List;

/** What the shops with a gene for each operation offer. The makespan has moves of its own, which are far cheaper to judge. */
public record GraphMoves(Shop shop, Objective objective, Decoder decoder, boolean jobsAreFree)
        implements WalkingDecoder.Repertoire {
    public static boolean hasBlockMoves(Shop shop, Objective objective) {
        return objective == Objective.MAKESPAN
                && Feature.cover(DisjunctiveGraph.SUPPORTED, shop)
                && IntegerTimes.fit(shop);
    }

    /** The moves on critical blocks, and the changes of machine if there is a choice. */
    public static Moves on(DisjunctiveGraph graph, Decoder decoder, boolean jobsAreFree) {
        BlockMoves onBlocks = new BlockMoves(graph, decoder, jobsAreFree);
        return graph.hasChoices() ? new MachineMoves(graph, onBlocks) : onBlocks;
    }

    @Override
    public Moves moves() {
        return hasBlockMoves(shop, objective)
                ? on(new DisjunctiveGraph(shop), decoder, jobsAreFree)
                : new CriticalMoves(shop, objective, decoder, jobsAreFree);
    }

    /** A decoder's own choices are good where every machine is crowded, so its orders are annealed too. */
    @Override
    public List<Heuristic> heuristics() {
        int size = decoder.size();
        Heuristic onOrders = OrderMoves.annealing(decoder, Mutator::blindly, 10L * size);
        if (!hasBlockMoves(shop, objective)) return List.of(CriticalMoves.annealing(this::moves, size), onOrders);
        Heuristic onBlocks = BlockMoves.tabuSearch(this::moves, size);
        return jobsAreFree ? List.of(onOrders, onBlocks) : List.of(onBlocks);
    }
}
