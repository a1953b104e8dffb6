package io.swarmshop.rules.internal;

import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/** A job shop in which only some machines have their order, with each operation's head and tail. */
final class PartialGraph {
    private static final int NONE = -1;

    /** With their times, numbered job by job. */
    final List<Operation> operations = new ArrayList<>();

    final long[] heads;
    final long[] tails;

    /** The operations, each after all that it waits for. */
    final int[] sorted;

    private final long[] releases;
    private final long[] deliveries;
    private final int[] nextOnMachine;

    /** {@code deliveries} has, by job, the time that counts after its last operation. */
    PartialGraph(Shop shop, long[] deliveries) {
        this.deliveries = deliveries;
        releases = shop.jobs().stream().mapToLong(Job::release).toArray();
        for (int job = 0; job < shop.jobCount(); job++) {
            List<Job.Step> route = shop.jobs().get(job).route();
            for (int step = 0; step < route.size(); step++)
                operations.add(Operation.plain(
                        job, step, route.get(step).machine(), 0, route.get(step).time()));
        }
        heads = new long[operations.size()];
        tails = new long[heads.length];
        sorted = new int[heads.length];
        nextOnMachine = new int[heads.length];
    }

    /** Times the graph with these machines' orders. Returns false if they wait in a circle. */
    boolean fix(Collection<int[]> orders) {
        Arrays.fill(nextOnMachine, NONE);
        int[] waiting =
                operations.stream().mapToInt(each -> Math.min(1, each.step())).toArray();
        for (int[] order : orders) {
            for (int place = 1; place < order.length; place++) {
                nextOnMachine[order[place - 1]] = order[place];
                waiting[order[place]]++;
            }
        }
        int count = 0;
        for (int each = 0; each < heads.length; each++) {
            heads[each] = releases[operations.get(each).job()];
            if (waiting[each] == 0) sorted[count++] = each;
        }
        for (int place = 0; place < count; place++) {
            int each = sorted[place];
            for (int next : followers(each)) {
                if (next == NONE) continue;
                heads[next] = Math.max(heads[next], heads[each] + time(each));
                if (--waiting[next] == 0) sorted[count++] = next;
            }
        }
        for (int place = count - 1; place >= 0; place--) {
            int each = sorted[place];
            tails[each] = deliveries[operations.get(each).job()];
            for (int next : followers(each)) {
                if (next != NONE) tails[each] = Math.max(tails[each], time(next) + tails[next]);
            }
        }
        return count == heads.length;
    }

    long time(int operation) {
        return operations.get(operation).length();
    }

    /** The longest path. */
    long length() {
        return IntStream.range(0, heads.length)
                .mapToLong(each -> heads[each] + time(each) + tails[each])
                .max()
                .orElseThrow();
    }

    private int[] followers(int each) {
        return new int[] {
            each + 1 < heads.length && operations.get(each + 1).step() > 0 ? each + 1 : NONE, nextOnMachine[each]
        };
    }
}
