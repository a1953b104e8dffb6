package io.swarmshop.moves.internal;

import io.swarmshop.common.internal.Permutations;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.InsertionOrder;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Iterated greedy (Ruiz and Stützle 2007), with local search on the partial order (Dubois-Lacoste et al. 2017). */
public final class IteratedGreedySearch {
    private static final double ACCEPTED_LOSSES = 0.05;
    private static final double WHOLE_ROUNDS = 0.05;
    private static final int LONGEST_STRETCH = 40;
    private static final int FEWEST_REMOVED = 2;
    private static final int MOST_REMOVED = 4;

    /** Between the orders that are searched and the run's solutions, for a search on a stand-in of the instance. */
    public record Translation(Function<Incumbent, int[]> toOrder, BiFunction<Long, int[], Incumbent> toSolution) {}

    private final PartialSequence sequence;
    private final Decoder decoder;
    private final Translation translation;
    private final SearchControl control;
    private final int size;

    public IteratedGreedySearch(
            PartialSequence sequence, Decoder decoder, Translation translation, SearchControl control) {
        this.sequence = sequence;
        this.decoder = decoder;
        this.translation = translation;
        this.control = control;
        size = decoder.size();
    }

    /** For a decoder that accepts partial orders. {@code cost} is that of {@link Heuristic#of}. */
    public static Heuristic of(Decoder decoder, Supplier<PartialSequence> sequence, long cost) {
        Translation none = new Translation(found -> found.order(decoder), Incumbent::of);
        return Heuristic.of("iterated greedy", effortFor(decoder), cost, control -> new IteratedGreedySearch(
                        sequence.get(), decoder, none, control)
                .run());
    }

    /** Enough for a descent from a poor order, and then some rounds. */
    public static long effortFor(Decoder decoder) {
        return 10L * decoder.size() * decoder.size();
    }

    public void run() {
        AdaptiveTemperature temperature = new AdaptiveTemperature(ACCEPTED_LOSSES, ACCEPTED_LOSSES, 1, control.dice());
        if (control.startsAfresh()) insertAll(((InsertionOrder) decoder).insertionOrder());
        else sequence.load(translation.toOrder().apply(control.leader()), size);
        long value = improve(sequence.value());
        int[] order = sequence.jobs.clone();
        long followed = value;
        long ownBest = value;
        while (true) {
            Incumbent leader = control.leader();
            boolean follows = leader.value() < followed && leader.value() < ownBest;
            followed = leader.value();
            sequence.load(follows ? translation.toOrder().apply(leader) : order, size);
            focus();
            long rebuilt = improve(follows ? sequence.value() : rebuild());
            ownBest = Math.min(ownBest, rebuilt);
            if (follows ? rebuilt < value : temperature.accepts(rebuilt - value)) {
                System.arraycopy(sequence.jobs, 0, order, 0, size);
                value = rebuilt;
            }
        }
    }

    /** Most rounds keep to a stretch of a long order, which makes them many times cheaper. */
    private void focus() {
        int stretch = control.dice().chance(WHOLE_ROUNDS)
                ? size
                : Math.min(size, (int) control.dice().between(LONGEST_STRETCH / 2, LONGEST_STRETCH));
        sequence.fixedInFront =
                Math.max(0, Math.min(size - stretch, control.dice().below(size) - stretch / 2));
        sequence.fixedBehind = size - stretch - sequence.fixedInFront;
    }

    private long rebuild() {
        int[] removed = new int[Math.min(size, (int) control.dice().between(FEWEST_REMOVED, MOST_REMOVED))];
        Arrays.setAll(
                removed,
                turn -> sequence.removeAt(sequence.fixedInFront + control.dice().below(sequence.movable())));
        // In a very short order the local search would undo every change.
        if (sequence.length > 2 * MOST_REMOVED) improve(sequence.value());
        return insertAll(removed);
    }

    private long insertAll(int[] jobs) {
        long value = 0;
        for (int job : jobs) value = sequence.insertBest(job, Long.MAX_VALUE, control);
        return value;
    }

    /** Moves job after job to its best place, until a whole round gains nothing. */
    private long improve(long start) {
        long value = start;
        int length = sequence.movable();
        int[] turns = Arrays.copyOfRange(sequence.jobs, sequence.fixedInFront, sequence.fixedInFront + length);
        int turn = control.dice().below(length);
        for (int sinceGain = 0; sinceGain < length; sinceGain++) {

            turn = (turn + 1) % length;
            long moved = sequence.insertBest(
                    sequence.removeAt(Permutations.placeOf(turns[turn], sequence.jobs)), value, control);
            if (moved < value) {
                sinceGain = 0;
                offer(moved);
            }
            value = moved;
        }
        offer(value);
        return value;
    }

    private void offer(long value) {
        if (sequence.length == size && control.isNews(value))
            control.report(translation.toSolution().apply(value, sequence.jobs.clone()));
    }
}
