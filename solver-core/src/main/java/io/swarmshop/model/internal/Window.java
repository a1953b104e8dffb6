package io.swarmshop.model.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A stretch of time in ticks, without its end. */
public record Window(long from, long to) {
    public long length() {
        return to - from;
    }

    /** In the order of time, with those that touch joined and the empty ones left out. */
    public static List<Window> merged(Stream<Window> windows) {
        List<Window> merged = new ArrayList<>();
        windows.filter(each -> each.length() > 0)
                .sorted(Comparator.comparingLong(Window::from))
                .forEachOrdered(next -> {
                    int last = merged.size() - 1;
                    if (last < 0 || merged.get(last).to < next.from) merged.add(next);
                    else merged.set(last, new Window(merged.get(last).from, Math.max(next.to, merged.get(last).to)));
                });
        return merged;
    }

    public Window within(long first, long last) {
        return new Window(Math.max(from, first), Math.min(to, last));
    }

    /** What is left of it between others, which are {@link #merged}. */
    public List<Window> without(List<Window> others) {
        List<Window> left = new ArrayList<>();
        long free = from;
        for (Window other : others) {
            left.add(new Window(free, Math.min(to, other.from)));
            free = Math.max(free, other.to);
        }
        left.add(new Window(free, to));
        return left.stream().filter(each -> each.length() > 0).toList();
    }
}
