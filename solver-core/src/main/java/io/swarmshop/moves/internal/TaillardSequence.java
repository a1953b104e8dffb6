package io.swarmshop.moves.internal;

import io.swarmshop.model.Shop;

/**
 * Taillard's (1990) insertion for the makespan of a plain flow shop. Heads and tails are kept as far as they stay true,
 * and ties go to the place that adds the least idle time (after Fernandez-Viagas and Framinan 2014).
 */
public final class TaillardSequence extends PartialSequence {
    private final int[][] times;
    private final long grain;
    private final int machines;
    /** By the number of jobs from the front: when each machine is done with them. */
    private final int[][] heads;
    /** By the number of jobs from the back: how long they take from their start on each machine. */
    private final int[][] tails;

    private int trueHeads;
    private int trueTails;

    public TaillardSequence(Shop shop) {
        super(shop.jobCount());
        times = IntegerTimes.times(shop);
        grain = shop.grain();
        machines = shop.machineCount();
        heads = new int[jobs.length + 1][machines];
        tails = new int[jobs.length + 1][machines];
    }

    @Override
    void changed(int sameInFront, int sameBehind) {
        trueHeads = Math.min(trueHeads, sameInFront);
        trueTails = Math.min(trueTails, sameBehind);
    }

    @Override
    long value() {
        int end = length - fixedBehind;
        for (; trueHeads < end; trueHeads++) append(heads[trueHeads], times[jobs[trueHeads]], heads[trueHeads + 1]);
        for (; trueTails < length - fixedInFront; trueTails++)
            prepend(tails[trueTails], times[jobs[length - 1 - trueTails]], tails[trueTails + 1]);
        int makespan = 0;
        for (int machine = 0; machine < machines; machine++)
            makespan = Math.max(makespan, heads[end][machine] + tails[fixedBehind][machine]);
        return makespan * grain;
    }

    @Override
    long insertBest(int job, long reachable, SearchControl control) {
        int without = (int) (value() / grain);
        int[] time = times[job];
        int least = (int) Math.min(Integer.MAX_VALUE, reachable / grain);
        long leastIdle = Long.MAX_VALUE;
        int chosen = 0;
        int critical = 0;
        for (int place = fixedInFront; place <= length - fixedBehind; place++) {
            int[] head = heads[place];
            int[] tail = tails[length - place];
            // The critical path passes this place on some machine, and grows by at least the job's time there.
            while (head[critical] + tail[critical] < without) critical++;
            if (without + time[critical] > least) continue;
            int makespan = makespanWith(head, time, tail, least);
            if (makespan > least) continue;
            long idle = idleTime(place, time);
            if (makespan < least || idle < leastIdle) {
                least = makespan;
                leastIdle = idle;
                chosen = place;
            }
        }
        insertAt(chosen, job);
        control.spend(movable());
        return least * grain;
    }

    /** Gives up once it is above the limit. */
    private static int makespanWith(int[] head, int[] time, int[] tail, int limit) {
        int ready = 0;
        int makespan = 0;
        for (int machine = 0; machine < time.length && makespan <= limit; machine++) {
            ready = Math.max(ready, head[machine]) + time[machine];
            makespan = Math.max(makespan, ready + tail[machine]);
        }
        return makespan;
    }

    /** How much later the machines are done with the job after this place. The job's own work is the same at all places. */
    private long idleTime(int place, int[] time) {
        int[] head = heads[place];
        int[] nextTime = place == length ? tails[0] : times[jobs[place]];

        int ready = 0;
        int nextReady = 0;
        long delay = 0;
        int usual = 0;
        for (int machine = 0; machine < time.length; machine++) {
            ready = Math.max(ready, head[machine]) + time[machine];
            nextReady = Math.max(nextReady, ready) + nextTime[machine];
            usual = Math.max(usual, head[machine]) + nextTime[machine];
            delay += nextReady - usual;
        }
        return delay;
    }

    private static void append(int[] head, int[] time, int[] into) {
        int ready = 0;
        for (int machine = 0; machine < time.length; machine++) {
            ready = Math.max(ready, head[machine]) + time[machine];
            into[machine] = ready;
        }
    }

    private static void prepend(int[] tail, int[] time, int[] into) {
        int remaining = 0;
        for (int machine = time.length - 1; machine >= 0; machine--) {
            remaining = Math.max(remaining, tail[machine]) + time[machine];
            into[machine] = remaining;
        }
    }
}
