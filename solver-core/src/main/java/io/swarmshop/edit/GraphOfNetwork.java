package io.swarmshop.edit;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.InputException;
import io.swarmshop.edit.internal.ScheduleGraph;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Shop;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the disjunctive graph off the network that times and explains a schedule. */
final class GraphOfNetwork {
    private GraphOfNetwork() {}

    static ScheduleGraph of(Shop shop, List<Operation> ordered) {
        Set<Integer> machines = ordered.stream().map(Operation::machine).collect(Collectors.toSet());
        Stream<Operation> others = IntStream.range(0, shop.jobCount())
                .boxed()
                .flatMap(job -> {
                    List<Job.Step> route = shop.jobs().get(job).route();
                    return IntStream.range(0, route.size())
                            .mapToObj(step -> Operation.plain(
                                    job,
                                    step,
                                    route.get(step).machine(),
                                    0,
                                    route.get(step).time()));
                })
                .filter(each -> !machines.contains(each.machine()));
        Network network =
                new Network(shop, Stream.concat(ordered.stream(), others).toList(), machines::contains);
        List<Network.Node> nodes = network.nodes().stream()
                .sorted(Comparator.<Network.Node>comparingInt(node -> node.operation.job())
                        .thenComparingInt(node -> node.operation.step()))
                .toList();
        List<ScheduleGraph.Arc> arcs = nodes.stream()
                .flatMap(node -> node.arcs.stream()
                        .map(arc -> new ScheduleGraph.Arc(
                                nodes.indexOf(arc.from()), nodes.indexOf(node), arc.link() == Network.Link.MACHINE)))
                .toList();
        long[] heads = new long[nodes.size()];
        long[] tails = new long[nodes.size()];
        List<ScheduleGraph.Arc> cycle = List.of();
        String whyNot = "";
        try {
            measure(shop, network, nodes, heads, tails);
        } catch (InputException circular) {
            List<Integer> walk = network.cycle().stream().map(nodes::indexOf).toList();
            cycle = arcs.stream()
                    .filter(arc -> walk.contains(arc.to())
                            && walk.get((walk.indexOf(arc.to()) + 1) % walk.size()) == arc.from())
                    .toList();
            whyNot = requireNonNull(circular.getMessage());
        }
        return new ScheduleGraph(
                IntStream.range(0, nodes.size())
                        .mapToObj(index -> new ScheduleGraph.Vertex(
                                nodes.get(index).operation,
                                heads[index],
                                network.timeOf(nodes.get(index)),
                                tails[index]))
                        .toList(),
                arcs,
                cycle,
                whyNot);
    }

    private static void measure(Shop shop, Network network, List<Network.Node> nodes, long[] heads, long[] tails) {
        List<Network.Node> sorted = network.inOrder();
        for (Network.Node node : sorted)
            heads[nodes.indexOf(node)] = node.arcs.stream()
                    .mapToLong(arc -> heads[nodes.indexOf(arc.from())] + network.timeOf(arc.from()))
                    .reduce(shop.jobs().get(node.operation.job()).release(), Math::max);
        for (int place = sorted.size() - 1; place >= 0; place--)
            tails[nodes.indexOf(sorted.get(place))] = sorted.get(place).followers.stream()
                    .mapToLong(next -> network.timeOf(next) + tails[nodes.indexOf(next)])
                    .max()
                    .orElse(0);
    }
}
