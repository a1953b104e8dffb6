package io.swarmshop.solver.best;

import static java.util.Objects.requireNonNull;

import io.swarmshop.check.Checker;
import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Shop;
import io.swarmshop.moves.internal.GraphMoves;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.problem.openshop.OpenShop;
import io.swarmshop.solver.exact.CpSat;
import java.util.function.Supplier;

/** CP-SAT as one strategy among the others. It settles open shops, and can prove a small shop's optimum. */
record CpSatSearch(Shop shop, Objective objective, Supplier<Decoder> decoders, int threads) implements Strategy {
    private static final int MOST_OPERATIONS = 100;
    private static final int MOST_WITHOUT_BLOCK_MOVES = 200;
    private static final int MOST_OPEN_OPERATIONS = 400;
    /** Many shops meet their lower bound sooner, and so never need the native library. */
    private static final long HEAD_START_NANOS = 300_000_000;

    private static final long POLL_MILLIS = 5;

    static boolean suits(Shop shop, Objective objective) {
        if (shop instanceof OpenShop) return shop.operationCount() <= MOST_OPEN_OPERATIONS;
        return shop.operationCount()
                <= (shop.hasOwnRoutes() && shop.longestSetup() == 0 && !GraphMoves.hasBlockMoves(shop, objective)
                        ? MOST_WITHOUT_BLOCK_MOVES
                        : MOST_OPERATIONS);
    }

    @Override
    public void search(SearchThread worker) {
        long began = System.nanoTime();
        while (System.nanoTime() - began < HEAD_START_NANOS) worker.sitOut();
        Decoder decoder = decoders.get();
        try (CpSat solver = new CpSat(shop, objective, threads, worker.dice())) {
            for (boolean proven = false; !proven; worker.spend(1)) {
                CpSat.News news = solver.poll(() -> worker.leader().schedule(decoder), POLL_MILLIS);
                news.schedule()
                        .ifPresent(found -> worker.report(Incumbent.of(
                                requireNonNull(Checker.measure(shop, found).get(objective)), () -> found)));
                worker.prove(news.bound());
                proven = news.proven();
            }
        } catch (InputException cannotRunHere) {
            // The other strategies carry on, and get its turns.
        }
    }
}
