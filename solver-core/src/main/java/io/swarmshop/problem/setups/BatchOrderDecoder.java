package io.swarmshop.problem.setups;

import static io.swarmshop.problem.setups.Changeovers.NOBODY;

import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.AntGuide;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.FastInsertion;
import io.swarmshop.model.FlexibilityRule;
import io.swarmshop.model.InsertionOrder;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.internal.Travel;
import io.swarmshop.moves.internal.DecodedSequence;
import io.swarmshop.moves.internal.Heuristic;
import io.swarmshop.moves.internal.IteratedGreedySearch;
import io.swarmshop.moves.internal.Moves;
import io.swarmshop.moves.internal.Mutator;
import io.swarmshop.moves.internal.OrderMoves;
import io.swarmshop.moves.internal.ProblemMoves;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A gene is a batch, and the order is the schedule. */
final class BatchOrderDecoder
        implements Decoder,
                AntGuide,
                InsertionOrder,
                FastInsertion,
                FlexibilityRule,
                Working.Shown,
                ProblemMoves,
                Travel {
    /** Spreads any number of batches round a circle, with those of neighbouring numbers far apart. */
    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    /** A setup longer than the shortest by this share of the usual one makes a batch an eighth as appealing. */
    private static final double TOLERATED_SHARE = 0.1;

    private final SetupCoordination plant;
    private final Changeovers changeovers;
    private final NearestStops stops;
    private final double toleratedSetup;
    private final long[] shortestSetups;

    BatchOrderDecoder(SetupCoordination plant) {
        this.plant = plant;
        changeovers = new Changeovers(plant);
        stops = new NearestStops(plant);
        double usualSetup = plant.stages().stream()
                .mapToDouble(stage -> stage.setups().all().average().orElse(0))
                .sum();
        shortestSetups = new long[size()];
        Arrays.fill(shortestSetups, -1);
        toleratedSetup = Math.max(1, TOLERATED_SHARE * usualSetup);
    }

    @Override
    public int size() {
        return plant.batches().size();
    }

    @Override
    public boolean acceptsPartialOrders() {
        return true;
    }

    @Override
    public void evaluate(int[] order, int length, long[] values) {
        Arrays.fill(values, total(order, length));
    }

    @Override
    public Schedule schedule(int[] order) {
        return plant.schedule(order);
    }

    @Override
    public void scoreInsertions(int[] order, int length, int gene, long[] valueByPlace) {
        long total = total(order, length);
        for (int place = 0; place <= length; place++) {
            int before = batchAt(order, length, place - 1);
            int after = batchAt(order, length, place);
            valueByPlace[place] = total
                    - changeovers.between(before, after)
                    + changeovers.between(before, gene)
                    + changeovers.between(gene, after);
        }
    }

    /** The batches that share a level with the fewest others go first, as they are the hardest to fit in. */
    @Override
    public int[] insertionOrder() {
        int[] sharers = new int[size()];
        for (int stage = 0; stage < plant.stages().size(); stage++) {
            int[] batchesByLevel = new int[plant.levelNames(stage).size()];
            for (int batch = 0; batch < size(); batch++) batchesByLevel[plant.level(batch, stage)]++;
            for (int batch = 0; batch < size(); batch++) sharers[batch] += batchesByLevel[plant.level(batch, stage)];
        }
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingInt(batch -> sharers[batch]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    @Override
    public int[] lfsOrder(Runnable checkpoint) {
        return LeastFlexibility.order(changeovers, plant.jobNames(), checkpoint, new Working());
    }

    @Override
    public void show(Working working) {
        LeastFlexibility.order(changeovers, plant.jobNames(), () -> {}, working);
    }

    /** Each batch points to its successor's spot on a circle, so moving a run of batches as a whole changes little. */
    @Override
    public double[] features(int[] order) {
        double[] features = new double[2 * order.length];
        for (int place = 0; place < order.length; place++) {
            double angle = GOLDEN_ANGLE * batchAt(order, order.length, place + 1);
            features[2 * order[place]] = StrictMath.cos(angle);
            features[2 * order[place] + 1] = StrictMath.sin(angle);
        }
        return features;
    }

    @Override
    public String likeness() {
        return "make many of the same changeovers";
    }

    @Override
    public List<Heuristic> heuristics() {
        return List.of(
                size() < TourSearch.FEWEST_BATCHES || size() > TourSearch.MOST_BATCHES
                        ? IteratedGreedySearch.of(
                                this,
                                () -> new DecodedSequence(this),
                                plant.stages().size())
                        : Heuristic.of("iterated Or-opt", 200L * size(), size() / 4, control -> new TourSearch(
                                        stops, this, control)
                                .run()));
    }

    @Override
    public Optional<Moves> moves() {
        return Optional.of(new OrderMoves(this, stops::mutate));
    }

    @Override
    public Optional<Mutator> mutator() {
        return Optional.of(stops::mutate);
    }

    @Override
    public String mutationInWords() {
        return "is Or-opt: a run of batches moves as a whole, to follow a batch after which it needs a short setup";
    }

    @Override
    public boolean trailsOnSuccessors() {
        return true;
    }

    @Override
    public double desirability(int before, int batch) {
        if (before == size()) return 1;
        double excess = (double) Math.max(0, changeovers.between(before, batch) - shortestSetupAfter(before));
        double appeal = toleratedSetup / (toleratedSetup + excess);
        return appeal * appeal * appeal;
    }

    @Override
    public long between(int from, int to) {
        return changeovers.between(from, to);
    }

    @Override
    public boolean isSymmetricTour() {
        return plant.isCyclic()
                && IntStream.range(0, size()).allMatch(from -> IntStream.range(0, from)
                        .allMatch(to -> between(from, to) == between(to, from)));
    }

    /** Worked out when an ant first asks, as other methods never do. */
    private long shortestSetupAfter(int before) {
        if (shortestSetups[before] < 0)
            shortestSetups[before] = IntStream.range(0, size())
                    .filter(batch -> batch != before)
                    .mapToLong(batch -> changeovers.between(before, batch))
                    .min()
                    .orElse(0);
        return shortestSetups[before];
    }

    private long total(int[] order, int length) {
        long total = 0;
        for (int place = 0; place < length; place++)
            total += changeovers.between(order[place], batchAt(order, length, place + 1));
        return total;
    }

    /** A cycle wraps round at its ends. */
    private int batchAt(int[] order, int length, int place) {
        if (place >= 0 && place < length) return order[place];
        return plant.isCyclic() && length > 0 ? order[Math.floorMod(place, length)] : NOBODY;
    }
}
