package io.swarmshop.solver.best;

import static io.swarmshop.solver.best.ShopGraph.AHEAD;
import static io.swarmshop.solver.best.ShopGraph.BACK;
import static io.swarmshop.solver.best.ShopGraph.JOB;
import static io.swarmshop.solver.best.ShopGraph.MACHINE;

import io.swarmshop.common.Dice;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search on the blocks of a critical path, with the N7 moves of Zhang et al. (2007) and the estimates of Balas and
 * Vazacopoulos (1998). A move is tabu if it restores the order of a pair that was lately reversed.
 */
final class BlockTabu {
    private static final int PAIR_BITS = 16;
    private static final int SHORTEST_TENURE = 4;

    private record Move(int direction, int chain, int moved, int target) {}

    private final ShopGraph graph;
    private final Worker worker;
    private final Dice dice;
    private final boolean jobsAreFree;
    /** By the hash of a pair: until which turn its first may not come before its second again. */
    private final long[] tabuUntil = new long[1 << PAIR_BITS];

    private final int[] block;
    private final int[] passed;
    private final int[] reached;
    private long turn;
    private int record;
    private @Nullable Move chosen;
    private @Nullable Move anyMove;
    private int leastEstimate;
    private int ties;
    private int moves;

    BlockTabu(ShopGraph graph, boolean jobsAreFree, Worker worker) {
        this.graph = graph;
        this.jobsAreFree = jobsAreFree;
        this.worker = worker;
        dice = worker.dice;
        block = new int[graph.none];
        passed = new int[graph.none];
        reached = new int[graph.none];
    }

    /** Searches until so many moves in a row bring no record, and leaves the graph at its best. */
    void improve(int patience) {
        record = Integer.MAX_VALUE;
        int[] best = graph.order();
        turn += 2L * SHORTEST_TENURE;
        for (int idle = 0; idle < patience; idle++, turn++) {
            if (graph.makespan() < record) {
                record = graph.makespan();
                best = graph.order();
                idle = 0;
                if (worker.isNews(record * graph.grain)) worker.report(graph.find());
            }
            surveyCriticalPath();
            worker.spend(Math.max(1, moves));
            Move move = chosen != null ? chosen : anyMove;
            if (move == null) break;
            make(move);
        }
        graph.load(best);
    }

    private void make(Move move) {
        int count = listPassed(move.direction(), move.chain(), move.moved(), move.target());
        boolean made = graph.move(move.direction(), move.chain(), move.moved(), move.target());
        long until = turn + 1 + SHORTEST_TENURE + dice.below(SHORTEST_TENURE + 1);
        // Zero times can hide a cycle from the test in consider(). Then it is the move itself that becomes tabu.
        int forbidden = made ? 1 - move.direction() : move.direction();
        for (int i = 0; i < count; i++) tabuUntil[pair(forbidden, move.moved(), passed[i])] = until;
    }

    /** Walks one critical path from its end, choosing at random where it forks. */
    private void surveyCriticalPath() {
        chosen = null;
        anyMove = null;
        leastEstimate = Integer.MAX_VALUE;
        moves = 0;
        int[] ends = graph.reach[BACK];
        int at = dice.below(graph.none);
        while (ends[at] != graph.makespan()) at = at + 1 == graph.none ? 0 : at + 1;
        int chain = MACHINE;
        int length = 0;
        while (true) {
            block[length++] = at;
            boolean byMachine = holdsUp(MACHINE, at);
            boolean byJob = holdsUp(JOB, at);
            if (!byMachine && !byJob) break;
            int next = byMachine && byJob ? dice.below(2) : byJob ? JOB : MACHINE;
            if (next != chain) {
                surveyBlock(chain, length);
                chain = next;
                block[0] = at;
                length = 1;
            }
            at = graph.link[BACK][chain][at];
        }
        surveyBlock(chain, length);
    }

    private boolean holdsUp(int chain, int operation) {
        int before = graph.link[BACK][chain][operation];
        return before != graph.none
                && graph.reach[BACK][before] + graph.time[operation] == graph.reach[BACK][operation];
    }

    /** The block is listed from its last operation to its first. */
    private void surveyBlock(int chain, int length) {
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
        int count = listPassed(direction, chain, moved, target);
        int estimate = estimateListed(direction, chain, moved, count);
        moves++;
        if (chosen == null && dice.below(moves) == 0) anyMove = new Move(direction, chain, moved, target);
        if (estimate > leastEstimate) return;
        for (int i = 0; i < count && estimate >= record; i++) {
            if (tabuUntil[pair(direction, moved, passed[i])] > turn) return;
        }
        ties = estimate < leastEstimate ? 1 : ties + 1;
        leastEstimate = estimate;
        if (dice.below(ties) == 0) chosen = new Move(direction, chain, moved, target);
    }

    private int listPassed(int direction, int chain, int moved, int target) {
        int[] next = graph.link[direction][chain];
        int count = 0;
        for (int each = moved; each != target; count++) {
            each = next[each];
            passed[count] = each;
        }
        return count;
    }

    /** The longest path through the operations that change places, if the times of all others stayed as they are. */
    int estimate(int direction, int chain, int moved, int target) {
        return estimateListed(direction, chain, moved, listPassed(direction, chain, moved, target));
    }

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

    /** The hash of the pair in the order that it has once the moved operation has passed the other. */
    private int pair(int direction, int moved, int other) {
        int key = direction == AHEAD ? other * graph.none + moved : moved * graph.none + other;
        return (key * 0x9E3779B1) >>> (Integer.SIZE - PAIR_BITS);
    }
}
