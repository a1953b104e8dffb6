package io.swarmshop.model.internal;

import io.swarmshop.model.Breaks;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * When one machine can work: its weekly shifts, less holidays and breaks. No question costs more for lying further ahead.
 * It never changes, so threads may share it.
 */
public final class WorkingTime {
    /** The start of what fits no shift. */
    public static final long NEVER = Long.MAX_VALUE / 8;

    public static final WorkingTime ALWAYS = of(WorkCalendar.NONE, List.of(), Breaks.NONE);

    private final WeeklyPattern pattern;
    private final Breaks breaks;
    private final boolean pauses;
    private final boolean hasOnlyBreaks;
    private final long longestStretch;

    /** What holidays and breaks take out, counted in the pattern's work: where each gap begins, and ends. */
    private final long[] gapFroms;

    private final long[] gapTos;

    /** By gap: the work that is really done before it. */
    private final long[] workBefore;

    private WorkingTime(WeeklyPattern pattern, Stream<Window> off, Breaks breaks, boolean pauses) {
        this.pattern = pattern;
        this.breaks = breaks;
        this.pauses = pauses;
        hasOnlyBreaks = pattern == WeeklyPattern.ALWAYS && !pauses;
        longestStretch = pattern.longestWindow();
        List<Window> gaps = Window.merged(
                off.map(each -> new Window(pattern.workUntil(Math.max(0, each.from())), pattern.workUntil(each.to()))));
        gapFroms = gaps.stream().mapToLong(Window::from).toArray();
        gapTos = gaps.stream().mapToLong(Window::to).toArray();
        workBefore = new long[gaps.size()];
        for (int gap = 0; gap < workBefore.length; gap++)
            workBefore[gap] = gapFroms[gap] - (gap == 0 ? 0 : gapTos[gap - 1] - workBefore[gap - 1]);
    }

    public static WorkingTime of(WorkCalendar calendar, List<Shift> shifts, Breaks breaks) {
        Stream<Window> off = breaks.spans().stream().map(span -> new Window(span.from(), span.to()));
        if (shifts.isEmpty()) return new WorkingTime(WeeklyPattern.ALWAYS, off, breaks, calendar.pause());
        Clock clock = calendar.clock().orElseThrow();
        // A night shift from the eve of a holiday runs on into it.
        Stream<Window> holidays = calendar.holidays().stream().flatMap(holiday -> {
            List<Window> kept = Window.merged(Stream.of(holiday.minusDays(1), holiday.plusDays(1))
                    .filter(day -> !calendar.holidays().contains(day))
                    .flatMap(day -> WeeklyPattern.windowsOn(day, shifts, clock)));
            return WeeklyPattern.windowsOn(holiday, shifts, clock).flatMap(window -> window.without(kept).stream());
        });
        return new WorkingTime(WeeklyPattern.of(shifts, clock), Stream.concat(off, holidays), breaks, calendar.pause());
    }

    /** The first start of an operation from {@code ready} on, whose setup begins no sooner than {@code setupFrom}. */
    public long start(long setupFrom, long ready, long setup, long time) {
        long wanted = Math.max(ready, setupFrom + setup);
        if (hasOnlyBreaks) return breaks.earliestStart(wanted, setup, time);
        if (pauses) return momentAfter(Math.max(workUntil(setupFrom) + setup, workUntil(ready)));
        if (!canHold(setup + time)) return NEVER;
        long begin = resume(wanted - setup);
        while (begin + setup + time > stretchEnd(begin)) begin = resume(stretchEnd(begin));
        return begin + setup;
    }

    public long end(long start, long time) {
        return pauses && time > 0 ? momentAfter(workUntil(start) + time - 1) + 1 : start + time;
    }

    /** When a setup must begin to be done by the start. */
    public long setupBegin(long start, long setup) {
        return pauses && setup > 0 ? momentAfter(workUntil(start) - setup) : start - setup;
    }

    /** The last start that ends by then. There must be one. */
    public long latestStart(long end, long setup, long time) {
        if (hasOnlyBreaks) return breaks.latestStart(end - time, setup, time);
        if (setup + time == 0) return end;
        if (pauses) return time == 0 ? end : momentAfter(workUntil(end) - time);
        long work = workUntil(end) - setup - time;
        // Where it would straddle time off, it must end as that begins.
        while (work > 0 && stretchEnd(momentAfter(work)) - momentAfter(work) < setup + time)
            work = workUntil(stretchEnd(momentAfter(work))) - setup - time;
        return momentAfter(work) + setup;
    }

    /** Whether so much work can be done in one go, week after week. */
    public boolean canHold(long work) {
        return pauses || work <= longestStretch;
    }

    public long longestStretch() {
        return longestStretch;
    }

    /** The working time from 0 until then. */
    public long workUntil(long time) {
        long regular = pattern.workUntil(time);
        int gap = WeeklyPattern.floor(gapFroms, regular);
        return gap < 0 ? regular : workBefore[gap] + Math.max(0, regular - gapTos[gap]);
    }

    /** The working moment that has so much work before it. */
    public long momentAfter(long work) {
        int gap = WeeklyPattern.floor(workBefore, work);
        return pattern.momentAfter(gap < 0 ? work : gapTos[gap] + work - workBefore[gap]);
    }

    public long workBetween(long from, long to) {
        return workUntil(to) - workUntil(from);
    }

    /** The first working moment from this one on. */
    public long resume(long time) {
        return momentAfter(workUntil(time));
    }

    /** The working pieces of the time between two moments. */
    public Stream<Window> stretches(long from, long to) {
        return LongStream.iterate(resume(from), begin -> begin < to, begin -> resume(Math.min(to, stretchEnd(begin))))
                .mapToObj(begin -> new Window(begin, Math.min(to, stretchEnd(begin))));
    }

    /** After this moment every week is like the next. */
    public long regularFrom() {
        return gapTos.length == 0 ? 0 : pattern.momentAfter(gapTos[gapTos.length - 1]);
    }

    /** Every moment at which a shift begins or ends is a sum of these. */
    public LongStream edges() {
        return LongStream.concat(pattern.edges(), LongStream.concat(Arrays.stream(gapFroms), Arrays.stream(gapTos)));
    }

    /** The longest that so much work can take in regular weeks, from being ready to being done. */
    public double longestWait(long work) {
        if (pattern.isAlways()) return (double) work;
        return (double) pattern.period * (pauses ? Math.ceil((double) work / (double) pattern.workAPeriod) + 1 : 1)
                + (double) work;
    }

    private long stretchEnd(long moment) {
        int next = WeeklyPattern.floor(gapFroms, pattern.workUntil(moment)) + 1;
        long close = pattern.closeAfter(moment);
        return next == gapFroms.length ? close : Math.min(close, pattern.momentAfter(gapFroms[next] - 1) + 1);
    }
}
