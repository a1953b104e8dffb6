package io.swarmshop.moves.internal;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The moves of a mutation, each scored by the decoder. A move is known by the first pair of neighbours that it changes. */
public final class OrderMoves implements Moves {
    private final Decoder decoder;
    private final Mutator mutator;
    private final long[] values = new long[1];
    private final List<int[]> listed = new ArrayList<>();
    private long[] estimates = {};
    private int[] order = {};
    private long value;

    public OrderMoves(Decoder decoder, Mutator mutator) {
        this.decoder = decoder;
        this.mutator = mutator;
    }

    /** {@code cost} is that of {@link Heuristic#of}. */
    public static Heuristic annealing(Decoder decoder, Mutator mutator, long cost) {
        long cycle = 100L * decoder.size();
        return Heuristic.of(
                "annealing", cycle, cost, control -> Walk.annealing(new OrderMoves(decoder, mutator), cycle, control));
    }

    @Override
    public void load(Incumbent start) {
        order = start.order(decoder);
        value = score(order);
    }

    @Override
    public long value() {
        return value;
    }

    @Override
    public Incumbent current() {
        return Incumbent.of(value, order);
    }

    @Override
    public int list(int most, Dice dice) {
        listed.clear();
        if (estimates.length < most) estimates = new long[most];
        while (listed.size() < most) listed.add(mutator.mutate(order, dice));
        return most;
    }

    @Override
    public long estimate(int move) {
        estimates[move] = Arrays.equals(order, listed.get(move)) ? IMPOSSIBLE : score(listed.get(move));
        return estimates[move];
    }

    @Override
    public boolean isTabu(int move, TabuList tabu) {
        int[] next = listed.get(move);
        int place = Arrays.mismatch(order, next);
        return tabu.forbids(place == 0 ? -1 : next[place - 1], next[place]);
    }

    @Override
    public void make(int move, TabuList tabu) {
        int place = Arrays.mismatch(order, listed.get(move));
        if (place < 0) return;
        tabu.forbid(place == 0 ? -1 : order[place - 1], order[place]);
        order = listed.get(move);
        value = estimates[move];
    }

    private long score(int[] genes) {
        decoder.evaluate(genes, genes.length, values);
        return values[0];
    }
}
