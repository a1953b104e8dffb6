package io.swarmshop.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The course of a run in bounded space: when it fills, it drops every other point and samples half as often. */
final class ProgressLog {
    private static final int CAPACITY = 600;

    private final List<Progress> points = new ArrayList<>();
    private long stride = 1;

    boolean wants(long step) {
        return step % stride == 0;
    }

    void add(Progress point) {
        points.add(point);
        if (points.size() > CAPACITY) {
            stride *= 2;
            points.removeIf(kept -> !wants(kept.step()));
        }
    }

    /** The points so far, closing with the present one. */
    List<Progress> upTo(Progress now) {
        return Stream.concat(points.stream().filter(point -> point.step() < now.step()), Stream.of(now))
                .toList();
    }
}
