package io.swarmshop.solver.best;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.operator.LocalSearch;
import java.util.Arrays;
import java.util.function.BiFunction;

/** Iterated greedy (Ruiz and Stützle 2007), with local search on the partial order (Dubois-Lacoste et al. 2017). */
final class GreedyRebuilding {
    private static final double ACCEPTED_LOSSES = 0.05;
    private static final double WHOLE_ROUNDS = 0.05;
    private static final int LONGEST_STRETCH = 40;
    private static final int FEWEST_REMOVED = 2;
    private static final int MOST_REMOVED = 4;

    private final Lineup lineup;
    private final Decoder decoder;
    private final BiFunction<Long, int[], Find> finds;
    private final Worker worker;
    private final int size;

    GreedyRebuilding(Lineup lineup, Decoder decoder, BiFunction<Long, int[], Find> finds, Worker worker) {
        this.lineup = lineup;
        this.decoder = decoder;
        this.finds = finds;
        this.worker = worker;
        size = decoder.size();
    }

    void run() {
        Thermostat thermostat = new Thermostat(ACCEPTED_LOSSES, ACCEPTED_LOSSES, 1, worker.dice);
        long value = improve(insertAll(((InsertionOrder) decoder).insertionOrder()));
        int[] order = lineup.jobs.clone();
        long followed = value;
        while (true) {
            Find leader = worker.leader();
            boolean follows = leader.value() < followed && worker.isNews(leader.value());
            followed = leader.value();
            lineup.load(follows ? leader.order(decoder) : order, size);
            focus();
            long rebuilt = improve(follows ? lineup.value() : rebuild());
            if (follows ? rebuilt < value : thermostat.accepts(rebuilt - value)) {
                System.arraycopy(lineup.jobs, 0, order, 0, size);
                value = rebuilt;
            }
        }
    }

    /** Most rounds keep to a stretch of a long order, which makes them many times cheaper. */
    private void focus() {
        int stretch = worker.dice.chance(WHOLE_ROUNDS)
                ? size
                : Math.min(size, (int) worker.dice.between(LONGEST_STRETCH / 2, LONGEST_STRETCH));
        lineup.fixedInFront = Math.max(0, Math.min(size - stretch, worker.dice.below(size) - stretch / 2));
        lineup.fixedBehind = size - stretch - lineup.fixedInFront;
    }

    private long rebuild() {
        int[] removed = new int[Math.min(size, (int) worker.dice.between(FEWEST_REMOVED, MOST_REMOVED))];
        Arrays.setAll(removed, turn -> lineup.removeAt(lineup.fixedInFront + worker.dice.below(lineup.movable())));
        // In a very short order the local search would undo every change.
        if (lineup.length > 2 * MOST_REMOVED) improve(lineup.value());
        return insertAll(removed);
    }

    private long insertAll(int[] jobs) {
        long value = 0;
        for (int job : jobs) value = lineup.insertBest(job, Long.MAX_VALUE, worker);
        return value;
    }

    /** Moves job after job to its best place, until a whole round gains nothing. */
    private long improve(long start) {
        long value = start;
        int length = lineup.movable();
        int[] turns = Arrays.copyOfRange(lineup.jobs, lineup.fixedInFront, lineup.fixedInFront + length);
        int turn = worker.dice.below(length);
        for (int sinceGain = 0; sinceGain < length; sinceGain++) {
            if (lineup.length == size && worker.isNews(value)) worker.report(finds.apply(value, lineup.jobs.clone()));
            turn = (turn + 1) % length;
            long moved =
                    lineup.insertBest(lineup.removeAt(LocalSearch.placeOf(turns[turn], lineup.jobs)), value, worker);
            if (moved < value) sinceGain = 0;
            value = moved;
        }
        return value;
    }
}
