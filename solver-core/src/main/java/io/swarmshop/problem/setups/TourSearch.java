package io.swarmshop.problem.setups;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import io.swarmshop.moves.internal.AdaptiveTemperature;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.SearchControl;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Iterated Or-opt for setups: two neighbouring blocks of any length trade places, which reverses neither and so suits
 * setups that differ by direction (Kanellakis and Papadimitriou 1980).
 */
final class TourSearch {
    static final int FEWEST_BATCHES = 5;
    /** The table of setups between batches then takes 32 MB. */
    static final int MOST_BATCHES = 2_000;

    private static final int LONGEST_KICKED_BLOCK = 25;
    private static final double ACCEPTED_LOSSES = 0.05;

    private final Decoder decoder;
    private final SearchControl control;
    private final int batches;
    private final int size;
    private final long[][] setups;
    private final NearestStops stops;

    private final int[] tour;
    private final int[] places;
    private final int[] buffer;
    /** The stops whose successors have changed since they were last looked at. */
    private final BitSet unsettled = new BitSet();

    private long length;

    TourSearch(NearestStops stops, Decoder decoder, SearchControl control) {
        this.decoder = decoder;
        this.control = control;
        this.stops = stops;
        batches = stops.batches;
        size = stops.size;
        setups = new long[size][];
        tour = new int[size];
        places = new int[size];
        buffer = new int[size];
        for (int from = 0; from < size; from++) {
            setups[from] = stops.setupsAfter(from);
            control.spend(0);
        }
    }

    void run() {
        AdaptiveTemperature temperature = new AdaptiveTemperature(ACCEPTED_LOSSES, ACCEPTED_LOSSES, 1, control.dice());
        Incumbent start = control.leader();
        int[] kept = IntStream.concat(Arrays.stream(start.order(decoder)), IntStream.range(batches, size))
                .toArray();
        long keptLength = start.value();
        load(kept, keptLength);
        unsettled.set(0, size);
        while (true) {
            for (int stop = unsettled.nextSetBit(0); stop >= 0; stop = unsettled.nextSetBit(0)) {
                unsettled.clear(stop);
                improveAfter(stop);
                if (length < control.leader().value()) control.report(Incumbent.of(length, order()));
            }
            if (control.isNews(length)) control.report(Incumbent.of(length, order()));
            if (temperature.accepts(length - keptLength)) {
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
        for (int secondStart : stops.nearestAfter(stop)) {
            long gain = setups[stop][firstStart] - setups[stop][secondStart];
            if (gain <= 0) break;
            int cut = distance(stop, secondStart);
            if (cut == 0) continue;
            int firstEnd = after(stop, cut - 1);
            for (int rest : stops.nearestAfter(firstEnd)) {
                long twoGains = gain + setups[firstEnd][secondStart] - setups[firstEnd][rest];
                if (twoGains <= 0) break;
                int end = rest == stop ? size : distance(stop, rest);
                if (end <= cut) continue;
                int secondEnd = after(stop, end - 1);
                tried++;
                if (twoGains + setups[secondEnd][rest] - setups[secondEnd][firstStart] > 0) {
                    trade(stop, cut - 1, end - cut);
                    control.spend(tried);
                    return;
                }
            }
        }
        control.spend(tried);
    }

    /** Puts three neighbouring blocks in the opposite order, which no single trade undoes. */
    private void kick() {
        Dice dice = control.dice();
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

    private void load(int[] kept, long total) {
        System.arraycopy(kept, 0, tour, 0, size);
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
