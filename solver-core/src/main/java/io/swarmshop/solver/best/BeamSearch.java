package io.swarmshop.solver.best;

import io.swarmshop.common.Ranks;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.moves.internal.Incumbent;
import io.swarmshop.moves.internal.IntegerTimes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Iterative beam search for flow shops (Libralesso et al. 2022): builds many orders job by job, keeps the most promising
 * at each length, and starts again wider. It reckons in floats, over all jobs at once, in loops that the JIT
 * turns into vector instructions. The decoder has the last word on a finished order.
 */
abstract class BeamSearch {
    static final Set<Feature> SUPPORTED = Set.of();

    /** The weights race each other in narrow beams, and from this width on only the better half goes on. */
    private static final int TELLING_WIDTH = 16;

    private static final int FINALISTS = 2;
    private static final long MOST_BYTES_A_LEVEL = 24 << 20;
    /** Below this, floats hold every sum exactly. */
    private static final long EXACT_IN_FLOATS = 1 << 22;

    /** The jobs placed so far, the latest first. */
    record Trail(@Nullable Trail earlier, int job, boolean inFront) {}

    /** A partial order, with the numbers that the subclass keeps on it. */
    static final class Node {
        final @Nullable Trail trail;
        final BitSet open;
        final float[] state;

        Node(@Nullable Trail trail, BitSet open, float[] state) {
            this.trail = trail;
            this.open = open;
            this.state = state;
        }
    }

    private record Child(float guide, Node parent, int job, boolean inFront) {}

    final int size;
    final int machines;
    /** By machine and job, in grains. */
    final float[][] times;
    /** The jobs that some node of the level has yet to place. Nodes share most of their past, so few lanes are wasted. */
    int[] jobByLane = {};

    private final float[][] timesByLane;
    /** By lane: how long the machine last passed waits for the job, and when it is done with it. */
    final float[] waits;

    final float[] ends;

    private final long grain;
    private final boolean exact;
    private final Decoder decoder;
    private final SearchThread worker;
    private final PriorityQueue<Child> kept =
            new PriorityQueue<>((one, other) -> Float.compare(other.guide(), one.guide()));
    private int width;
    private float worstKept;
    private boolean droppedAny;

    BeamSearch(Shop shop, Decoder decoder, SearchThread worker) {
        this.decoder = decoder;
        this.worker = worker;
        size = shop.jobCount();
        machines = shop.machineCount();
        grain = shop.grain();
        exact = IntegerTimes.horizon(shop) < EXACT_IN_FLOATS;
        int[][] byJob = IntegerTimes.times(shop);
        times = new float[machines][size];
        timesByLane = new float[machines][size];
        waits = new float[size];
        ends = new float[size];
        for (int job = 0; job < size; job++) {
            for (int machine = 0; machine < machines; machine++) times[machine][job] = (float) byJob[job][machine];
        }
    }

    /** The weights of idle time in the guide that are worth a try. */
    abstract List<Float> idleWeights();

    abstract float[] rootState();

    /** Calls {@link #propose} for every child, except those that are sure not to get below {@code toBeat}. */
    abstract void branch(Node node, int placed, float idleWeight, float toBeat);

    abstract float[] stateAfter(float[] state, int job, boolean inFront, int placed);

    /** Ends when a beam has held every order worth trying, or when a wider one would take too much memory. */
    final void run() {
        long widest = MOST_BYTES_A_LEVEL / (Float.BYTES * rootState().length + size + 200L);
        List<Float> weights = idleWeights();
        for (width = 1; width <= widest; width *= weights.size() > FINALISTS ? 4 : 2) {
            boolean racing = weights.size() > FINALISTS;
            long[] values = new long[weights.size()];
            for (int i = 0; i < values.length; i++) {
                droppedAny = false;
                values[i] = sweep(weights.get(i), !racing);
                if (droppedAny) continue;
                if (exact) worker.prove(worker.leader().value());
                return;
            }
            if (racing && width >= TELLING_WIDTH)
                weights = Arrays.stream(Ranks.ascending(values.length, i -> (double) values[i]))
                        .limit(Math.max(FINALISTS, values.length / 2))
                        .mapToObj(weights::get)
                        .toList();
        }
    }

    /** A lower guide is more promising. */
    final void propose(float guide, Node parent, int job, boolean inFront) {
        if (kept.size() == width) {
            droppedAny = true;
            if (guide >= worstKept) return;
            kept.remove();
        }
        kept.add(new Child(guide, parent, job, inFront));
        worstKept = kept.element().guide();
    }

    /** Takes the job of every lane on to a machine that is free at that time. */
    final void pass(int machine, float free) {
        pass(free, timesByLane[machine], waits, ends, jobByLane.length);
    }

    private static void pass(float free, float[] times, float[] waits, float[] ends, int lanes) {
        for (int lane = 0; lane < lanes; lane++) {
            float lead = ends[lane] - free;
            float wait = 0.5f * (lead + Math.abs(lead));
            waits[lane] = wait;
            ends[lane] = free + wait + times[lane];
        }
    }

    private void fillLanes(List<Node> level) {
        BitSet open = new BitSet();
        for (Node node : level) open.or(node.open);
        jobByLane = open.stream().toArray();
        for (int machine = 0; machine < machines; machine++) {
            for (int lane = 0; lane < jobByLane.length; lane++)
                timesByLane[machine][lane] = times[machine][jobByLane[lane]];
        }
    }

    /** Returns the best value reached. A beam that is pruned by the leader may reach none. */
    private long sweep(float idleWeight, boolean pruned) {
        BitSet all = new BitSet();
        all.set(0, size);
        List<Node> level = List.of(new Node(null, all, rootState()));
        for (int placed = 0; placed < size; placed++) {
            fillLanes(level);
            for (Node node : level) {
                Arrays.fill(ends, 0, jobByLane.length, 0);
                branch(
                        node,
                        placed,
                        idleWeight,
                        pruned ? (float) ((double) worker.leader().value() / (double) grain) : Float.MAX_VALUE);
                worker.spend(size - placed);
            }
            level = new ArrayList<>(kept.size());
            for (Child child : kept) level.add(grow(child, placed));
            kept.clear();
        }
        return level.stream().mapToLong(this::finish).min().orElse(Long.MAX_VALUE);
    }

    private Node grow(Child child, int placed) {
        Node parent = child.parent();
        BitSet open = (BitSet) parent.open.clone();
        open.clear(child.job());
        worker.spend(0);
        return new Node(
                new Trail(parent.trail, child.job(), child.inFront()),
                open,
                stateAfter(parent.state, child.job(), child.inFront(), placed));
    }

    private long finish(Node node) {
        Deque<Integer> jobs = new ArrayDeque<>();
        for (Trail trail = node.trail; trail != null; trail = trail.earlier()) {
            if (trail.inFront()) jobs.addFirst(trail.job());
            else jobs.addLast(trail.job());
        }
        int[] order = jobs.stream().mapToInt(Integer::intValue).toArray();
        long[] values = new long[1];
        decoder.evaluate(order, size, values);
        worker.report(Incumbent.of(values[0], order));
        worker.spend(1);
        return values[0];
    }
}
