package io.swarmshop.model.internal;

import io.swarmshop.common.InputException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * When a real shop works.
 *
 * @param shifts the shop's; without any, machines work round the clock
 * @param ownShifts by machine: those that replace the shop's
 * @param pause whether work stops outside working time and resumes
 */
public record WorkCalendar(
        Optional<Clock> clock,
        List<Shift> shifts,
        Map<Integer, List<Shift>> ownShifts,
        Set<LocalDate> holidays,
        boolean pause) {
    public static final WorkCalendar NONE = new WorkCalendar(Optional.empty(), List.of(), Map.of(), Set.of(), false);

    public WorkCalendar {
        shifts = List.copyOf(shifts);
        ownShifts = Collections.unmodifiableMap(new TreeMap<>(ownShifts));
        holidays = Collections.unmodifiableSet(new TreeSet<>(holidays));
        if (clock.isEmpty() && !(shifts.isEmpty() && ownShifts.isEmpty() && holidays.isEmpty()))
            throw new InputException(
                    "shifts and holidays need a clock: the date and time at which the plan starts, and the unit of its times");
    }

    public List<Shift> shiftsOf(int machine) {
        return ownShifts.getOrDefault(machine, shifts);
    }

    public boolean hasShifts() {
        return !shifts.isEmpty() || !ownShifts.isEmpty();
    }
}
