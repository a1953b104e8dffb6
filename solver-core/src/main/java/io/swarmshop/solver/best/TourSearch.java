package io.swarmshop.solver.best;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ranks;
import io.swarmshop.model.Decoder;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Iterated Or-opt for setups: two neighbouring blocks of any length trade places, which reverses neither and so suits
 * setups that differ by direction (Kanellakis and Papadimitriou 1980). An open order is a tour through one idle stop.
 */
final class TourSearch {
    static final int FEWEST_BATCHES = 5;
    /** The table of setups between batches then takes 32 MB. */
    static final int MOST_BATCHES = 2_000;

    private static final int CANDIDATES = 16;
    private static final int LONGEST_KICKED_BLOCK = 25;
    private static final double ACCEPTED_LOSSES = 0.05;

    private final Decoder decoder;
    private final Worker worker;
    private final int batches;
    private final int size;
    private final long[][] setups;
    /** By stop: those with the shortest setups after it, the shortest first. */
    private final int[][] nearest;

    private final int[] tour;
    private final int[] places;
    private final int[] buffer;
    /** The stops whose successors have changed since they were last looked at. */
    private final BitSet unsettled = new BitSet();

    private long length;

    TourSearch(SetupCoordination plant, Decoder decoder, Worker worker) {
        this.decoder = decoder;
        this.worker = worker;
        batches = plant.batches().size();
        size = plant.isCyclic() ? batches : batches + 1;
        setups = new long[size][size];
        nearest = new int[size][];
        tour = new int[size];
        places = new int[size];
        buffer = new int[size];
        for (int from = 0; from < size; from++) {
            long[] row = setups[from];
            for (int to = 0; to < batches && from < batches; to++) {
                for (int stage = 0; stage < plant.stages().size(); stage++)
                    row[to] += plant.setup(stage, plant.level(from, stage), plant.level(to, stage));
            }
            // Ties are drawn, or the same few stops would be everyone's candidates.
            nearest[from] = Arrays.copyOf(
                    Ranks.ascending(size, to -> (double) row[to] + worker.dice.uniform()), Math.min(size, CANDIDATES));
            worker.spend(0);
        }
    }

    void run() {
        Thermostat thermostat = new Thermostat(ACCEPTED_LOSSES, ACCEPTED_LOSSES, 1, worker.dice);
        Find start = worker.leader();
        int[] kept = IntStream.concat(Arrays.stream(start.order(decoder)), IntStream.range(batches, size))
                .toArray();
        long keptLength = start.value();
        load(kept, keptLength);
        unsettled.set(0, size);
        while (true) {
            for (int stop = unsettled.nextSetBit(0); stop >= 0; stop = unsettled.nextSetBit(0)) {
                unsettled.clear(stop);
                improveAfter(stop);
                if (worker.isNews(length)) worker.report(Find.of(length, order()));
            }
            if (thermostat.accepts(length - keptLength)) {
                System.arraycopy(tour, 0, kept, 0, size);
                keptLength = length;
            } else {
                load(kept, keptLength);
            }
            kick();
        }
    }

    /** Makes the first gainful trade of two blocks that follow this stop. */
    private void improveAfter(int stop) {
        int firstStart = after(stop, 1);
        int tried = 1;
        for (int secondStart : nearest[stop]) {
            long gain = setups[stop][firstStart] - setups[stop][secondStart];
            if (gain <= 0) break;
            int cut = distance(stop, secondStart);
            if (cut == 0) continue;
            int firstEnd = after(stop, cut - 1);
            for (int rest : nearest[firstEnd]) {
                long twoGains = gain + setups[firstEnd][secondStart] - setups[firstEnd][rest];
                if (twoGains <= 0) break;
                int end = rest == stop ? size : distance(stop, rest);
                if (end <= cut) continue;
                int secondEnd = after(stop, end - 1);
                tried++;
                if (twoGains + setups[secondEnd][rest] - setups[secondEnd][firstStart] > 0) {
                    trade(stop, cut - 1, end - cut);
                    worker.spend(tried);
                    return;
                }
            }
        }
        worker.spend(tried);
    }

    /** Puts three neighbouring blocks in the opposite order, which no single trade undoes. */
    private void kick() {
        Dice dice = worker.dice;
        int longest = Math.min(LONGEST_KICKED_BLOCK, (size - 1) / 3);
        int stop = dice.below(size);
        int first = 1 + dice.below(longest);
        int second = 1 + dice.below(longest);
        trade(stop, first, second);
        trade(stop, first + second, 1 + dice.below(longest));
    }

    /** The two blocks of these lengths that follow the stop trade places. */
    private void trade(int stop, int first, int second) {
        int both = first + second;
        for (int i = 0; i <= both; i++) buffer[i] = after(stop, i + 1);
        int firstEnd = buffer[first - 1];
        int secondEnd = buffer[both - 1];
        length += setups[stop][buffer[first]]
                + setups[secondEnd][buffer[0]]
                + setups[firstEnd][buffer[both]]
                - setups[stop][buffer[0]]
                - setups[firstEnd][buffer[first]]
                - setups[secondEnd][buffer[both]];
        for (int i = 0; i < both; i++) {
            int place = wrap(places[stop] + 1 + i);
            tour[place] = buffer[i < second ? first + i : i - second];
            places[tour[place]] = place;
        }
        unsettled.set(stop);
        unsettled.set(firstEnd);
        unsettled.set(secondEnd);
    }

    private void load(int[] stops, long total) {
        System.arraycopy(stops, 0, tour, 0, size);
        for (int place = 0; place < size; place++) places[tour[place]] = place;
        length = total;
    }

    private int[] order() {
        return IntStream.rangeClosed(1, batches)
                .map(steps -> after(size - 1, steps))
                .toArray();
    }

    private int after(int stop, int steps) {
        return tour[wrap(places[stop] + steps)];
    }

    private int distance(int from, int to) {
        return wrap(places[to] - places[from] + size);
    }

    private int wrap(int place) {
        return place < size ? place : place - size;
    }
}
