package io.swarmshop.edit;

import static java.util.stream.Collectors.joining;

import io.swarmshop.common.internal.Infeasible;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.TimeText;
import io.swarmshop.model.internal.WorkingTime;
import io.swarmshop.timing.internal.ListTimer;
import io.swarmshop.timing.internal.Resources;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who must wait for whom in a shop, once the order on every machine and within every job is fixed. It explains a schedule, and gives the plain timer its list.
 */
final class Network {
    /** Why one operation waits for another. */
    enum Link {
        JOB,
        /** A job waits for another to end. */
        AFTER,
        MACHINE,
        BUFFER,

        /** Only in explanations: a step is put off so that the next need not wait. */
        NO_WAIT
    }

    /** The owner waits for {@code from}; with {@code holdsSetup}, its setup does too. */
    record Arc(Node from, Link link, boolean holdsSetup) {
        /** When the owner is let go. */
        long moment() {
            return link == Link.BUFFER ? from.operation.start() : from.operation.end();
        }
    }

    static final class Node {
        final Operation operation;
        final List<Arc> arcs = new ArrayList<>(3);
        final List<Node> followers = new ArrayList<>(3);
        long setup;

        /** The operation whose start makes room for this one in the buffer. */
        @Nullable
        Node roomMaker;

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
        this(shop, sequence, machine -> true);
    }

    /** With only some machines in an order. The others can do any number of operations at once. */
    Network(Shop shop, List<Operation> sequence, IntPredicate isOrdered) {
        this.shop = shop;
        nodes = sequence.stream().map(Node::new).toList();
        Collection<List<Node>> queues = groups(node -> List.of(node.operation.machine(), node.operation.unit()));
        queues.stream()
                .filter(queue -> isOrdered.test(queue.get(0).operation.machine()))
                .forEach(this::linkMachine);
        Map<Integer, List<Node>> routes = nodes.stream()
                .collect(Collectors.groupingBy(node -> node.operation.job(), LinkedHashMap::new, Collectors.toList()));
        routes.values().forEach(this::linkJob);
        routes.forEach((job, route) -> shop.workshop().after(job).stream()
                .distinct()
                .map(earlier -> routes.getOrDefault(earlier, List.of()))
                .filter(earlier -> !earlier.isEmpty())
                .forEach(earlier ->
                        link(earlier.get(earlier.size() - 1), route.get(0), Link.AFTER, shop.setupAwaitsJob())));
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
        List<Node> ordered = inOrder();
        Resources resources = new Resources(shop);
        ListTimer timer = new ListTimer(resources);
        timer.load(ordered.stream().map(node -> node.operation).toList());
        long[] wanted = new long[resources.size()];
        ordered.forEach(node -> wanted[resources.numberOf(node.operation)] = notBefore.applyAsLong(node.operation));
        if (!timer.time(operation -> wanted[operation], ordered.size()))
            throw Infeasible.because(failureInWords(resources, timer));
        Function<Node, Operation> timed = node -> timer.operation(resources.numberOf(node.operation));
        Schedule schedule = new Schedule(ordered.stream()
                .map(node -> completed(node, timed.apply(node).setup(), timed))
                .toList());
        // A step may have been sent past a fixed one.
        return Feature.FIXED_STEPS.isIn(shop) ? new Schedule(Edits.byTime(schedule)) : schedule;
    }

    private String failureInWords(Resources resources, ListTimer timer) {
        int failed = timer.failure();
        return resources.isFixed(failed)
                ? resources.name(failed) + " is locked at " + TimeText.of(shop).moment(resources.fixedStarts[failed])
                        + ", and would have to wait"
                : resources.name(failed) + " fits no shift of "
                        + shop.machineNames().get(timer.resourceOf(failed));
    }

    boolean isFixed(Node node) {
        return shop.workshop().isFixed(node.operation);
    }

    long timeOf(Node node) {
        return shop.timeOn(node.operation.job(), node.operation.step(), node.operation.machine())
                .orElseThrow();
    }

    /** When the node could start if it waited only for these, as they are timed. Without {@code inWorkingTime} there is no time off. */
    long earliestAfter(List<Arc> arcs, Node node, boolean inWorkingTime) {
        long ready = shop.jobs().get(node.operation.job()).release();
        long setupFrom = Math.max(shop.workshop().now(), shop.setupAwaitsJob() ? ready : 0);
        for (Arc arc : arcs) {
            if (arc.holdsSetup()) setupFrom = Math.max(setupFrom, arc.moment());
            else ready = Math.max(ready, arc.moment());
        }
        return (inWorkingTime ? shop.workingTime(node.operation.machine()) : WorkingTime.ALWAYS)
                .start(setupFrom, ready, node.setup, timeOf(node));
    }

    /** When the node could start if it waited only for this arc, and for no release or time off. */
    static long afterOnly(Arc arc, Node node) {
        return arc.moment() + (arc.holdsSetup() ? node.setup : 0);
    }

    /** The operations that start later than their places demand. A job that may not wait is put off as a whole, or not at all. */
    Set<Operation> putOff() {
        Stream<Node> found = shop.isNoWait()
                ? groups(node -> node.operation.job()).stream()
                        .filter(route -> route.stream().allMatch(this::isFreeOfOtherJobs))
                        .flatMap(List::stream)
                : nodes.stream()
                        .filter(node ->
                                !isFixed(node) && node.operation.start() > earliestAfter(node.arcs, node, true));
        return found.map(node -> node.operation).collect(Collectors.toSet());
    }

    private boolean isFreeOfOtherJobs(Node node) {
        return node.operation.start()
                > earliestAfter(
                        node.arcs.stream().filter(arc -> arc.link() != Link.JOB).toList(), node, true);
    }

    /** Keeps every operation's times. */
    Schedule asTimed() {
        return new Schedule(nodes.stream()
                .map(node -> completed(node, node.setup, each -> each.operation))
                .toList());
    }

    String name(Node node) {
        return shop.jobNames().get(node.operation.job()) + " on "
                + shop.nameOf(node.operation.machine(), node.operation.unit());
    }

    private static Operation completed(Node node, long setup, Function<Node, Operation> timed) {
        Operation own = timed.apply(node);
        return new Operation(
                own.job(),
                own.step(),
                own.machine(),
                own.unit(),
                setup,
                own.start(),
                own.end(),
                node.roomMaker == null
                        ? own.end()
                        : Math.max(own.end(), timed.apply(node.roomMaker).start()));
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

            if (before != null) link(before, node, Link.MACHINE, true);
            before = node;
        }
    }

    private void linkJob(List<Node> route) {
        if (shop.problem() != Problem.OPEN_SHOP) route.sort(Comparator.comparingInt(node -> node.operation.step()));
        for (int step = 1; step < route.size(); step++) {
            link(route.get(step - 1), route.get(step), Link.JOB, shop.setupAwaitsJob());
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
                if (place + 1 < queue.size()) link(roomMaker, queue.get(place + 1), Link.BUFFER, false);
            }
        }
    }

    private static void link(Node from, Node to, Link link, boolean holdsSetup) {
        to.arcs.add(new Arc(from, link, holdsSetup));
        from.followers.add(to);
    }

    List<Node> nodes() {
        return nodes;
    }

    /** After {@link #inOrder} has refused: nodes of which each waits for the next, and the last for the first. */
    List<Node> cycle() {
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
        return walk.subList(walk.indexOf(node), walk.size());
    }

    private String cycleInWords() {
        List<Node> cycle = cycle();
        Node node = cycle.get(0);
        String others = cycle.stream()
                .skip(1)
                .limit(LONGEST_CYCLE_NAMED - 1)
                .map(this::name)
                .collect(joining(", which waits for "));
        return "the jobs would wait in a cycle: " + name(node) + " waits for " + others
                + (cycle.size() > LONGEST_CYCLE_NAMED ? ", and so on back to " : ", which waits for ") + name(node);
    }
}
