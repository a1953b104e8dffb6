package io.swarmshop.moves.internal;

import io.swarmshop.common.Dice;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;

/** The ways to step through a problem's {@link Moves}, which the methods, the local search and {@code best} share. */
public final class Walk {
    private static final int SHORTEST_TENURE = 4;
    private static final int CANDIDATES = 200;

    private final Moves moves;
    private final Dice dice;
    private final LongConsumer spend;
    private final TabuList tabu = new TabuList();

    /** {@code spend} is told of evaluations before they are made, and may end the walk by throwing. */
    public Walk(Moves moves, Dice dice, LongConsumer spend) {
        this.moves = moves;
        this.dice = dice;
        this.spend = spend;
    }

    /** Tabu search that goes on from the leader, and back to it after so many moves without a record. */
    public static void tabuSearch(Moves moves, int patience, SearchControl control) {
        Walk walk = new Walk(moves, control.dice(), control::spend);
        while (true) {
            moves.load(control.leader());
            walk.searchUntilStalled(patience, control);
        }
    }

    /** Simulated annealing in cycles, each of which starts from the leader. */
    public static void annealing(Moves moves, long firstCycle, SearchControl control) {
        Walk walk = new Walk(moves, control.dice(), control::spend);
        AdaptiveTemperature temperature = new AdaptiveTemperature(0.1, 0.002, firstCycle, control.dice());
        LongPredicate accepts = temperature::accepts;
        while (true) {
            moves.load(control.leader());
            long least = Long.MAX_VALUE;
            while (!temperature.tick()) {
                if (!walk.tryRandom(accepts) || moves.value() >= least) continue;
                least = moves.value();
                if (control.isNews(least)) control.report(moves.current());
            }
        }
    }

    /** Takes only moves that lose nothing, and follows the leader closely. A large shop has no time to cool down from a heating. */
    public static void descent(Moves moves, SearchControl control) {
        Walk walk = new Walk(moves, control.dice(), control::spend);
        moves.load(control.leader());
        while (true) {
            for (int tries = 0; tries < CANDIDATES; tries++) walk.tryRandom(loss -> loss <= 0);
            if (control.isNews(moves.value())) control.report(moves.current());
            if (control.leader().value() < moves.value()) moves.load(control.leader());
        }
    }

    /** Tabu search until so many moves in a row bring no record. Returns the best that it met. */
    public Incumbent searchUntilStalled(int patience, SearchControl control) {
        Incumbent best = moves.current();
        if (control.isNews(best.value())) control.report(best);
        for (int idle = 0; idle < patience && takeBest(CANDIDATES, SHORTEST_TENURE, best.value()); idle++) {
            if (moves.value() >= best.value()) continue;
            best = moves.current();
            idle = 0;
            if (control.isNews(best.value())) control.report(best);
        }
        return best;
    }

    /**
     * Makes the best move that is not tabu or that beats the record, and a random one if all are tabu. What it gives up is
     * tabu for between one and two tenures, as a fixed one lets the walk run in circles. Returns whether there was a move.
     */
    public boolean takeBest(int candidates, int tenure, long record) {
        int count = moves.list(candidates, dice);
        spend.accept(count + (count == 0 || moves.guesses() ? 1L : 0L));
        if (count == 0) return false;
        tabu.nextTurn(tenure + dice.below(tenure + 1));
        int chosen = -1;
        long least = Moves.IMPOSSIBLE - 1;
        for (int move = 0, ties = 0; move < count; move++) {
            long estimate = moves.estimate(move);
            if (estimate > least || (estimate >= record && moves.isTabu(move, tabu))) continue;
            ties = estimate < least ? 1 : ties + 1;
            least = estimate;
            if (ties == 1 || dice.below(ties) == 0) chosen = move;
        }
        moves.make(chosen < 0 ? dice.below(count) : chosen, tabu);
        return true;
    }

    /** Draws a move, and makes it if its loss is accepted. */
    public boolean tryRandom(LongPredicate accepts) {
        spend.accept(1);
        if (moves.list(1, dice) == 0) return false;
        long estimate = moves.estimate(0);
        if (estimate == Moves.IMPOSSIBLE || !accepts.test(estimate - moves.value())) return false;
        if (moves.guesses()) spend.accept(1);
        moves.make(0, tabu);
        return true;
    }
}
