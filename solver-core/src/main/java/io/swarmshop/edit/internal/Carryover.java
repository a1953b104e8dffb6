package io.swarmshop.edit.internal;

import io.swarmshop.check.Checker;
import io.swarmshop.common.Ranks;
import io.swarmshop.edit.Edits;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Traits;
import io.swarmshop.problem.crossdock.CrossDock;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A schedule taken over to an edited instance, and retimed. New jobs go last, and a start that was put off is not brought forward.
 *
 * @param schedule empty if the two instances have no job in common
 * @param loss what could not stay as it was among the things that both have; empty if all could
 */
public record Carryover(Optional<Schedule> schedule, Optional<String> loss) {
    public static Carryover of(Instance before, Schedule schedule, Instance after) {
        if (!Traits.of(after).isScheduled())
            return Checker.faults(after, schedule).isEmpty()
                    ? whole(schedule)
                    : new Carryover(Optional.empty(), Optional.of("it lies outside the square"));
        int[] jobWas = Matching.of(before.jobNames(), after.jobNames());
        int[] machineWas = Matching.of(before.machineNames(), after.machineNames());
        if (before.problem() != after.problem() || Arrays.stream(jobWas).allMatch(job -> job == Matching.NEW))
            return new Carryover(Optional.empty(), Optional.of("none of its jobs is left"));
        if (after instanceof CrossDock terminal) return ofTrucks(terminal, schedule, jobWas, machineWas);
        if (after instanceof SetupCoordination plant) return whole(plant.schedule(jobOrder(schedule, jobWas)));
        return new ShopCarryover((Shop) after, schedule, Edits.putOff((Shop) before, schedule), jobWas, machineWas)
                .result();
    }

    static Carryover whole(Schedule schedule) {
        return new Carryover(Optional.of(schedule), Optional.empty());
    }

    /** The edited instance's jobs, in the order in which the schedule starts them. */
    static int[] jobOrder(Schedule schedule, int[] jobWas) {
        // Jobs that take no time on the first machine start together, and only the list tells them apart.
        int[] places = Ranks.of(schedule.operations().stream()
                .filter(operation -> operation.machine() == 0)
                .mapToInt(Operation::job)
                .toArray());
        return Ranks.ascending(jobWas.length, job -> jobWas[job] == Matching.NEW ? places.length : places[jobWas[job]]);
    }

    /** Trucks keep their docks while those are free. The others take the first that is, and new ones choose last. */
    private static Carryover ofTrucks(CrossDock terminal, Schedule schedule, int[] truckWas, int[] dockWas) {
        Map<Integer, Integer> formerDocks =
                schedule.operations().stream().collect(Collectors.toMap(Operation::job, Operation::machine));
        int[] docks = new int[truckWas.length];
        Arrays.fill(docks, CrossDock.REFUSED);
        List<Integer> displaced = new ArrayList<>();
        for (int truck = 0; truck < docks.length; truck++) {
            Integer former = formerDocks.get(truckWas[truck]);
            if (former != null && !dock(terminal, docks, truck, dock -> dockWas[dock] == former)) displaced.add(truck);
        }
        displaced.forEach(truck -> dock(terminal, docks, truck, any -> true));
        for (int truck = 0; truck < docks.length; truck++) {
            if (truckWas[truck] == Matching.NEW) dock(terminal, docks, truck, any -> true);
        }
        return new Carryover(
                Optional.of(terminal.schedule(docks)),
                displaced.stream().findFirst().map(truck -> terminal.jobNames().get(truck) + " cannot keep its dock"));
    }

    private static boolean dock(CrossDock terminal, int[] docks, int truck, IntPredicate wanted) {
        CrossDock.Truck own = terminal.trucks().get(truck);
        Set<Integer> taken = new HashSet<>();
        for (int other = 0; other < docks.length; other++) {
            CrossDock.Truck rival = terminal.trucks().get(other);
            if (rival.arrival() < own.departure() && own.arrival() < rival.departure()) taken.add(docks[other]);
        }
        docks[truck] = IntStream.range(0, terminal.docks().size())
                .filter(wanted)
                .filter(dock -> !taken.contains(dock))
                .findFirst()
                .orElse(CrossDock.REFUSED);
        return docks[truck] != CrossDock.REFUSED;
    }
}
