package io.swarmshop.problem.line;

import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A flexible line's schedule as a queue of jobs for every machine. A queue is replaced, and never changed. */
final class LineQueues {
    /** By stage and unit. */
    final int[][][] queues;
    /** By stage and job: when it gets there. The last row holds the finishes. */
    final long[][] arrivals;
    /** By stage and job: the longest path from its arrival there to the end. */
    final long[][] tails;

    private final FlexibleLine line;
    private final long[][] times;

    LineQueues(FlexibleLine line, Schedule schedule) {
        this.line = line;
        times = line.times();
        int stages = line.machineCount();
        arrivals = new long[stages + 1][line.jobCount()];
        tails = new long[stages + 1][line.jobCount()];
        Arrays.setAll(arrivals[0], job -> line.jobs().get(job).release());
        Map<List<Integer>, List<Operation>> byUnit = schedule.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start))
                .collect(Collectors.groupingBy(operation -> List.of(operation.machine(), operation.unit())));
        queues = new int[stages][][];
        Arrays.setAll(queues, stage -> IntStream.range(0, line.units(stage))
                .mapToObj(unit -> byUnit.getOrDefault(List.of(stage, unit), List.of()).stream()
                        .mapToInt(Operation::job)
                        .toArray())
                .toArray(int[][]::new));
        for (int stage = 0; stage < stages; stage++) passForward(stage);
        for (int stage = stages - 1; stage >= 0; stage--) passBackward(stage);
    }

    /** Works out the arrivals at the next stage. */
    void passForward(int stage) {
        long[] ends = arrivals[stage + 1];
        System.arraycopy(arrivals[stage], 0, ends, 0, ends.length);
        for (int[] queue : queues[stage]) {
            long free = 0;
            for (int place = 0; place < queue.length; place++) {
                free = Math.max(free, ends[queue[place]]) + duration(stage, queue, place);
                ends[queue[place]] = free;
            }
        }
    }

    /** Works out the tails of this stage from those of the next. */
    void passBackward(int stage) {
        long[] own = tails[stage];
        System.arraycopy(tails[stage + 1], 0, own, 0, own.length);
        for (int[] queue : queues[stage]) {
            long rest = 0;
            for (int place = queue.length - 1; place >= 0; place--) {
                rest = Math.max(rest, own[queue[place]]) + duration(stage, queue, place);
                own[queue[place]] = rest;
            }
        }
    }

    /** The makespan, from the arrivals at a stage and its tails. */
    long makespanAt(int stage) {
        long makespan = 0;
        for (int job = 0; job < times.length; job++)
            makespan = Math.max(makespan, arrivals[stage][job] + tails[stage][job]);
        return makespan;
    }

    /** By how much the paths through a machine's jobs would overshoot the goal, summed, if it had this queue. */
    long overshoot(int stage, int[] queue, int length, long goal) {
        long[] arrival = arrivals[stage];
        long[] tail = tails[stage + 1];
        long free = 0;
        long sum = 0;
        for (int place = 0; place < length; place++) {
            int job = queue[place];
            free = Math.max(free, arrival[job]) + duration(stage, queue, place);
            sum += Math.max(0, free + tail[job] - goal);
        }
        return sum;
    }

    /** Every operation as early as the queues allow. */
    Schedule schedule() {
        List<Operation> operations = new ArrayList<>();
        for (int stage = 0; stage < queues.length; stage++) {
            passForward(stage);
            for (int unit = 0; unit < queues[stage].length; unit++) {
                int previous = -1;
                for (int job : queues[stage][unit]) {
                    long end = arrivals[stage + 1][job];
                    operations.add(new Operation(
                            job,
                            stage,
                            stage,
                            unit,
                            line.setup(stage, previous, job),
                            end - times[job][stage],
                            end,
                            end));
                    previous = job;
                }
            }
        }
        return new Schedule(operations);
    }

    private long duration(int stage, int[] queue, int place) {
        return line.setup(stage, place == 0 ? -1 : queue[place - 1], queue[place]) + times[queue[place]][stage];
    }
}
