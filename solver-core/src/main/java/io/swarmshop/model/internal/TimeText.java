package io.swarmshop.model.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Shop;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The one place where an instance's times become text: plain numbers or, with a clock, days and hours. */
public record TimeText(Optional<Clock> clock) {
    public static final TimeText PLAIN = new TimeText(Optional.empty());

    private static final DateTimeFormatter WEEKDAY = DateTimeFormatter.ofPattern("EEE", Locale.ENGLISH);
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
    private static final Pattern DAY_AND_TIME =
            Pattern.compile("(\\p{L}{3,9})(?: +(\\d\\d?) +(\\p{L}{3})\\p{L}*)? +(\\d\\d?:\\d\\d)");
    private static final int WEEK = 7;
    private static final int YEAR = 366;

    public static TimeText of(Instance instance) {
        return instance instanceof Shop shop ? new TimeText(shop.workshop().clock()) : PLAIN;
    }

    /** "Wed 08:55" in the first seven days, and "Wed 10 Mar 08:55" outside them. */
    public String moment(long ticks) {
        if (clock.isEmpty()) return Ticks.format(ticks);
        LocalDate date = shown(ticks).toLocalDate();
        long days = ChronoUnit.DAYS.between(clock.get().start().toLocalDate(), date);
        return (days >= 0 && days < WEEK ? WEEKDAY : DAY).format(date) + " " + timeOfDay(ticks);
    }

    /** The same, always with its date. */
    public String dated(long ticks) {
        return clock.isEmpty() ? Ticks.format(ticks) : day(ticks) + " " + timeOfDay(ticks);
    }

    /** "Wed 3 Mar". It needs a clock. */
    public String day(long ticks) {
        return DAY.format(shown(ticks));
    }

    /** "08:55". It needs a clock. */
    public String timeOfDay(long ticks) {
        return shown(ticks).toLocalTime().toString();
    }

    /** "2 d 1 h 30 min", where a day is 24 hours. */
    public String length(long ticks) {
        return length(ticks, true);
    }

    /** "49 h 30 min", since a day of work is seldom 24 hours. */
    public String work(long ticks) {
        return length(ticks, false);
    }

    /** For files: the date if that gives the same tick back, and otherwise the number. */
    public String exact(long ticks) {
        return clock.filter(own -> own.ticksAt(own.timeAt(ticks)) == ticks
                        && own.timeAt(ticks).getYear() / 1000 == 2)
                .map(own -> Clock.write(own.timeAt(ticks)))
                .orElseGet(() -> Ticks.format(ticks));
    }

    /** A number in the instance's unit or, with a clock, what {@link #exact} or {@link #moment} writes. */
    public long parse(String typed) {
        return parse(typed, 0);
    }

    /** The same, where a bare weekday is the first such from the day of another moment on. */
    public long parse(String typed, long from) {
        String text = typed.strip();
        if (text.matches("-?\\d{1,15}(\\.\\d{1,9})?")) return Ticks.of(new BigDecimal(text));
        Clock own = clock.orElseThrow(
                () -> new InputException("expected a number, not \"" + text + "\"; the instance has no clock"));
        Matcher named = DAY_AND_TIME.matcher(text);
        if (!named.matches()) return own.ticksAt(Clock.parse(text));
        DayOfWeek weekday = Shift.dayOf(named.group(1));
        LocalDate first = own.timeAt(from).toLocalDate();
        String wanted = named.group(2) == null ? "" : " " + Integer.parseInt(named.group(2)) + " " + named.group(3);
        LocalDate date = Stream.concat(
                        first.datesUntil(first.plusDays(YEAR)),
                        first.minusDays(YEAR).datesUntil(first))
                .filter(each -> each.getDayOfWeek() == weekday
                        && DAY.format(each).toLowerCase(Locale.ROOT).endsWith(wanted.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no " + text + " within a year of the start"));
        return own.ticksAt(Clock.parse(date + " " + named.group(4)));
    }

    private String length(long ticks, boolean inDays) {
        if (clock.isEmpty()) return Ticks.format(ticks);
        long seconds = Math.abs(clock.get().secondsOf(ticks));
        Duration length = Duration.ofSeconds(
                clock.get().unit() == Clock.Unit.SECOND || seconds < 60 ? seconds : (seconds + 30) / 60 * 60);
        String text = Stream.of(
                        inDays ? length.toDays() + " d" : "0",
                        (inDays ? length.toHoursPart() : length.toHours()) + " h",
                        length.toMinutesPart() + " min",
                        length.toSecondsPart() + " s")
                .filter(part -> !part.startsWith("0"))
                .collect(Collectors.joining(" "));
        return text.isEmpty() ? "0" : (ticks < 0 ? "−" : "") + text;
    }

    private LocalDateTime shown(long ticks) {
        Clock own = clock.orElseThrow();
        return own.unit() == Clock.Unit.SECOND
                ? own.timeAt(ticks)
                : own.timeAt(ticks).plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
    }
}
