package io.swarmshop.problem.line;

import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Setups;
import io.swarmshop.model.ShopScorer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Takes jobs through a line: the first stage in the order given, and each later one in the order of arrival. A job gets
 * the machine that finishes it earliest, and its setup starts when both are there (Amiri's equation 2.9).
 */
final class LineTimer {
    private final FlexibleLine line;
    private final ShopScorer scorer;
    private final long[][] times;
    private final int[] queue;

    /** By job: when it left its last stage. */
    private final long[] ready;

    private final long[] unitFree;
    private final int[] lastJob;

    LineTimer(FlexibleLine line, List<Objective> objectives) {
        this.line = line;
        scorer = new ShopScorer(line, objectives);
        times = line.times();
        queue = new int[line.jobCount()];
        ready = new long[line.jobCount()];
        unitFree = new long
                [IntStream.range(0, line.machineCount()).map(line::units).max().orElseThrow()];
        lastJob = new int[unitFree.length];
    }

    /** {@code firstUnits} gives each job's machine at the first stage, or is null to let it take the best. */
    void evaluate(int[] jobs, int length, int @Nullable [] firstUnits, long[] values) {
        scorer.score(jobs, length, ready, time(jobs, length, firstUnits, null), values);
    }

    Schedule schedule(int[] jobs, int @Nullable [] firstUnits) {
        List<Operation> operations = new ArrayList<>();
        time(jobs, jobs.length, firstUnits, operations);
        return new Schedule(operations);
    }

    double[] finishes(int[] jobs, int @Nullable [] firstUnits) {
        time(jobs, jobs.length, firstUnits, null);
        return Arrays.stream(ready).asDoubleStream().toArray();
    }

    /** Returns the idle time. */
    private long time(int[] jobs, int length, int @Nullable [] firstUnits, @Nullable List<Operation> operations) {
        System.arraycopy(jobs, 0, queue, 0, length);
        for (int place = 0; place < length; place++) ready[jobs[place]] = scorer.release(jobs[place]);
        long idleTime = 0;
        for (int stage = 0; stage < line.machineCount(); stage++) {
            if (stage > 0) sortByArrival(length);
            Setups setups = line.setups(stage);
            int units = line.units(stage);
            Arrays.fill(unitFree, 0, units, 0);
            Arrays.fill(lastJob, 0, units, -1);
            for (int place = 0; place < length; place++) {
                int job = queue[place];
                if (times[job][stage] == 0) continue;
                int unit = stage == 0 && firstUnits != null ? firstUnits[job] : earliestUnit(job, units, setups);
                long setup = setups.time(lastJob[unit], job);
                long start = Math.max(unitFree[unit], ready[job]) + setup;
                long end = start + times[job][stage];
                if (operations != null) operations.add(new Operation(job, stage, stage, unit, setup, start, end, end));
                idleTime += start - setup - unitFree[unit];
                ready[job] = end;
                unitFree[unit] = end;
                lastJob[unit] = job;
            }
        }
        return idleTime;
    }

    /** Of machines that tie, the one that has been free for the shortest time, which leaves the least idle. */
    private int earliestUnit(int job, int units, Setups setups) {
        int chosen = 0;
        long earliest = Long.MAX_VALUE;
        for (int unit = 0; unit < units; unit++) {
            long start = Math.max(unitFree[unit], ready[job]) + setups.time(lastJob[unit], job);
            if (start < earliest || (start == earliest && unitFree[unit] > unitFree[chosen])) {
                earliest = start;
                chosen = unit;
            }
        }
        return chosen;
    }

    /** An insertion sort: stable, free of allocation, and quick because jobs seldom overtake many others. */
    private void sortByArrival(int length) {
        for (int next = 1; next < length; next++) {
            int job = queue[next];
            int place = next;
            for (; place > 0 && ready[queue[place - 1]] > ready[job]; place--) queue[place] = queue[place - 1];
            queue[place] = job;
        }
    }
}
