package io.swarmshop.edit;

import static java.util.stream.Collectors.joining;

import io.swarmshop.common.internal.Infeasible;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who must wait for whom in a shop, once the order on every machine and within every job is fixed. Retiming a schedule
 * and explaining one both walk it.
 */
final class Network {
    /** Why one operation waits for another. */
    enum Link {
        JOB,
        MACHINE,
        BUFFER,

        /** Only in explanations: a step is put off so that the next need not wait. */
        NO_WAIT
    }

    /** The owner starts at least {@code lag} after {@code from} does. */
    record Arc(Node from, Link link, long lag) {}

    static final class Node {
        final Operation operation;
        final List<Arc> arcs = new ArrayList<>(3);
        final List<Node> followers = new ArrayList<>(3);
        long setup;
        /** When it could start if it waited for no other operation. */
        long ready;
        /** The operation whose start makes room for this one in the buffer. */
        @Nullable
        Node roomMaker;

        long start;
        private int waitingFor;

        Node(Operation operation) {
            this.operation = operation;
        }

        Optional<Node> before(Link link) {
            return arcs.stream()
                    .filter(arc -> arc.link() == link)
                    .map(Arc::from)
                    .findFirst();
        }
    }

    private static final int LONGEST_CYCLE_NAMED = 10;

    private final Shop shop;
    private final List<Node> nodes;

    /** Each machine takes its operations as they are listed, and so does each job of an open shop. Their times are ignored. */
    Network(Shop shop, List<Operation> sequence) {
        this.shop = shop;
        nodes = sequence.stream().map(Node::new).toList();
        Collection<List<Node>> queues = groups(node -> List.of(node.operation.machine(), node.operation.unit()));
        queues.forEach(this::linkMachine);
        groups(node -> node.operation.job()).forEach(this::linkJob);
        shop.buffer().ifPresent(this::linkBuffers);
    }

    /** Every node after all that it waits for, or a refusal that names a cycle of waiting. */
    List<Node> inOrder() {
        List<Node> ordered = new ArrayList<>();
        for (Node node : nodes) {
            node.waitingFor = node.arcs.size();
            if (node.waitingFor == 0) ordered.add(node);
        }
        for (int next = 0; next < ordered.size(); next++) {
            for (Node follower : ordered.get(next).followers) {
                if (--follower.waitingFor == 0) ordered.add(follower);
            }
        }
        if (ordered.size() < nodes.size()) throw Infeasible.because(cycleInWords());
        if (!shop.isNoWait()) return ordered;
        // A job that may not wait is timed as a whole, before the next.
        return ordered.stream()
                .collect(Collectors.groupingBy(node -> node.operation.job(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** Starts every operation as early as its place allows. */
    Schedule earliest() {
        return earliest(any -> 0);
    }

    /** The same, with a time for each operation before which it must not start. */
    Schedule earliest(ToLongFunction<Operation> notBefore) {
        nodes.forEach(node -> node.ready = Math.max(node.ready, notBefore.applyAsLong(node.operation)));
        List<Node> ordered = inOrder();
        for (Node node : ordered) {
            node.start = shop.breaks(node.operation.machine())
                    .earliestStart(readyAt(node, from -> from.start), node.setup, node.operation.length());
            if (shop.isNoWait()) closeUp(node);
        }
        return new Schedule(ordered.stream().map(Network::timed).toList());
    }

    /** When the node could start but for breaks, given when the others do. */
    static long readyAt(Node node, ToLongFunction<Node> start) {
        long ready = node.ready;
        for (Arc arc : node.arcs) ready = Math.max(ready, start.applyAsLong(arc.from()) + arc.lag());
        return ready;
    }

    /** Puts off the job's earlier steps until they lead straight to this one. No later job has been timed yet. */
    private static void closeUp(Node node) {
        node.before(Link.JOB)
                .filter(before -> before.start + before.operation.length() < node.start)
                .ifPresent(before -> {
                    before.start = node.start - before.operation.length();
                    closeUp(before);
                });
    }

    /** The operations that start later than their places demand. A job that may not wait is put off as a whole, or not at all. */
    Set<Operation> putOff() {
        Predicate<Node> waits = node -> node.operation.start()
                > shop.breaks(node.operation.machine())
                        .earliestStart(
                                readyAt(node, from -> from.operation.start()), node.setup, node.operation.length());
        Stream<Node> found = shop.isNoWait()
                ? groups(node -> node.operation.job()).stream()
                        .filter(route -> route.stream().allMatch(Network::isFreeOfOtherJobs))
                        .flatMap(List::stream)
                : nodes.stream().filter(waits);
        return found.map(node -> node.operation).collect(Collectors.toSet());
    }

    private static boolean isFreeOfOtherJobs(Node node) {
        long start = node.operation.start();
        return start > node.ready
                && node.arcs.stream()
                        .allMatch(arc -> arc.link() == Link.JOB
                                || start > arc.from().operation.start() + arc.lag());
    }

    /** Keeps every operation's start. */
    Schedule asTimed() {
        nodes.forEach(node -> node.start = node.operation.start());
        return new Schedule(nodes.stream().map(Network::timed).toList());
    }

    String name(Node node) {
        return shop.jobNames().get(node.operation.job()) + " on "
                + shop.nameOf(node.operation.machine(), node.operation.unit());
    }

    private static Operation timed(Node node) {
        Operation old = node.operation;
        long end = node.start + old.length();
        return new Operation(
                old.job(),
                old.step(),
                old.machine(),
                old.unit(),
                node.setup,
                node.start,
                end,
                node.roomMaker == null ? end : Math.max(end, node.roomMaker.start));
    }

    private Collection<List<Node>> groups(Function<Node, Object> key) {
        return nodes.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private void linkMachine(List<Node> queue) {
        Node before = null;
        for (Node node : queue) {
            node.setup = shop.setup(
                    node.operation.machine(), before == null ? -1 : before.operation.job(), node.operation.job());
            long release = shop.jobs().get(node.operation.job()).release();
            node.ready = shop.setupAwaitsJob() ? release + node.setup : Math.max(release, node.setup);
            if (before != null) link(before, node, Link.MACHINE, before.operation.length() + node.setup);
            before = node;
        }
    }

    private void linkJob(List<Node> route) {
        if (shop.problem() != Problem.OPEN_SHOP) route.sort(Comparator.comparingInt(node -> node.operation.step()));
        for (int step = 1; step < route.size(); step++) {
            Node node = route.get(step);
            link(
                    route.get(step - 1),
                    node,
                    Link.JOB,
                    route.get(step - 1).operation.length() + (shop.setupAwaitsJob() ? node.setup : 0));
        }
    }

    /** A job leaves its machine once the job a whole buffer ahead has started on the next one. */
    private void linkBuffers(int room) {
        List<List<Node>> queues = groups(node -> node.operation.machine()).stream()
                .sorted(Comparator.comparingInt(queue -> queue.get(0).operation.machine()))
                .toList();
        for (int machine = 0; machine + 1 < queues.size(); machine++) {
            List<Node> queue = queues.get(machine);
            for (int place = room; place < queue.size(); place++) {
                Node roomMaker = queues.get(machine + 1).get(place - room);
                queue.get(place).roomMaker = roomMaker;
                if (place + 1 < queue.size()) link(roomMaker, queue.get(place + 1), Link.BUFFER, 0);
            }
        }
    }

    private static void link(Node from, Node to, Link link, long lag) {
        to.arcs.add(new Arc(from, link, lag));
        from.followers.add(to);
    }

    private String cycleInWords() {
        List<Node> walk = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        Node node =
                nodes.stream().filter(stuck -> stuck.waitingFor > 0).findFirst().orElseThrow();
        for (;
                seen.add(node);
                node = node.arcs.stream()
                        .map(Arc::from)
                        .filter(stuck -> stuck.waitingFor > 0)
                        .findFirst()
                        .orElseThrow()) walk.add(node);
        List<Node> cycle = walk.subList(walk.indexOf(node), walk.size());
        String others = cycle.stream()
                .skip(1)
                .limit(LONGEST_CYCLE_NAMED - 1)
                .map(this::name)
                .collect(joining(", which waits for "));
        return "the jobs would wait in a cycle: " + name(node) + " waits for " + others
                + (cycle.size() > LONGEST_CYCLE_NAMED ? ", and so on back to " : ", which waits for ") + name(node);
    }
}
