package io.swarmshop.tree.internal;

import io.swarmshop.common.Ranks;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** Jackson's schedule of one machine whose work may be interrupted: of all that has arrived, the most urgent runs. No schedule is less late. */
final class Preemptive {
    private Preemptive() {}

    /** When each piece of work ends. The least {@code urgencies} go first, as due dates do. */
    static long[] ends(long[] heads, long[] times, long[] urgencies) {
        long[] left = times.clone();
        long[] ends = new long[times.length];
        int[] byHead = Ranks.ascending(times.length, each -> (double) heads[each]);
        Queue<Integer> ready = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(each -> urgencies[each]).thenComparingInt(each -> each));
        long now = 0;
        for (int next = 0; next < byHead.length || !ready.isEmpty(); ) {
            if (ready.isEmpty()) now = Math.max(now, heads[byHead[next]]);
            while (next < byHead.length && heads[byHead[next]] <= now) ready.add(byHead[next++]);
            int running = ready.element();
            long stint = next < byHead.length ? Math.min(left[running], heads[byHead[next]] - now) : left[running];
            now += stint;
            left[running] -= stint;
            if (left[running] == 0) ends[ready.remove()] = now;
        }
        return ends;
    }
}
