package io.swarmshop.edit;

import static java.util.Objects.requireNonNull;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.common.internal.Infeasible;
import io.swarmshop.edit.internal.ScheduleGraph;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.cell.FlowCell;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes moves on a schedule of any problem. The result is feasible and retimed, or the move is refused with its reason. */
public final class Edits {
    private Edits() {}

    public static Schedule apply(Instance instance, Schedule schedule, Move move) {
        if (move instanceof Move.OfFamily family) return moveFamily((FlowCell) instance, schedule, family);
        Move.OfOperation held = move instanceof Move.OfJob job
                ? new Move.OfOperation(job.held(), laneOf(instance, job.held()), job.centre())
                : (Move.OfOperation) move;
        if (instance instanceof CrossDock terminal) return moveTruck(terminal, schedule, held);
        if (instance instanceof Shop shop && shop.workshop().isFixed(held.operation()))
            throw Infeasible.because("the step is locked");
        List<Operation> sequence = shifted(instance, schedule, held, move instanceof Move.OfJob);
        if (!hasOneOrder(instance)) return new Network((Shop) instance, sequence).earliest();
        return inOrder(
                instance,
                sequence.stream()
                        .filter(operation ->
                                operation.machine() == held.operation().machine())
                        .map(Operation::job)
                        .toList());
    }

    /** The move that takes an operation past its neighbour on its machine: -1 for the one before, 1 for the one after. */
    public static Optional<Move.OfOperation> pastNeighbour(
            Instance instance, Schedule schedule, Operation operation, int direction) {
        List<Operation> queue = byTime(schedule).stream()
                .filter(other -> other.machine() == operation.machine() && other.unit() == operation.unit())
                .toList();
        int place = queue.indexOf(operation) + direction;
        if (place < 0 || place >= queue.size() || !queue.contains(operation)) return Optional.empty();
        return Optional.of(new Move.OfOperation(
                operation, laneOf(instance, operation), queue.get(place).centre() + direction));
    }

    /** The move that takes a job's family past the one before it, for -1, or after it, for 1. */
    public static Optional<Move> pastNeighbouringFamily(FlowCell cell, Schedule schedule, int job, int direction) {
        Map<Integer, Long> centres = familyCentres(cell, schedule);
        List<Integer> families = List.copyOf(centres.keySet());
        int place = families.indexOf(cell.family(job)) + direction;
        if (place < 0 || place >= families.size()) return Optional.empty();
        return Optional.of(
                new Move.OfFamily(cell.family(job), requireNonNull(centres.get(families.get(place))) + direction));
    }

    /** A feasible schedule from a file, with the setups and the blocking that files leave out. Its times stay. */
    public static Schedule completed(Instance instance, Schedule schedule) {
        return instance instanceof Shop shop ? new Network(shop, byTime(schedule)).asTimed() : schedule;
    }

    /** See {@link Move.OfOperation#lane}. */
    public static int laneOf(Instance instance, Operation operation) {
        return instance instanceof CrossDock || instance instanceof FlexibleJobShop
                ? operation.machine()
                : operation.unit();
    }

    /** Whether all machines take the jobs in one order, so that an operation cannot move without its job. */
    public static boolean hasOneOrder(Instance instance) {
        return Traits.of(instance).answer() == Traits.Answer.ONE_ORDER;
    }

    /** The schedule that gives the jobs this priority. Each must be there once. */
    public static Schedule inOrder(Instance instance, List<Integer> jobs) {
        if (instance instanceof FlowCell cell) requireWholeFamilies(cell, jobs);
        int[] rank = new int[jobs.size()];
        for (int place = 0; place < rank.length; place++) rank[jobs.get(place)] = place;
        Decoder decoder = instance.decoder(instance.objectives().subList(0, 1), Settings.NONE);
        return decoder.schedule(IntStream.range(0, decoder.size())
                .boxed()
                .sorted(Comparator.comparingInt(gene -> rank[decoder.jobOf(gene)]))
                .mapToInt(gene -> gene)
                .toArray());
    }

    /** Operations of length zero that tie stay as they are listed. */
    static List<Operation> byTime(Schedule schedule) {
        return schedule.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end))
                .toList();
    }

    /** All operations by their centres, after the move has shifted some. */
    private static List<Operation> shifted(
            Instance instance, Schedule schedule, Move.OfOperation move, boolean wholeJob) {
        Operation held = move.operation();
        long shift = move.centre() - held.centre();
        Predicate<Operation> moves = operation -> wholeJob ? operation.job() == held.job() : operation.equals(held);
        return byTime(schedule).stream()
                .sorted(Comparator.comparingLong(operation -> operation.centre() + (moves.test(operation) ? shift : 0)))
                .map(operation -> operation.equals(held) ? inLane(instance, held, move.lane()) : operation)
                .toList();
    }

    private static Operation inLane(Instance instance, Operation held, int lane) {
        if (!(instance instanceof FlexibleJobShop shop)) return held.onUnit(lane);
        long time = shop.timeOn(held.job(), held.step(), lane)
                .orElseThrow(() -> new InputException(shop.machineNames().get(lane) + " cannot do step "
                        + (held.step() + 1) + " of " + shop.jobNames().get(held.job())));
        return Operation.plain(held.job(), held.step(), lane, 0, time);
    }

    private static Schedule moveFamily(FlowCell cell, Schedule schedule, Move.OfFamily move) {
        Map<Integer, Long> centres = familyCentres(cell, schedule);
        centres.put(move.family(), move.centre());
        List<Integer> families = centres.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
        return inOrder(
                cell,
                schedule.jobsByStart().stream()
                        .sorted(Comparator.comparingInt(job -> families.indexOf(cell.family(job))))
                        .toList());
    }

    /** In the families' order. */
    private static Map<Integer, Long> familyCentres(FlowCell cell, Schedule schedule) {
        return byTime(schedule).stream()
                .filter(operation -> operation.machine() == 0)
                .collect(Collectors.groupingBy(
                        operation -> cell.family(operation.job()),
                        LinkedHashMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                jobs -> (jobs.get(0).start()
                                                + jobs.get(jobs.size() - 1).end())
                                        / 2)));
    }

    private static void requireWholeFamilies(FlowCell cell, List<Integer> jobs) {
        Set<Integer> begun = new HashSet<>();
        int current = -1;
        for (int job : jobs) {
            int family = cell.family(job);
            if (family != current && !begun.add(family))
                throw Infeasible.because("that would split the family "
                        + cell.familyNames().get(family) + "; a job moves within its family, and a family as a whole");
            current = family;
        }
    }

    private static Schedule moveTruck(CrossDock terminal, Schedule schedule, Move.OfOperation move) {
        Operation moved = move.operation();
        int[] docks = new int[terminal.trucks().size()];
        Arrays.fill(docks, CrossDock.REFUSED);
        for (Operation stay : schedule.operations()) {
            docks[stay.job()] = stay.machine();
            if (stay.job() != moved.job()
                    && stay.machine() == move.lane()
                    && stay.start() < moved.end()
                    && moved.start() < stay.end()) {
                throw new InputException(terminal.trucks().get(stay.job()).name() + " is at "
                        + terminal.docks().get(stay.machine()).name() + " from " + Ticks.format(stay.start()) + " to "
                        + Ticks.format(stay.end()) + ", and the trucks' times are fixed");
            }
        }
        docks[moved.job()] = move.lane();
        return terminal.schedule(docks);
    }

    /** Starts every operation as early as it can, with each machine taking its own as they are listed. */
    public static Schedule earliest(Shop shop, List<Operation> sequence) {
        return new Network(shop, sequence).earliest();
    }

    /** The same, but no operation starts before the time that is given for it. */
    public static Schedule earliest(Shop shop, List<Operation> sequence, ToLongFunction<Operation> notBefore) {
        return new Network(shop, sequence).earliest(notBefore);
    }

    /** The operations that start later than they could with the same orders, as in a plan that waits on purpose. */
    public static Set<Operation> putOff(Shop shop, Schedule schedule) {
        return new Network(shop, byTime(schedule)).putOff();
    }

    /**
     * The graph of a job shop's schedule.
     *
     * @hidden It serves SwarmShop's own views, and may change.
     */
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know this tag.
    public static ScheduleGraph graphOf(Shop shop, Schedule schedule) {
        return GraphOfNetwork.of(shop, byTime(schedule));
    }

    /**
     * The same with each machine taking its operations as they are listed. A machine with none listed has no order yet.
     *
     * @hidden It serves SwarmShop's own views, and may change.
     */
    @SuppressWarnings("InvalidBlockTag") // Error Prone does not know this tag.
    public static ScheduleGraph graphOf(Shop shop, List<Operation> ordered) {
        return GraphOfNetwork.of(shop, ordered);
    }
}
