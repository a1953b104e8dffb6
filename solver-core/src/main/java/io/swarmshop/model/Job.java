package io.swarmshop.model;

import io.swarmshop.common.Ticks;
import java.util.List;
import java.util.stream.IntStream;

/** A job of a shop. Times and the weight are in ticks. */
public record Job(String name, List<Step> route, long release, long due, long weight) {
    /** The due date of a job that has none, and so is never late. */
    public static final long NEVER_DUE = Long.MAX_VALUE;

    public record Step(int machine, long time) {}

    public Job {
        route = List.copyOf(route);
    }

    /** A job that is ready at once, is never late and has weight 1. */
    public static Job of(String name, List<Step> route) {
        return new Job(name, route, 0, NEVER_DUE, Ticks.PER_UNIT);
    }

    /** Like {@link #of}, for a job with one time on each machine in turn. */
    public static Job withTimes(String name, long... ticks) {
        return of(
                name,
                IntStream.range(0, ticks.length)
                        .mapToObj(machine -> new Step(machine, ticks[machine]))
                        .toList());
    }

    public Job withRelease(long ticks) {
        return new Job(name, route, ticks, due, weight);
    }

    public Job withDue(long ticks) {
        return new Job(name, route, release, ticks, weight);
    }

    public Job withWeight(long ticks) {
        return new Job(name, route, release, due, ticks);
    }

    public boolean hasDueDate() {
        return due != NEVER_DUE;
    }

    public long time(int step) {
        return route.get(step).time();
    }

    public long totalTime() {
        return route.stream().mapToLong(Step::time).sum();
    }
}
