package io.swarmshop.moves.internal;

import static io.swarmshop.moves.internal.DisjunctiveGraph.AHEAD;
import static io.swarmshop.moves.internal.DisjunctiveGraph.BACK;
import static io.swarmshop.moves.internal.DisjunctiveGraph.JOB;
import static io.swarmshop.moves.internal.DisjunctiveGraph.MACHINE;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Decoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * The N7 moves of Zhang et al. (2007) on the blocks of a critical path, for the makespan, with the estimates of Balas and
 * Vazacopoulos (1998). A move is tabu if it restores the order of a pair that was lately reversed.
 */
public final class BlockMoves implements Moves {
    private static final int PATIENCE_AN_OPERATION = 20;
    private static final int EFFORT_AN_OPERATION = 500;

    record Move(int direction, int chain, int moved, int target) {}

    /** The critical path of the last listing, from its end. */
    final int[] path;

    int pathLength;

    private final DisjunctiveGraph graph;
    private final Decoder decoder;
    private final boolean jobsAreFree;
    private final List<Move> listed = new ArrayList<>();
    private final int[] block;
    private final int[] passed;
    private final int[] reached;

    /** {@code jobsAreFree} where a job's operations may change their order too. */
    public BlockMoves(DisjunctiveGraph graph, Decoder decoder, boolean jobsAreFree) {
        this.graph = graph;
        this.decoder = decoder;
        this.jobsAreFree = jobsAreFree;
        path = new int[graph.none];
        block = new int[graph.none];
        passed = new int[graph.none];
        reached = new int[graph.none];
    }

    public static int patienceFor(int operations) {
        return PATIENCE_AN_OPERATION * operations;
    }

    /** An estimate is cheap, but each move retimes the graph. */
    static Heuristic tabuSearch(Supplier<Moves> moves, int operations) {
        return Heuristic.of(
                "tabu search on critical blocks",
                (long) EFFORT_AN_OPERATION * operations,
                operations / 10,
                control -> Walk.tabuSearch(moves.get(), patienceFor(operations), control));
    }

    @Override
    public void load(Incumbent start) {
        graph.load(start.schedule(decoder));
    }

    @Override
    public long value() {
        return graph.makespan() * graph.grain;
    }

    @Override
    public Incumbent current() {
        return graph.current();
    }

    @Override
    public boolean guesses() {
        return true;
    }

    @Override
    public int list(int most, Dice dice) {
        listed.clear();
        listCriticalPath(dice);
        for (int kept = 0; kept < most && most < listed.size(); kept++)
            Collections.swap(listed, kept, kept + dice.below(listed.size() - kept));
        return Math.min(most, listed.size());
    }

    @Override
    public long estimate(int index) {
        return graph.grain * estimate(listed.get(index));
    }

    int estimate(Move move) {
        return estimateListed(move.direction(), move.chain(), move.moved(), listPassed(move));
    }

    @Override
    public boolean isTabu(int index, TabuList tabu) {
        Move move = listed.get(index);
        for (int i = listPassed(move) - 1; i >= 0; i--) {
            if (move.direction() == AHEAD
                    ? tabu.forbids(passed[i], move.moved())
                    : tabu.forbids(move.moved(), passed[i])) return true;
        }
        return false;
    }

    @Override
    public void make(int index, TabuList tabu) {
        Move move = listed.get(index);
        int count = listPassed(move);
        boolean made = graph.move(move.direction(), move.chain(), move.moved(), move.target());
        // Zero times can hide a cycle from the test in consider(). Then it is the move itself that becomes tabu.
        boolean movedFirst = made == (move.direction() == AHEAD);
        for (int i = 0; i < count; i++)
            tabu.forbid(movedFirst ? move.moved() : passed[i], movedFirst ? passed[i] : move.moved());
    }

    /** Walks one critical path from its end, choosing at random where it forks. */
    private void listCriticalPath(Dice dice) {
        int[] ends = graph.reach[BACK];
        int at = dice.below(graph.none);
        while (ends[at] != graph.makespan()) at = at + 1 == graph.none ? 0 : at + 1;
        int chain = MACHINE;
        int length = 0;
        pathLength = 0;
        while (true) {
            path[pathLength++] = at;
            block[length++] = at;
            boolean byMachine = holdsUp(MACHINE, at);
            boolean byJob = holdsUp(JOB, at);
            if (!byMachine && !byJob) break;
            int next = byMachine && byJob ? dice.below(2) : byJob ? JOB : MACHINE;
            if (next != chain) {
                listBlock(chain, length);
                chain = next;
                block[0] = at;
                length = 1;
            }
            at = graph.link[BACK][chain][at];
        }
        listBlock(chain, length);
    }

    private boolean holdsUp(int chain, int operation) {
        int before = graph.link[BACK][chain][operation];
        return before != graph.none
                && graph.reach[BACK][before] + graph.time[operation] == graph.reach[BACK][operation];
    }

    /** The block is listed from its last operation to its first. */
    private void listBlock(int chain, int length) {
        if (length < 2 || (chain == JOB && !jobsAreFree)) return;
        int last = block[0];
        int first = block[length - 1];
        consider(AHEAD, chain, first, last);
        if (length > 2) consider(BACK, chain, last, first);
        for (int i = 1; i < length - 1; i++) {
            consider(AHEAD, chain, block[i], last);
            consider(BACK, chain, block[i], first);
            if (i > 1) consider(BACK, chain, last, block[i]);
            if (i < length - 2) consider(AHEAD, chain, first, block[i]);
        }
    }

    private void consider(int direction, int chain, int moved, int target) {
        int across = graph.link[direction][1 - chain][moved];
        int[] onward = graph.reach[direction];
        if (across != graph.none && (across == target || onward[across] - graph.time[across] >= onward[target])) return;
        listed.add(new Move(direction, chain, moved, target));
    }

    private int listPassed(Move move) {
        int[] next = graph.link[move.direction()][move.chain()];
        int count = 0;
        for (int each = move.moved(); each != move.target(); count++) {
            each = next[each];
            passed[count] = each;
        }
        return count;
    }

    /** The longest path through the operations that change places, if the times of all others stayed as they are. */
    private int estimateListed(int direction, int chain, int moved, int count) {
        int behind = 1 - direction;
        passed[count] = moved;
        int path = graph.reach[behind][graph.link[behind][chain][moved]];
        for (int i = 0; i <= count; i++) {
            reached[i] = Math.max(path, across(behind, chain, passed[i]));
            path = reached[i] + graph.time[passed[i]];
        }
        path = graph.reach[direction][graph.link[direction][chain][passed[count - 1]]];
        int longest = 0;
        for (int i = count; i >= 0; i--) {
            path = Math.max(path, across(direction, chain, passed[i])) + graph.time[passed[i]];
            longest = Math.max(longest, reached[i] + path);
        }
        return longest;
    }

    private int across(int direction, int chain, int operation) {
        return Math.max(
                graph.margin[direction][operation],
                graph.reach[direction][graph.link[direction][1 - chain][operation]]);
    }
}
