package io.swarmshop.solver.best;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.openshop.OpenShop;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What runs for what. The first strategy of a list never ends, and also gets the spare threads. */
final class Portfolio {
    private Portfolio() {}

    /** Each strategy is built on its own thread, so that this takes no time. */
    static List<Strategy> of(Instance instance, Objective objective, Supplier<Decoder> decoders, int threads) {
        List<Strategy> strategies = new ArrayList<>(heuristics(instance, objective, decoders));
        if (instance instanceof Shop shop && Prover.suits(shop))
            strategies.add(new Prover(shop, objective, decoders, threads));
        return strategies;
    }

    private static List<Strategy> heuristics(Instance instance, Objective objective, Supplier<Decoder> decoders) {
        Strategy annealing = worker -> new OrderAnnealing(decoders.get(), worker).run();
        Strategy greedy = worker -> {
            Decoder decoder = decoders.get();
            if (decoder.acceptsPartialOrders())
                new GreedyRebuilding(new DecodedLineup(decoder), decoder, Find::of, worker).run();
        };
        if (instance instanceof CrossDock crossDock)
            return List.of(worker -> new DockAnnealing(crossDock, decoders.get(), worker).run());
        if (instance instanceof SetupCoordination plant)
            return plant.batches().size() > TourSearch.MOST_BATCHES
                            || plant.batches().size() < TourSearch.FEWEST_BATCHES
                    ? List.of(greedy)
                    : List.of(worker -> new TourSearch(plant, decoders.get(), worker).run());
        Shop shop = (Shop) instance;
        boolean makespan = objective == Objective.MAKESPAN;
        if (shop instanceof FlowShop && shop.buffer().isEmpty() && !hasReleaseDates(shop) && Grains.fit(shop)) {
            if (makespan)
                return List.of(
                        worker -> new GreedyRebuilding(new FlowLineup(shop), decoders.get(), Find::of, worker).run(),
                        worker -> new MakespanBeam(shop, decoders.get(), worker).run());
            if (objective == Objective.FLOW_TIME)
                return List.of(annealing, worker -> new FlowTimeBeam(shop, decoders.get(), worker).run());
        }
        if (shop instanceof FlexibleLine line && makespan) {
            Strategy stages = worker -> new StageAnnealing(line, decoders.get(), worker).run();
            return MirroredLine.exists(line)
                    ? List.of(stages, greedy, worker -> MirroredLine.search(line, worker))
                    : List.of(stages, greedy);
        }
        if (shop instanceof JobShop || shop instanceof OpenShop) {
            if (!makespan || !Grains.fit(shop)) return List.of(annealing);
            Strategy relinking = worker -> new PathRelinking(shop, decoders.get(), worker).run();
            return shop instanceof JobShop ? List.of(relinking) : List.of(annealing, relinking);
        }
        return List.of(annealing, greedy);
    }

    private static boolean hasReleaseDates(Shop shop) {
        return shop.jobs().stream().anyMatch(job -> job.release() > 0);
    }
}
