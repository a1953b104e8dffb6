package io.swarmshop.check;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.Clock;
import io.swarmshop.model.internal.Shift;
import io.swarmshop.model.internal.Window;
import io.swarmshop.model.internal.WorkCalendar;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** A machine's working time, listed day by day. It is the slow and plain way, kept apart from the timers'. */
final class Hours {
    private static final long MOST_DAYS = 200_000;

    private Hours() {}

    /** The pieces of the time between two moments in which the machine can work. */
    static List<Window> between(Shop shop, int machine, long from, long to) {
        WorkCalendar calendar = shop.workshop().calendar();
        List<Window> open = calendar.shiftsOf(machine).isEmpty()
                ? List.of(new Window(from, to))
                : shifts(calendar, machine, from, to);
        List<Window> breaks = shop.breaks(machine).spans().stream()
                .filter(span -> span.to() > from && span.from() < to)
                .map(span -> new Window(span.from(), span.to()))
                .toList();
        return Window.merged(open.stream().flatMap(window -> window.within(from, to).without(breaks).stream()));
    }

    static long sum(Shop shop, int machine, long from, long to) {
        return between(shop, machine, from, to).stream()
                .mapToLong(Window::length)
                .sum();
    }

    private static List<Window> shifts(WorkCalendar calendar, int machine, long from, long to) {
        Clock clock = calendar.clock().orElseThrow();
        LocalDate last = clock.timeAt(to).toLocalDate().plusDays(1);
        LocalDate day = clock.timeAt(from).toLocalDate().minusDays(1);
        if (ChronoUnit.DAYS.between(day, last) > MOST_DAYS)
            throw new InputException("the schedule spans too many years to be checked");
        List<Window> windows = new ArrayList<>();
        for (; !day.isAfter(last); day = day.plusDays(1)) {
            for (Shift shift : calendar.shiftsOf(machine)) {
                if (shift.days().contains(day.getDayOfWeek())
                        && !calendar.holidays().contains(day)) windows.add(shift.on(day, clock));
            }
        }
        return windows;
    }
}
