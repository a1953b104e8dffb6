package io.swarmshop.tree.internal;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The nodes that wait to be branched. */
public final class Frontier {
    public enum Order {
        DEPTH_FIRST,
        BEST_FIRST
    }

    /** Beyond this many waiting nodes, best first dives as depth first does, which keeps memory bounded. */
    private static final int MOST_WAITING = 100_000;

    private static final Comparator<Subproblem> PROMISING = Comparator.<Subproblem>comparingLong(node -> node.bound)
            .thenComparingInt(node -> -node.depth)
            .thenComparingLong(node -> node.number);

    private final Queue<Subproblem> byBound = new PriorityQueue<>(PROMISING);
    private final Deque<Subproblem> stack = new ArrayDeque<>();
    private final int room;

    public Frontier(Order order) {
        this(order == Order.BEST_FIRST ? MOST_WAITING : 0);
    }

    Frontier(int room) {
        this.room = room;
    }

    /** The children of one node. Of these, the one with the least bound is taken first. */
    public void addAll(List<Subproblem> children) {
        if (stack.isEmpty() && byBound.size() < room) byBound.addAll(children);
        else children.stream().sorted(PROMISING.reversed()).forEach(stack::push);
    }

    public Subproblem take() {
        return stack.isEmpty() ? byBound.remove() : stack.pop();
    }

    public boolean isEmpty() {
        return size() == 0;
    }

    int size() {
        return stack.size() + byBound.size();
    }

    /** Takes out every node that cannot beat the value. */
    public void cut(long value, Consumer<Subproblem> removed) {
        for (Collection<Subproblem> nodes : List.of(stack, byBound)) {
            nodes.stream().filter(node -> node.bound >= value).forEach(removed);
            nodes.removeIf(node -> node.bound >= value);
        }
    }

    /** The greatest long if none waits. */
    public long leastBound() {
        return Stream.concat(stack.stream(), Stream.ofNullable(byBound.peek()))
                .mapToLong(node -> node.bound)
                .min()
                .orElse(Long.MAX_VALUE);
    }
}
