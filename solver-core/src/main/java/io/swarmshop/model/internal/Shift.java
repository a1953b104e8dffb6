package io.swarmshop.model.internal;

import io.swarmshop.common.InputException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A weekly window of work. One that ends at or before its start ends the next day. */
public record Shift(Set<DayOfWeek> days, LocalTime from, LocalTime to) {
    public static final Set<DayOfWeek> WEEKDAYS = Set.copyOf(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));

    public Shift {
        if (days.isEmpty()) throw new InputException("a shift needs at least one day, or it has no working time");
        days = Collections.unmodifiableSet(EnumSet.copyOf(days));
    }

    /** "Mon", "monday" and the like. */
    public static DayOfWeek dayOf(String text) {
        return Stream.of(DayOfWeek.values())
                .filter(day -> text.length() >= 3 && day.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "there is no day \"" + text + "\"; choose from Mon, Tue, Wed, Thu, Fri, Sat, Sun"));
    }

    /** "Mon Wed", "Mon, Wed" or "Mon-Fri". */
    public static Set<DayOfWeek> daysOf(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : text.strip().replaceAll("\\s*(-|–| to )\\s*", "-").split("[\\s,;]+", -1)) {
            String[] ends = part.split("-", 2);
            DayOfWeek last = dayOf(ends[ends.length - 1]);
            for (DayOfWeek day = dayOf(ends[0]); day != last; day = day.plus(1)) days.add(day);
            days.add(last);
        }
        return days;
    }

    public static String nameOf(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    /** "06:00" or "6:00". 24:00 is the end of the day. */
    public static LocalTime timeOf(String text) {
        Matcher parts = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)|24:00").matcher(text.strip());
        if (!parts.matches()) throw new InputException("expected a time of day such as 06:00, not \"" + text + "\"");
        return parts.group(1) == null
                ? LocalTime.MIDNIGHT
                : LocalTime.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }

    /** Its window if it begins on this date, whatever the weekday. */
    public Window on(LocalDate date, Clock clock) {
        return new Window(
                clock.ticksAt(date.atTime(from)),
                clock.ticksAt(date.plusDays(to.isAfter(from) ? 0 : 1).atTime(to)));
    }
}
