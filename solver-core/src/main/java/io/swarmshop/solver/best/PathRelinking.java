package io.swarmshop.solver.best;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ranks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Shop;
import io.swarmshop.moves.internal.BlockMoves;
import io.swarmshop.moves.internal.DisjunctiveGraph;
import io.swarmshop.moves.internal.GraphMoves;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.Moves;
import io.swarmshop.moves.internal.Walk;
import io.swarmshop.problem.openshop.OpenShop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps a few good schedules, and starts the tabu search again and again from between two of them (after Peng et al. 2015). */
final class PathRelinking {
    private static final int POOL = 6;

    /** Two schedules are twins if fewer than this share of their operations follow different ones on their machines. */
    private static final double TWINS = 0.08;

    private static final class Elite {
        final int makespan;
        final int[] ranks;
        final int[] predecessors;
        final int[] machines;

        Elite(DisjunctiveGraph graph) {
            makespan = graph.makespan();
            ranks = Ranks.of(graph.order());
            predecessors = graph.machinePredecessors();
            machines = graph.machines();
        }

        boolean isTwinOf(Elite other) {
            return IntStream.range(0, ranks.length)
                            .filter(each -> predecessors[each] != other.predecessors[each])
                            .count()
                    < TWINS * ranks.length;
        }
    }

    private final DisjunctiveGraph graph;
    private final Moves moves;
    private final Walk walk;
    private final Decoder decoder;
    private final SearchThread worker;
    private final Dice dice;
    private final List<Elite> pool = new ArrayList<>();

    PathRelinking(Shop shop, Decoder decoder, SearchThread worker) {
        this.decoder = decoder;
        this.worker = worker;
        dice = worker.dice();
        graph = new DisjunctiveGraph(shop);
        moves = GraphMoves.on(graph, decoder, shop instanceof OpenShop);
        walk = new Walk(moves, dice, worker::spend);
    }

    void run() {
        long followed = Long.MAX_VALUE;
        for (int round = 0; ; round++) {
            Incumbent leader = worker.leader();
            if (leader.value() < followed && worker.isNews(leader.value())) moves.load(leader);
            else if (round < POOL) loadRandom();
            else loadBetween();
            followed = leader.value();
            moves.load(walk.searchUntilStalled(BlockMoves.patienceFor(decoder.size()), worker));
            admit(new Elite(graph));
        }
    }

    private Elite loadRandom() {
        graph.load(decoder.schedule(dice.permutation(decoder.size())));
        return new Elite(graph);
    }

    /** A weighted mean of two schedules' ranks keeps every order on which they agree, so it lies on a path between them. */
    private void loadBetween() {
        int first = dice.below(pool.size());
        Elite one = pool.get(first);
        Elite other = pool.size() < POOL ? loadRandom() : pool.get(dice.belowExcept(POOL, first));
        double weight = dice.uniform(0.3, 0.7);
        for (int each = 0; each < one.machines.length; each++)
            graph.assign(
                    each,
                    (one.machines[each] == other.machines[each] || dice.chance(weight) ? one : other).machines[each]);
        graph.load(
                Ranks.ascending(one.ranks.length, each -> weight * one.ranks[each] + (1 - weight) * other.ranks[each]));
    }

    /** Of twins only the best stays, so that the pool does not collapse. */
    private void admit(Elite newcomer) {
        if (pool.stream().anyMatch(elite -> elite.makespan < newcomer.makespan && elite.isTwinOf(newcomer))) return;
        pool.removeIf(newcomer::isTwinOf);
        pool.add(0, newcomer);
        pool.sort(Comparator.comparingInt(elite -> elite.makespan));
        if (pool.size() > POOL) pool.remove(POOL);
    }
}
