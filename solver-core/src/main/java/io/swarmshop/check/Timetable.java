package io.swarmshop.check;

import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A schedule as the rules look at it: by job and by machine, with the user's names. */
final class Timetable {
    static final Comparator<Operation> BY_TIME =
            Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end);
    final Shop shop;
    final List<Operation> operations;
    private final Map<Integer, List<Operation>> byJob;
    private final Map<Integer, List<Operation>> byMachine;

    Timetable(Shop shop, Schedule schedule) {
        this.shop = shop;
        operations = schedule.operations();
        byJob = operations.stream()
                .sorted(Comparator.comparingInt(Operation::step))
                .collect(Collectors.groupingBy(Operation::job));
        byMachine = operations.stream().sorted(BY_TIME).collect(Collectors.groupingBy(Operation::machine));
    }
    /** In the order of the job's route. */
    List<Operation> ofJob(int job) {
        return byJob.getOrDefault(job, List.of());
    }
    /** In the order of time. */
    List<Operation> onMachine(int machine) {
        return byMachine.getOrDefault(machine, List.of());
    }

    Job job(Operation operation) {
        return shop.jobs().get(operation.job());
    }

    String machineName(Operation operation) {
        return shop.machineNames().get(operation.machine());
    }
    /** Such as "Rye on Bake". */
    String name(Operation operation) {
        return job(operation).name() + " on " + machineName(operation);
    }
}
