package io.swarmshop.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A timetable for any problem. The operations of one machine are listed in the order in which it runs them.
 *
 * @param transfers the shipments that a cross-dock carries out; empty for any other problem
 * @param point the answer to a function, which has no operations
 */
public record Schedule(List<Operation> operations, List<Transfer> transfers, Optional<Point> point) {
    /** The shipment from one truck to another. */
    public record Transfer(int from, int to) {}

    public Schedule {
        operations = List.copyOf(operations);
        transfers = List.copyOf(transfers);
    }

    public Schedule(List<Operation> operations, List<Transfer> transfers) {
        this(operations, transfers, Optional.empty());
    }

    public static Schedule at(Point point) {
        return new Schedule(List.of(), List.of(), Optional.of(point));
    }

    public Schedule(List<Operation> operations) {
        this(operations, List.of());
    }

    /** When the last operation ends. */
    public long end() {
        return operations.stream().mapToLong(Operation::end).max().orElse(0);
    }

    /** The jobs in the order in which they first start. */
    public List<Integer> jobsByStart() {
        return operations.stream()
                .sorted(Comparator.comparingLong(Operation::start))
                .map(Operation::job)
                .distinct()
                .toList();
    }
}
