package io.swarmshop.solver.best;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.moves.internal.GraphMoves;
import io.swarmshop.moves.internal.IntegerTimes;
import io.swarmshop.moves.internal.OwnMoves;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.openshop.OpenShop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What runs for what. The first strategy of a list never ends, and also gets the spare threads. */
final class Portfolio {
    private Portfolio() {}

    /** The problem's own heuristics, and those that only pay in a long run. Each is built on its own thread. */
    static List<Strategy> of(Instance instance, Objective objective, Supplier<Decoder> decoders, int threads) {
        List<Strategy> strategies = new ArrayList<>(heuristics(instance, objective, decoders));
        if (instance instanceof Shop shop && CpSatSearch.suits(shop))
            strategies.add(new CpSatSearch(shop, objective, decoders, threads));
        return strategies;
    }

    private static List<Strategy> heuristics(Instance instance, Objective objective, Supplier<Decoder> decoders) {
        List<Strategy> own = IntStream.range(
                        0, ((OwnMoves) decoders.get()).heuristics().size())
                .<Strategy>mapToObj(index -> worker -> ((OwnMoves) decoders.get())
                        .heuristics()
                        .get(index)
                        .loop()
                        .accept(worker))
                .toList();
        if (!(instance instanceof Shop shop) || !IntegerTimes.fit(shop)) return own;
        boolean makespan = objective == Objective.MAKESPAN;
        if (shop instanceof FlowShop && shop.buffer().isEmpty() && !shop.isNoWait() && !shop.hasReleaseDates()) {
            if (makespan) return List.of(own.get(0), worker -> new MakespanBeam(shop, decoders.get(), worker).run());
            if (objective == Objective.FLOW_TIME)
                return List.of(own.get(0), worker -> new FlowTimeBeam(shop, decoders.get(), worker).run());
        }
        Strategy relinking = worker -> new PathRelinking(shop, decoders.get(), worker).run();
        if (shop.hasOwnRoutes() && GraphMoves.hasBlockMoves(shop, objective)) return List.of(relinking);
        return makespan && shop instanceof OpenShop ? List.of(own.get(0), relinking) : own;
    }
}
