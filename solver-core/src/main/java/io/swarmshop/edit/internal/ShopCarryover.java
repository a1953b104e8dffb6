package io.swarmshop.edit.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.edit.Edits;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Fix;
import io.swarmshop.parameter.Settings;
import io.swarmshop.problem.cell.FlowCell;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives each operation of an edited shop the turn that it had in a schedule from before. */
final class ShopCarryover {
    private static final int LAST = Integer.MAX_VALUE;

    /** {@code former} is the operation as the schedule had it, or null for a new one. */
    private record Turn(
            Operation operation, int rank, @Nullable Operation former) {}

    private final Shop shop;
    private final Schedule schedule;
    private final Set<Operation> putOff;
    private final int[] jobWas;
    private final int[] machineWas;
    private final List<Operation> byTime;

    /** By job and machine of the schedule: the places in {@link #byTime} of the visits that are not yet matched. */
    private final Map<List<Integer>, ArrayDeque<Integer>> visits = new HashMap<>();

    ShopCarryover(Shop shop, Schedule schedule, Set<Operation> putOff, int[] jobWas, int[] machineWas) {
        this.putOff = putOff;
        this.shop = shop;
        this.schedule = schedule;
        this.jobWas = jobWas;
        this.machineWas = machineWas;
        byTime = schedule.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end))
                .toList();
        for (int place = 0; place < byTime.size(); place++) {
            Operation visit = byTime.get(place);
            visits.computeIfAbsent(List.of(visit.job(), visit.machine()), any -> new ArrayDeque<>())
                    .add(place);
        }
    }

    Carryover result() {
        List<List<Turn>> routes =
                IntStream.range(0, shop.jobCount()).mapToObj(this::turnsOf).toList();
        if (Edits.hasOneOrder(shop)) return inOneOrder(routes);
        List<Turn> turns = routes.stream().flatMap(List::stream).toList();
        try {
            Optional<String> loss = turns.stream()
                    .filter(turn -> turn.former() != null
                            && turn.former().unit() != turn.operation().unit())
                    .findFirst()
                    .map(turn -> shop.jobNames().get(turn.operation().job()) + " is on a machine that is gone");
            return new Carryover(Optional.of(timed(turns)), loss);
        } catch (InputException cycle) {
            List<Turn> untangled =
                    routes.stream().flatMap(route -> alongRoute(route).stream()).toList();
            return new Carryover(Optional.of(timedOrDecoded(untangled)), Optional.of(cycle.getMessage()));
        }
    }

    /** In a real shop even these turns may not work out. The decoder then keeps as much of their order as it can. */
    private Schedule timedOrDecoded(List<Turn> turns) {
        try {
            return timed(turns);
        } catch (InputException impossible) {
            Decoder decoder = shop.decoder(shop.objectives().subList(0, 1), Settings.NONE);
            return decoder.schedule(decoder.encode(new Schedule(turns.stream()
                    .map(turn -> Operation.plain(
                            turn.operation().job(),
                            turn.operation().step(),
                            turn.operation().machine(),
                            turn.rank(),
                            turn.rank()))
                    .toList())));
        }
    }

    /** A new operation of a job that was there goes right after the step before it, or else right before the job. */
    private List<Turn> turnsOf(int job) {
        List<Job.Step> route = shop.jobs().get(job).route();
        List<Turn> turns = new ArrayList<>();
        for (int step = 0; step < route.size(); step++) {
            if (!shop.visits(job, step)) continue;
            // Of a choice of machines, the one that the job went to next.
            Optional<Fix> fix = shop.workshop().fixOf(job, step);
            Job.Step option = Collections.min(
                    shop.options(job, step).stream()
                            .filter(each -> fix.isEmpty() || fix.get().machine() == each.machine())
                            .toList(),
                    Comparator.<Job.Step>comparingInt(each -> Objects.requireNonNullElse(
                                    visitsOf(job, each).peek(), LAST))
                            .thenComparingLong(Job.Step::time));
            int machine = option.machine();
            Integer place = visitsOf(job, option).poll();
            Operation former = place == null ? null : byTime.get(place);
            int unit = (former == null ? job : former.unit()) % shop.units(machine);
            turns.add(new Turn(
                    Operation.plain(job, step, machine, 0, option.time()).onUnit(unit),
                    fix.map(this::rankOf).orElse(place == null ? LAST : place),
                    former));
        }
        int rank = turns.stream().mapToInt(Turn::rank).min().orElse(LAST);
        for (int index = 0; index < turns.size(); index++) {
            Turn turn = turns.get(index);
            if (turn.former() == null && !isFixed(turn)) turns.set(index, new Turn(turn.operation(), rank, null));
            else rank = turn.rank();
        }
        return turns;
    }

    private boolean isFixed(Turn turn) {
        return shop.workshop().isFixed(turn.operation());
    }

    /** A fixed step takes its turn where its time says. */
    private int rankOf(Fix fix) {
        return (int)
                byTime.stream().takeWhile(each -> each.start() < fix.start()).count();
    }

    private ArrayDeque<Integer> visitsOf(int job, Job.Step option) {
        return visits.getOrDefault(List.of(jobWas[job], machineWas[option.machine()]), new ArrayDeque<>());
    }

    /** With no step ranked ahead of the one before it, nobody can wait in a cycle. */
    private static List<Turn> alongRoute(List<Turn> route) {
        List<Turn> turns = new ArrayList<>();
        int rank = 0;
        for (Turn turn : route) {
            rank = Math.max(rank, turn.rank());
            turns.add(new Turn(turn.operation(), rank, turn.former()));
        }
        return turns;
    }

    private Carryover inOneOrder(List<List<Turn>> routes) {
        List<Integer> asBefore =
                Arrays.stream(Carryover.jobOrder(schedule, jobWas)).boxed().toList();
        List<Integer> jobs = shop instanceof FlowCell cell
                ? asBefore.stream()
                        .collect(Collectors.groupingBy(cell::family, LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .toList()
                : asBefore;
        Schedule retimed =
                inTurn(jobs.stream().flatMap(job -> routes.get(job).stream()).toList());
        return withoutNew(jobs).equals(withoutNew(asBefore))
                ? Carryover.whole(retimed)
                : new Carryover(Optional.of(retimed), Optional.of("its order would split a family"));
    }

    private List<Integer> withoutNew(List<Integer> jobs) {
        return jobs.stream().filter(job -> jobWas[job] != Matching.NEW).toList();
    }

    private Schedule timed(List<Turn> turns) {
        return inTurn(turns.stream()
                .sorted(Comparator.comparingInt(Turn::rank).thenComparing(turn -> !isFixed(turn)))
                .toList());
    }

    private Schedule inTurn(List<Turn> turns) {
        Map<Operation, Long> notBefore = new HashMap<>();
        for (Turn turn : turns) {
            if (turn.former() != null && putOff.contains(turn.former()))
                notBefore.put(turn.operation(), turn.former().start());
        }
        return Edits.earliest(
                shop, turns.stream().map(Turn::operation).toList(), operation -> notBefore.getOrDefault(operation, 0L));
    }
}
