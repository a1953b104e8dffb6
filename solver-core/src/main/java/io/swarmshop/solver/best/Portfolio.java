package io.swarmshop.solver.best;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.moves.internal.GraphMoves;
import io.swarmshop.moves.internal.IntegerTimes;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.moves.internal.OrderMoves;
import io.swarmshop.moves.internal.ProblemMoves;
import io.swarmshop.moves.internal.Walk;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.line.FlexibleLine;
import io.swarmshop.problem.openshop.OpenShop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What runs for what. The first strategy of a list never ends, and also gets the spare threads. */
final class Portfolio {
    private static final int FEW_OPERATIONS = 300;
    private static final double PATIENT_DELAY = 0.5;

    private Portfolio() {}

    /** The problem's own heuristics, and those that only pay in a long run. Each is built on its own thread. */
    static List<Strategy> of(Instance instance, Objective objective, Supplier<Decoder> decoders, int threads) {
        List<Strategy> strategies = new ArrayList<>(heuristics(instance, objective, decoders));
        strategies.add(worker ->
                new RuleStarts(instance, objective, decoders.get(), () -> worker.spend(0), worker::report).trySlow());
        if (instance instanceof Shop shop && CpSatSearch.suits(shop, objective))
            strategies.add(new CpSatSearch(shop, objective, decoders, threads));
        return strategies;
    }

    private static List<Strategy> heuristics(Instance instance, Objective objective, Supplier<Decoder> decoders) {
        List<Strategy> own = IntStream.range(
                        0, ((ProblemMoves) decoders.get()).heuristics().size())
                .<Strategy>mapToObj(index -> worker -> ((ProblemMoves) decoders.get())
                        .heuristics()
                        .get(index)
                        .loop()
                        .accept(worker))
                .toList();
        if (!(instance instanceof Shop shop) || !IntegerTimes.fit(shop)) return own;
        if (objective == Objective.TARDY_JOBS || objective == Objective.WEIGHTED_TARDY_JOBS) {
            if (shop instanceof FlowShop)
                return List.of(own.get(0), worker -> new OnTimeJobs(shop, objective, worker).run());
            // Inserting jobs one by one finds no slope on a count.
            if (shop instanceof FlexibleLine)
                return List.of(
                        worker -> OrderMoves.annealing(decoders.get(), Mutator::blindly, 1)
                                .loop()
                                .accept(worker),
                        own.get(own.size() - 1));
        }
        boolean makespan = objective == Objective.MAKESPAN;
        if (shop instanceof FlowShop && Feature.cover(BeamSearch.SUPPORTED, shop)) {
            if (makespan) return List.of(own.get(0), worker -> new MakespanBeam(shop, decoders.get(), worker).run());
            if (objective == Objective.FLOW_TIME)
                return List.of(own.get(0), worker -> new FlowTimeBeam(shop, decoders.get(), worker).run());
        }
        Strategy relinking = worker -> new PathRelinking(shop, decoders.get(), worker).run();
        if (shop.hasOwnRoutes() && GraphMoves.hasBlockMoves(shop, objective)) return List.of(relinking);
        if (shop instanceof OpenShop && GraphMoves.hasBlockMoves(shop, objective))
            return List.of(own.get(0), relinking);
        return shop.hasOwnRoutes() || shop instanceof OpenShop ? onOperations(shop, objective, decoders, own) : own;
    }

    /** The larger the shop, the more the order of whole jobs decides. */
    private static List<Strategy> onOperations(
            Shop shop, Objective objective, Supplier<Decoder> decoders, List<Strategy> own) {
        Function<Settings, Strategy> wholeJobs = settings -> worker ->
                new WholeJobs(shop, objective, settings, worker.leader().schedule(decoders.get()), worker).run();
        Strategy jobs = wholeJobs.apply(Settings.NONE);
        if (shop.operationCount() <= FEW_OPERATIONS) return List.of(own.get(0), own.get(1), jobs);
        Strategy descent =
                worker -> Walk.descent(((ProblemMoves) decoders.get()).moves().orElseThrow(), worker);
        if (objective.isMaximum() || objective == Objective.IDLE_TIME)
            return shop instanceof FlexibleJobShop
                    ? List.of(own.get(0), jobs)
                    : List.of(own.get(0), own.get(1), jobs, descent);
        Parameter delay = OperationDecoder.delayFor(shop);
        return List.of(jobs, wholeJobs.apply(Settings.of(List.of(delay.withDefault(PATIENT_DELAY)))), descent);
    }
}
