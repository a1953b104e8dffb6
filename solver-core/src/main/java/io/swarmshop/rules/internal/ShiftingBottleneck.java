package io.swarmshop.rules.internal;

import io.swarmshop.common.Ticks;
import io.swarmshop.edit.Edits;
import io.swarmshop.explain.internal.Working;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Schedule;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The shifting bottleneck procedure of Adams, Balas and Zawack (1988). It shortens the makespan or, if that is the
 * objective, the largest lateness.
 */
public final class ShiftingBottleneck {
    private static final int MOST_ROUNDS = 6;

    @SuppressWarnings("ArrayRecordComponent") // Compared only with itself.
    private record Solved(int machine, int[] order, long value) {}

    private final Desk desk;
    private final PartialGraph graph;
    private final Map<Integer, int[]> orders = new LinkedHashMap<>();

    /** Tails are not negative, so lateness is counted from the latest due date. */
    private final long origin;

    private final String measure;

    private ShiftingBottleneck(Desk desk) {
        this.desk = desk;
        boolean lateness =
                desk.objective() == Objective.MAX_LATENESS && !desk.instance().isAlwaysZero(desk.objective());
        long last = lateness
                ? desk.shop().jobs().stream()
                        .filter(Job::hasDueDate)
                        .mapToLong(Job::due)
                        .max()
                        .orElseThrow()
                : 0;
        long never = desk.shop().jobs().stream().allMatch(Job::hasDueDate)
                ? last
                : last + desk.shop().horizon();
        origin = lateness ? never : 0;
        measure = lateness ? "largest lateness" : "makespan";
        graph = new PartialGraph(
                desk.shop(),
                desk.shop().jobs().stream()
                        .mapToLong(job -> Math.max(0, origin - job.due()))
                        .toArray());
    }

    public static boolean suits(Instance instance) {
        return instance.problem() == Problem.JOB_SHOP;
    }

    public static Schedule apply(Desk desk) {
        return new ShiftingBottleneck(desk).schedule();
    }

    private Schedule schedule() {
        Set<Integer> open =
                graph.operations.stream().map(Operation::machine).collect(Collectors.toCollection(TreeSet::new));
        while (!open.isEmpty()) {
            List<Solved> all = open.stream().map(this::solveAlone).toList();
            Solved bottleneck = Collections.max(all, Comparator.comparingLong(Solved::value));
            show(all, bottleneck);
            open.remove(bottleneck.machine());
            orders.put(bottleneck.machine(), bottleneck.order());
            Set<Integer> sequenced = Set.copyOf(orders.keySet());
            desk.working().placed(operation -> sequenced.contains(operation.machine()));
            desk.working().sequenced(this::inTurn);
            if (orders.size() > 1) reorderEach();
            desk.working().sequenced(this::inTurn);
        }
        graph.fix(orders.values());
        return Edits.earliest(
                desk.shop(),
                Arrays.stream(graph.sorted).mapToObj(graph.operations::get).toList());
    }

    /** Frees each machine in turn and solves it again, for as long as that helps. */
    private void reorderEach() {
        long before = lengthWith(orders.values());
        long length = before;
        for (long round = 0, last = Long.MAX_VALUE; round < MOST_ROUNDS && length < last; round++) {
            last = length;
            for (int machine : List.copyOf(orders.keySet())) {
                int[] former = Objects.requireNonNull(orders.remove(machine));
                orders.put(machine, solveAlone(machine).order());
                long now = lengthWith(orders.values());
                if (now > length) orders.put(machine, former);
                else length = now;
            }
        }
        long after = length;
        desk.working()
                .add(() -> new Working.Step(
                        "Each machine that has an order is freed in turn and solved again. The " + measure
                                + (after < before ? " falls from " + shown(before) + " to " : " stays at ")
                                + shown(after) + ".",
                        List.of("Machine", "order"),
                        orders.entrySet().stream()
                                .map(entry -> List.of(nameOf(entry.getKey()), jobsOf(entry.getValue())))
                                .toList(),
                        Set.of()));
    }

    private long lengthWith(Collection<int[]> fixed) {
        graph.fix(fixed);
        return graph.length();
    }

    /** Carlier's order may overlook a path between two of the operations. Schrage's never does, so it stands in then. */
    private Solved solveAlone(int machine) {
        desk.checkpoint().run();
        graph.fix(orders.values());
        int[] own = Arrays.stream(graph.sorted)
                .filter(each -> graph.operations.get(each).machine() == machine)
                .toArray();
        Carlier problem = new Carlier(
                Arrays.stream(own).mapToLong(each -> graph.heads[each]).toArray(),
                Arrays.stream(own).mapToLong(graph::time).toArray(),
                Arrays.stream(own).mapToLong(each -> graph.tails[each]).toArray());
        Supplier<Solved> current = () -> new Solved(
                machine, Arrays.stream(problem.order()).map(place -> own[place]).toArray(), problem.value());
        Solved safe = current.get();
        problem.solve();
        Solved best = current.get();
        return graph.fix(Stream.concat(orders.values().stream(), Stream.of(best.order()))
                        .toList())
                ? best
                : safe;
    }

    private void show(List<Solved> all, Solved bottleneck) {
        desk.working()
                .add(() -> new Working.Step(
                        "Each machine without an order is solved alone, as if the others had no limit. "
                                + nameOf(bottleneck.machine()) + " forces the greatest " + measure
                                + ", so it is the bottleneck.",
                        List.of("Machine", measure, "best order"),
                        all.stream()
                                .map(each -> List.of(nameOf(each.machine()), shown(each.value()), jobsOf(each.order())))
                                .toList(),
                        all.indexOf(bottleneck)));
        desk.working().add(() -> {
            graph.fix(orders.values());
            return new Working.Step(
                    nameOf(bottleneck.machine())
                            + " keeps this order. A head is the earliest start, and a tail the time that must follow"
                            + (origin > 0 ? ", less the due date." : "."),
                    List.of("Job", "head", "p", "tail"),
                    Arrays.stream(bottleneck.order())
                            .mapToObj(each -> List.of(
                                    jobsOf(each),
                                    Ticks.format(graph.heads[each]),
                                    Ticks.format(graph.time(each)),
                                    shown(graph.tails[each])))
                            .toList(),
                    Set.of());
        });
    }

    private String shown(long value) {
        return Ticks.format(value - origin);
    }

    private String nameOf(int machine) {
        return desk.instance().machineNames().get(machine);
    }

    private String jobsOf(int... operations) {
        return Working.listed(
                desk.instance(),
                Arrays.stream(operations).map(each -> graph.operations.get(each).job()));
    }

    private List<Operation> inTurn() {
        return orders.values().stream()
                .flatMapToInt(Arrays::stream)
                .mapToObj(graph.operations::get)
                .toList();
    }
}
