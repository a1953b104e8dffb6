package io.swarmshop.check;

import io.swarmshop.model.Job;
import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.TimeText;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A schedule as the rules look at it: by job and by machine, with the user's names. */
final class Timetable {
    static final Comparator<Operation> BY_TIME =
            Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end);
    final Shop shop;
    final TimeText text;
    final List<Operation> operations;
    private final Map<Integer, List<Operation>> byJob;
    private final Map<List<Integer>, List<Operation>> byUnit;

    Timetable(Shop shop, Schedule schedule) {
        this.shop = shop;
        text = TimeText.of(shop);
        operations = schedule.operations();
        byJob = operations.stream()
                .sorted(Comparator.comparingInt(Operation::step))
                .collect(Collectors.groupingBy(Operation::job));
        byUnit = operations.stream()
                .sorted(BY_TIME)
                .collect(Collectors.groupingBy(
                        operation -> List.of(operation.machine(), operation.unit()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }
    /** In the order of the job's route. */
    List<Operation> ofJob(int job) {
        return byJob.getOrDefault(job, List.of());
    }
    /** What each machine in use runs, in the order of time. */
    Collection<List<Operation>> queues() {
        return byUnit.values();
    }

    /** The setup that the instance asks for at this place of a queue, whatever the schedule claims. */
    long setup(List<Operation> queue, int place) {
        return shop.setup(
                queue.get(place).machine(),
                place == 0 ? -1 : queue.get(place - 1).job(),
                queue.get(place).job());
    }

    /** When the job is released and those that it waits for are done, or when it is done with the steps before this one. */
    long arrival(Operation operation) {
        return ofJob(operation.job()).stream()
                .filter(other -> other.step() < operation.step())
                .mapToLong(Operation::end)
                .max()
                .orElseGet(() -> shop.workshop().after(operation.job()).stream()
                        .mapToLong(this::finish)
                        .reduce(job(operation).release(), Math::max));
    }

    long finish(int job) {
        return ofJob(job).stream().mapToLong(Operation::end).max().orElse(0);
    }

    /** The work that the instance asks for. */
    long time(Operation operation) {
        return shop.timeOn(operation.job(), operation.step(), operation.machine())
                .orElse(operation.length());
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

    String starts(Operation operation) {
        return name(operation) + " starts at " + text.moment(operation.start());
    }
}
