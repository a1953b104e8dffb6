package io.swarmshop.solver.best;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ranks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.openshop.OpenShop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps a few good schedules, and starts the tabu search again and again from between two of them (after Peng et al. 2015). */
final class PathRelinking {
    private static final int POOL = 6;
    private static final int PATIENCE_AN_OPERATION = 20;
    /** Two schedules are twins if fewer than this share of their operations follow different ones on their machines. */
    private static final double TWINS = 0.08;

    private static final class Elite {
        final int makespan;
        final int[] ranks;
        final int[] predecessors;

        Elite(ShopGraph graph) {
            makespan = graph.makespan();
            ranks = Ranks.of(graph.order());
            predecessors = graph.link[ShopGraph.BACK][ShopGraph.MACHINE].clone();
        }

        boolean isTwinOf(Elite other) {
            return IntStream.range(0, ranks.length)
                            .filter(each -> predecessors[each] != other.predecessors[each])
                            .count()
                    < TWINS * ranks.length;
        }
    }

    private final ShopGraph graph;
    private final BlockTabu tabu;
    private final Decoder decoder;
    private final Worker worker;
    private final Dice dice;
    private final List<Elite> pool = new ArrayList<>();

    PathRelinking(Shop shop, Decoder decoder, Worker worker) {
        this.decoder = decoder;
        this.worker = worker;
        dice = worker.dice;
        graph = new ShopGraph(shop);
        tabu = new BlockTabu(graph, shop instanceof OpenShop, worker);
    }

    void run() {
        long followed = Long.MAX_VALUE;
        for (int round = 0; ; round++) {
            Find leader = worker.leader();
            if (leader.value() < followed && worker.isNews(leader.value()))
                graph.load(graph.orderOf(leader.schedule(decoder)));
            else if (round < POOL) graph.load(randomOrder());
            else graph.load(between());
            followed = leader.value();
            tabu.improve(PATIENCE_AN_OPERATION * graph.none);
            admit(new Elite(graph));
        }
    }

    private int[] randomOrder() {
        return graph.orderOf(decoder.schedule(dice.permutation(decoder.size())));
    }

    /** A weighted mean of two schedules' ranks keeps every order on which they agree, so it lies on a path between them. */
    private int[] between() {
        int first = dice.below(pool.size());
        int[] one = pool.get(first).ranks;
        int[] other = pool.size() < POOL ? Ranks.of(randomOrder()) : pool.get(dice.belowExcept(POOL, first)).ranks;
        double weight = dice.uniform(0.3, 0.7);
        return Ranks.ascending(one.length, each -> weight * one[each] + (1 - weight) * other[each]);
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
