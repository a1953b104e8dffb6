package io.swarmshop.edit;

import static java.util.Objects.requireNonNull;

import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Feature;
import io.swarmshop.model.internal.TimeText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why each operation of a shop's schedule starts when it does, and how long it could wait. */
public final class Analysis {
    private final Shop shop;
    private final Network network;
    private final TimeText text;
    private final Map<Operation, Network.Node> nodes = new HashMap<>();
    private final Map<Operation, Long> slack = new HashMap<>();
    private final List<Operation> criticalPath = new ArrayList<>();

    /** The schedule must be feasible. */
    public Analysis(Shop shop, Schedule schedule) {
        this.shop = shop;
        text = TimeText.of(shop);
        network = new Network(shop, Edits.byTime(schedule));
        List<Network.Node> ordered = network.inOrder();
        long end = schedule.end();
        for (Network.Node node : ordered) {
            nodes.put(node.operation, node);
            slack.put(node.operation, slackUntil(end, node));
        }
        for (int i = ordered.size() - 1; i >= 0; i--) {
            Network.Node node = ordered.get(i);

            if (shop.isNoWait() && node.operation.step() == shop.machineCount() - 1)
                shareSlack(ordered.subList(i - node.operation.step(), i + 1));
            long latest = node.operation.start() + slackOf(node.operation);
            long setupBegin = shop.workingTime(node.operation.machine()).setupBegin(latest, node.setup);
            for (Network.Arc arc : node.arcs)
                slack.merge(
                        arc.from().operation,
                        arc.link() == Network.Link.BUFFER
                                ? latest - arc.moment()
                                : slackUntil(arc.holdsSetup() ? setupBegin : latest, arc.from()),
                        Math::min);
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
        String limit = shop.workshop().fixed().values().stream().anyMatch(fix -> fix.start() > operation.start())
                ? "the end or a locked step"
                : "the end";
        return network.name(node) + " starts at " + text.moment(operation.start()) + ", "
                + (network.isFixed(node)
                        ? "where it is locked." + awaitedInWords(node)
                        : binding(node).map(arc -> cause(arc, node)).orElseGet(() -> ownCause(node)) + "."
                                + awaitedInWords(node) + " "
                                + (spare == 0
                                        ? "It is critical: any delay would delay " + limit + "."
                                        : "It has a slack of " + text.length(spare)
                                                + ": it could wait that long without delaying " + limit + "."));
    }

    private String awaitedInWords(Network.Node node) {
        List<Integer> awaited = shop.workshop().after(node.operation.job());
        return awaited.isEmpty()
                ? ""
                : awaited.stream()
                        .map(shop.jobNames()::get)
                        .collect(Collectors.joining(", ", " Its job waits for ", "."));
    }

    /** How much later it could start, and still end by then. */
    private long slackUntil(long end, Network.Node node) {
        if (network.isFixed(node)) return 0;
        return Math.max(
                0,
                shop.workingTime(node.operation.machine()).latestStart(end, node.setup, network.timeOf(node))
                        - node.operation.start());
    }

    /** The steps of a job that may not wait move as one. */
    private void shareSlack(List<Network.Node> route) {
        long least =
                route.stream().mapToLong(node -> slackOf(node.operation)).min().orElseThrow();
        route.forEach(node -> slack.put(node.operation, least));
    }

    private static long gap(Network.Arc arc, Network.Node node) {
        return node.operation.start() - Network.afterOnly(arc, node);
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
            return laterSteps(node).findFirst().map(next -> new Network.Arc(next, Network.Link.NO_WAIT, false));
        if (network.isFixed(node)) return Optional.empty();
        // A real shop's chain goes on over nights and weekends.
        if (shop.workshop().isReal())
            return node.arcs.stream()
                    .filter(arc -> network.earliestAfter(List.of(arc), node, true) == node.operation.start()
                            && Network.afterOnly(arc, node) >= network.earliestAfter(List.of(), node, false))
                    .max(Comparator.comparingLong(arc -> Network.afterOnly(arc, node)));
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
        String setup = gap(arc, node) > 0 && arc.link() != Network.Link.NO_WAIT
                ? "in the first working time that holds it after "
                : arc.holdsSetup() && node.setup > 0 ? afterSetup(node) : "when ";
        return switch (arc.link()) {
            case JOB -> setup + "its previous step, on " + machine + ", ends";
            case AFTER -> setup + shop.jobNames().get(other.job()) + " is done";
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
        long ready = network.earliestAfter(node.arcs, node, false);
        long earliest = network.earliestAfter(node.arcs, node, true);
        if (earliest < node.operation.start())
            return "though nothing keeps it from starting at " + text.moment(earliest);
        if (earliest > ready)
            return (node.setup > 0 ? afterSetup(node) : "when ")
                    + (Feature.SHIFTS.isIn(shop) ? "work resumes" : "a break ends") + ", as it would not fit before";
        if (Feature.NOW.isIn(shop) && ready == shop.workshop().now() + node.setup) return "as soon as it can from now";
        long release = shop.jobs().get(node.operation.job()).release();
        if (ready == release) return release == 0 ? "as nothing comes before it" : "when the job is released";
        return shop.setupAwaitsJob() && release > 0
                ? afterSetup(node) + "the job is released"
                : "after the machine's first setup";
    }

    private String afterSetup(Network.Node node) {
        return "after a setup of " + text.work(node.setup) + " that begins when ";
    }
}
