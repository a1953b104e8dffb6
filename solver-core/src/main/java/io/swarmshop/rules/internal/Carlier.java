package io.swarmshop.rules.internal;

import io.swarmshop.common.Ranks;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** One machine whose operations have heads and tails, solved by the branch and bound of Carlier (1982). */
final class Carlier {
    /** Nearly every such problem is solved in a few nodes. Beyond this many, the best so far will do. */
    private static final int MOST_NODES = 400;

    private final long[] heads;
    private final long[] times;
    private final long[] tails;
    private final long[] givenHeads;
    private final long[] givenTails;
    private int nodes;
    private int[] best;
    private long least;

    /** Of operations that tie, the one listed first goes first. */
    Carlier(long[] heads, long[] times, long[] tails) {
        this.heads = heads.clone();
        this.times = times;
        this.tails = tails.clone();
        givenHeads = heads;
        givenTails = tails;
        best = schrage(new long[times.length]);
        least = valueOf(best);
    }

    /** The best order so far, which before {@link #solve} is Schrage's. */
    int[] order() {
        return best;
    }

    /** When the last tail ends. */
    long value() {
        return least;
    }

    void solve() {
        if (nodes++ >= MOST_NODES) return;
        long[] starts = new long[times.length];
        int[] order = schrage(starts);
        if (valueOf(order) < least) {
            best = order;
            least = valueOf(order);
        }

        int last = 0;
        for (int place = 1; place < order.length; place++) {
            if (reach(order[place], starts) >= reach(order[last], starts)) last = place;
        }
        // The block that leads up to it may hold an operation with a shorter tail, which had better go before or after
        // all the rest.
        long work = 0;
        long head = Long.MAX_VALUE;
        for (int place = last;
                place > 0 && starts[order[place]] == starts[order[place - 1]] + times[order[place - 1]];
                place--) {
            work += times[order[place]];
            head = Math.min(head, heads[order[place]]);
            int intruder = order[place - 1];
            long tail = tails[order[last]];
            if (tails[intruder] >= tail) continue;
            branch(heads, intruder, head + work, head + work + times[intruder] + tails[intruder]);
            branch(tails, intruder, tail + work, heads[intruder] + times[intruder] + work + tail);
            return;
        }
    }

    private void branch(long[] limits, int operation, long raised, long bound) {
        if (bound >= least || raised <= limits[operation]) return;
        long before = limits[operation];
        limits[operation] = raised;
        solve();
        limits[operation] = before;
    }

    private long reach(int operation, long[] starts) {
        return starts[operation] + times[operation] + tails[operation];
    }

    /** Always takes the longest tail among the operations that are ready. */
    private int[] schrage(long[] starts) {
        int[] byHead = Ranks.ascending(times.length, each -> (double) heads[each]);
        Queue<Integer> ready = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(each -> -tails[each]).thenComparingInt(each -> each));
        int[] order = new int[times.length];
        long now = 0;
        for (int place = 0, next = 0; place < order.length; place++) {
            if (ready.isEmpty()) now = Math.max(now, heads[byHead[next]]);
            while (next < order.length && heads[byHead[next]] <= now) ready.add(byHead[next++]);
            order[place] = ready.remove();
            starts[order[place]] = now;
            now += times[order[place]];
        }
        return order;
    }

    private long valueOf(int[] order) {
        long now = 0;
        long value = 0;
        for (int each : order) {
            now = Math.max(now, givenHeads[each]) + times[each];
            value = Math.max(value, now + givenTails[each]);
        }
        return value;
    }
}
