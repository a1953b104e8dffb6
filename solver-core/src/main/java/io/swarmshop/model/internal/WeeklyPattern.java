package io.swarmshop.model.internal;

import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Shifts that repeat for ever. It maps between the time and the work that they allow up to then. */
final class WeeklyPattern {
    static final WeeklyPattern ALWAYS = new WeeklyPattern(1, List.of(new Window(0, 1)));

    final long period;
    final long workAPeriod;
    private final long[] opens;
    private final long[] closes;
    private final long[] workBefore;

    private WeeklyPattern(long period, List<Window> windows) {
        this.period = period;
        opens = windows.stream().mapToLong(Window::from).toArray();
        closes = windows.stream().mapToLong(Window::to).toArray();
        workBefore = new long[opens.length];
        for (int next = 1; next < opens.length; next++)
            workBefore[next] = workBefore[next - 1] + windows.get(next - 1).length();
        workAPeriod = windows.stream().mapToLong(Window::length).sum();
    }

    static WeeklyPattern of(List<Shift> shifts, Clock clock) {
        long week = clock.ticksOf(Duration.ofDays(7));
        LocalDate first = clock.start().toLocalDate();
        List<Window> windows = Window.merged(first.minusDays(1)
                .datesUntil(first.plusDays(8))
                .flatMap(date -> windowsOn(date, shifts, clock))
                .map(each -> each.within(0, week)));
        if (windows.isEmpty())
            throw new InputException("the shifts leave no working time in the unit " + Ids.of(clock.unit()));
        return new WeeklyPattern(week, windows);
    }

    /** Those that begin on the date. */
    static Stream<Window> windowsOn(LocalDate date, List<Shift> shifts, Clock clock) {
        return shifts.stream()
                .filter(shift -> shift.days().contains(date.getDayOfWeek()))
                .map(shift -> shift.on(date, clock));
    }

    /** The index of the last number that is not above the value, or -1. */
    static int floor(long[] rising, long value) {
        int found = Arrays.binarySearch(rising, value);
        return found >= 0 ? found : -found - 2;
    }

    boolean isAlways() {
        return workAPeriod == period;
    }

    long workUntil(long time) {
        if (isAlways()) return time;
        long rest = Math.floorMod(time, period);
        int window = floor(opens, rest);
        return Math.floorDiv(time, period) * workAPeriod
                + (window < 0 ? 0 : workBefore[window] + Math.min(rest, closes[window]) - opens[window]);
    }

    /** The working moment that has so much work before it. */
    long momentAfter(long work) {
        if (isAlways()) return work;
        long rest = Math.floorMod(work, workAPeriod);
        int window = floor(workBefore, rest);
        return Math.floorDiv(work, workAPeriod) * period + opens[window] + rest - workBefore[window];
    }

    /** When the window of a working moment closes. */
    long closeAfter(long moment) {
        if (isAlways()) return Long.MAX_VALUE;
        long rest = Math.floorMod(moment, period);
        long close = closes[floor(opens, rest)];
        return moment - rest + close + (close == period && opens[0] == 0 ? closes[0] : 0);
    }

    long longestWindow() {
        return isAlways()
                ? Long.MAX_VALUE
                : Arrays.stream(opens)
                        .map(open -> closeAfter(open) - open)
                        .max()
                        .orElseThrow();
    }

    LongStream edges() {
        return isAlways()
                ? LongStream.empty()
                : LongStream.concat(
                        LongStream.of(period), LongStream.concat(Arrays.stream(opens), Arrays.stream(closes)));
    }
}
