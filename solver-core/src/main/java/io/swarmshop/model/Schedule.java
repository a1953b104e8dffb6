package io.swarmshop.model;

import java.util.List;

/** A timetable for any problem. The operations of one machine are listed in the order in which it runs them. */
public record Schedule(List<Operation> operations) {
    public Schedule {
        operations = List.copyOf(operations);
    }

    /** When the last operation ends. */
    public long end() {
        return operations.stream().mapToLong(Operation::end).max().orElse(0);
    }
}
