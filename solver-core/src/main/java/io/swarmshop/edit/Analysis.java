package io.swarmshop.edit;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.Ticks;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Why each operation of a shop's schedule starts when it does, and how long it could wait. */
public final class Analysis {
    private final Shop shop;
    private final Network network;
    private final Map<Operation, Network.Node> nodes = new HashMap<>();
    private final Map<Operation, Long> slack = new HashMap<>();
    private final List<Operation> criticalPath = new ArrayList<>();

    /** The schedule must be feasible. */
    public Analysis(Shop shop, Schedule schedule) {
        this.shop = shop;
        network = new Network(shop, Edits.byTime(schedule));
        List<Network.Node> ordered = network.inOrder();
        long end = schedule.end();
        for (Network.Node node : ordered) {
            nodes.put(node.operation, node);
            slack.put(node.operation, end - node.operation.end());
        }
        for (int i = ordered.size() - 1; i >= 0; i--) {
            Network.Node node = ordered.get(i);
            long latest = shop.breaks(node.operation.machine())
                    .latestStart(node.operation.start() + slackOf(node.operation), node.setup, node.operation.length());
            slack.put(node.operation, latest - node.operation.start());
            if (shop.isNoWait() && node.operation.step() == shop.machineCount() - 1)
                shareSlack(ordered.subList(i - node.operation.step(), i + 1));
            for (Network.Arc arc : node.arcs)
                slack.merge(arc.from().operation, slackOf(node.operation) + gap(arc, node), Math::min);
        }
        Optional<Network.Node> link =
                ordered.stream().filter(node -> node.operation.end() == end).reduce((earlier, later) -> later);
        for (; link.isPresent(); link = binding(link.get()).map(Network.Arc::from))
            criticalPath.add(link.get().operation);
        Collections.reverse(criticalPath);
    }

    /** An unbroken chain of operations, each holding up the next, that ends with the schedule. */
    public List<Operation> criticalPath() {
        return Collections.unmodifiableList(criticalPath);
    }

    /** How much later it could start, with the same orders, without delaying the end of the schedule. */
    public long slackOf(Operation operation) {
        return requireNonNull(slack.get(operation));
    }

    /** Two sentences: the cause of its start, and its slack. */
    public String explain(Operation operation) {
        Network.Node node = requireNonNull(nodes.get(operation));
        long spare = slackOf(operation);
        return network.name(node) + " starts at " + Ticks.format(operation.start()) + ", "
                + binding(node).map(arc -> cause(arc, node)).orElseGet(() -> ownCause(node)) + ". "
                + (spare == 0
                        ? "It is critical: any delay would delay the end."
                        : "It has a slack of " + Ticks.format(spare)
                                + ": it could wait that long without delaying the end.");
    }

    /** The steps of a job that may not wait move as one. */
    private void shareSlack(List<Network.Node> route) {
        long least =
                route.stream().mapToLong(node -> slackOf(node.operation)).min().orElseThrow();
        route.forEach(node -> slack.put(node.operation, least));
    }

    private static long gap(Network.Arc arc, Network.Node node) {
        return node.operation.start() - arc.from().operation.start() - arc.lag();
    }

    /** Without waiting, a job is paced by the first of its steps that a machine holds up, which may be a later one. */
    private Optional<Network.Arc> binding(Network.Node node) {
        if (shop.isNoWait()
                && Stream.iterate(
                                Optional.of(node),
                                Optional::isPresent,
                                step -> step.flatMap(each -> each.before(Network.Link.JOB)))
                        .flatMap(Optional::stream)
                        .noneMatch(Analysis::isHeldUp)
                && laterSteps(node).anyMatch(Analysis::isHeldUp))
            return laterSteps(node)
                    .findFirst()
                    .map(next -> new Network.Arc(next, Network.Link.NO_WAIT, -node.operation.length()));
        return node.arcs.stream().filter(arc -> gap(arc, node) == 0).findFirst();
    }

    private static boolean isHeldUp(Network.Node node) {
        return node.arcs.stream().anyMatch(arc -> arc.link() == Network.Link.MACHINE && gap(arc, node) == 0);
    }

    private static Stream<Network.Node> laterSteps(Network.Node node) {
        return node.followers.stream()
                .filter(next -> next.operation.job() == node.operation.job())
                .flatMap(next -> Stream.concat(Stream.of(next), laterSteps(next)));
    }

    private String cause(Network.Arc arc, Network.Node node) {
        Operation other = arc.from().operation;
        String machine = shop.nameOf(other.machine(), other.unit());
        String setup = arc.lag() > other.length() ? afterSetup(node) : "when ";
        return switch (arc.link()) {
            case JOB -> setup + "its previous step, on " + machine + ", ends";
            case MACHINE -> setup + shop.jobNames().get(other.job()) + " frees the machine";
            case NO_WAIT -> "no sooner, because it may not wait for " + machine;
            case BUFFER ->
                "because a full buffer keeps "
                        + shop.jobNames()
                                .get(node.before(Network.Link.MACHINE)
                                        .orElseThrow()
                                        .operation
                                        .job()) + " on the machine until " + network.name(arc.from()) + " starts";
        };
    }

    private String ownCause(Network.Node node) {
        long ready = Network.readyAt(node, from -> from.operation.start());
        long earliest = shop.breaks(node.operation.machine()).earliestStart(ready, node.setup, node.operation.length());
        if (earliest < node.operation.start())
            return "though nothing keeps it from starting at " + Ticks.format(earliest);
        if (earliest > ready)
            return (node.setup > 0 ? afterSetup(node) : "when ") + "a break ends, as it would not fit before";
        long release = shop.jobs().get(node.operation.job()).release();
        if (node.ready == release) return release == 0 ? "as nothing comes before it" : "when the job is released";
        return shop.setupAwaitsJob() && release > 0
                ? afterSetup(node) + "the job is released"
                : "after the machine's first setup";
    }

    private static String afterSetup(Network.Node node) {
        return "after a setup of " + Ticks.format(node.setup) + " that begins when ";
    }
}
