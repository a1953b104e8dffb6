package io.swarmshop.moves.internal;

import static io.swarmshop.moves.internal.DisjunctiveGraph.AHEAD;
import static io.swarmshop.moves.internal.DisjunctiveGraph.BACK;
import static io.swarmshop.moves.internal.DisjunctiveGraph.JOB;
import static io.swarmshop.moves.internal.DisjunctiveGraph.MACHINE;

import io.swarmshop.common.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Adds to the moves on critical blocks those of Mastrolilli and Gambardella (2000): a critical operation goes to its best
 * place on another machine. A move is tabu if it goes back to a machine that the operation lately left.
 */
final class MachineMoves implements Moves {
    /** A slower machine also delays others later on, so an estimate grows by this share of the added time. */
    private static final double THRIFT = 0.3;

    /** The way back stays tabu for this many more turns for each critical operation, or the walk would only shuffle machines. */
    private static final double TURNS_AN_OPERATION = 0.8;

    private record Move(int moved, int option) {}

    private final DisjunctiveGraph graph;
    private final BlockMoves onBlocks;
    private final List<Move> listed = new ArrayList<>();

    /** By machine: its operations in their order. */
    private final int[][] queues;

    private final int[] lengths;

    /** The moves on blocks come first, and then those listed here. */
    private int blockMoves;

    private int[] sample = {};

    /** Where the last estimate found the best place. */
    private int bestPlace;

    MachineMoves(DisjunctiveGraph graph, BlockMoves onBlocks) {
        this.graph = graph;
        this.onBlocks = onBlocks;
        lengths = new int[graph.machines];
        for (int[] machines : graph.optionMachines) {
            for (int machine : machines) lengths[machine]++;
        }
        queues = Arrays.stream(lengths).mapToObj(int[]::new).toArray(int[][]::new);
    }

    @Override
    public void load(Incumbent start) {
        onBlocks.load(start);
    }

    @Override
    public long value() {
        return onBlocks.value();
    }

    @Override
    public Incumbent current() {
        return onBlocks.current();
    }

    @Override
    public boolean guesses() {
        return true;
    }

    @Override
    public int list(int most, Dice dice) {
        blockMoves = onBlocks.list(Integer.MAX_VALUE, dice);
        Arrays.fill(lengths, 0);
        int[] machineOf = graph.owner[MACHINE];
        for (int each : graph.order) queues[machineOf[each]][lengths[machineOf[each]]++] = each;
        listed.clear();
        for (int place = 0; place < onBlocks.pathLength; place++) {
            int moved = onBlocks.path[place];
            for (int option = 0; option < graph.optionMachines[moved].length; option++) {
                if (graph.optionMachines[moved][option] != machineOf[moved]) listed.add(new Move(moved, option));
            }
        }
        int count = blockMoves + listed.size();
        if (sample.length < count) sample = new int[2 * count];
        for (int i = 0; i < count; i++) sample[i] = i;
        for (int kept = 0; kept < most && most < count; kept++) {
            int drawn = kept + dice.below(count - kept);
            int move = sample[drawn];
            sample[drawn] = sample[kept];
            sample[kept] = move;
        }
        return Math.min(most, count);
    }

    @Override
    public long estimate(int index) {
        if (sample[index] < blockMoves) return onBlocks.estimate(sample[index]);
        Move move = listed.get(sample[index] - blockMoves);
        int longer = graph.optionTimes[move.moved()][move.option()] - graph.time[move.moved()];
        return (long) (graph.grain * (Math.max(pathThrough(move), pathLeftBehind(move.moved())) + THRIFT * longer));
    }

    @Override
    public boolean isTabu(int index, TabuList tabu) {
        if (sample[index] < blockMoves) return onBlocks.isTabu(sample[index], tabu);
        Move move = listed.get(sample[index] - blockMoves);
        return tabu.forbids(move.moved(), ~machineOf(move));
    }

    @Override
    public void make(int index, TabuList tabu) {
        if (sample[index] < blockMoves) {
            onBlocks.make(sample[index], tabu);
            return;
        }
        Move move = listed.get(sample[index] - blockMoves);
        pathThrough(move);
        int left = graph.owner[MACHINE][move.moved()];
        int machine = machineOf(move);
        boolean made = graph.reassign(move.moved(), machine, at(machine, bestPlace - 1), at(machine, bestPlace));
        // Zero times can hide a cycle. Then it is the move itself that becomes tabu.
        tabu.forbid(move.moved(), ~(made ? left : machine), (int) (TURNS_AN_OPERATION * onBlocks.pathLength));
    }

    /**
     * The shortest longest path through the operation on its new machine. Every place is safe between the last operation
     * there that ends before the job is ready, and the first whose tail is no longer than the job's.
     */
    private int pathThrough(Move move) {
        int moved = move.moved();
        int machine = machineOf(move);
        int[] ends = graph.reach[BACK];
        int[] tails = graph.reach[AHEAD];
        int head = Math.max(graph.margin[BACK][moved], ends[graph.link[BACK][JOB][moved]]);
        int tail = tails[graph.link[AHEAD][JOB][moved]];
        int place = 0;
        for (int beyond = lengths[machine]; place < beyond; ) {
            int middle = (place + beyond) >>> 1;
            int each = queues[machine][middle];
            if (ends[each] <= head && tails[each] > tail) place = middle + 1;
            else beyond = middle;
        }
        int least = Integer.MAX_VALUE;
        for (; ; place++) {
            int after = at(machine, place);
            int path = Math.max(head, ends[at(machine, place - 1)]) + Math.max(tail, tails[after]);
            if (path < least) {
                least = path;
                bestPlace = place;
            }
            if (tails[after] <= tail) return least + graph.optionTimes[moved][move.option()];
        }
    }

    /** The longest path through the operation's neighbours, once they have closed up. */
    private int pathLeftBehind(int moved) {
        int before = graph.link[BACK][MACHINE][moved];
        int after = graph.link[AHEAD][MACHINE][moved];
        return graph.reach[BACK][before] + graph.reach[AHEAD][after];
    }

    private int machineOf(Move move) {
        return graph.optionMachines[move.moved()][move.option()];
    }

    private int at(int machine, int place) {
        return place < 0 || place >= lengths[machine] ? graph.none : queues[machine][place];
    }
}
