package io.swarmshop.model.internal;

import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ties a shop's time 0 to a local date and time. Every day has 24 hours. */
public record Clock(LocalDateTime start, Unit unit) {
    public enum Unit {
        SECOND(1),
        MINUTE(60),
        HOUR(3_600),
        DAY(86_400);

        private final long seconds;

        Unit(long seconds) {
            this.seconds = seconds;
        }

        public long seconds() {
            return seconds;
        }

        public static Unit byId(String id) {
            return Ids.find("unit", id.toLowerCase(Locale.ROOT).replaceFirst("s$", ""), List.of(values()), Ids::of);
        }
    }

    private static final Pattern MOMENT =
            Pattern.compile("(\\d{4})-(\\d\\d?)-(\\d\\d?)(?:[T ]+(\\d\\d?):(\\d\\d)(?::(\\d\\d))?)?");
    private static final int FIRST_YEAR = 1901;
    private static final long MOST_SECONDS = 86_400L * 365 * 7_000;

    /** A date such as 2027-03-01, with or without a time of day. */
    public static LocalDateTime parse(String text) {
        Matcher parts = MOMENT.matcher(text.strip());
        if (!parts.matches())
            throw new InputException("expected a date such as 2027-03-01 06:00, not \"" + text + "\"");
        IntUnaryOperator part = group -> parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
        if (part.applyAsInt(1) < FIRST_YEAR) throw new InputException(text + " is before the year " + FIRST_YEAR);
        try {
            return LocalDateTime.of(
                    part.applyAsInt(1),
                    part.applyAsInt(2),
                    part.applyAsInt(3),
                    part.applyAsInt(4),
                    part.applyAsInt(5),
                    part.applyAsInt(6));
        } catch (DateTimeException impossible) {
            throw new InputException("there is no such date or time as " + text, impossible);
        }
    }

    public static LocalDate parseDay(String text) {
        if (!MOMENT.matcher(text.strip()).matches())
            throw new InputException("expected a date such as 2027-03-08, not \"" + text + "\"");
        LocalDateTime moment = parse(text);
        if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT))
            throw new InputException("expected a whole day, not " + text);
        return moment.toLocalDate();
    }

    /** Such as 2027-03-01 06:00, which {@link #parse} reads. */
    public static String write(LocalDateTime moment) {
        return moment.toString().replace('T', ' ');
    }

    /** To the nearest tick. */
    public long ticksAt(LocalDateTime moment) {
        return BigDecimal.valueOf(ChronoUnit.SECONDS.between(start, moment) * Ticks.PER_UNIT)
                .divide(BigDecimal.valueOf(unit.seconds), 0, RoundingMode.HALF_EVEN)
                .longValue();
    }

    public long ticksOf(Duration length) {
        return ticksAt(start.plus(length));
    }

    /** To the nearest second, or the nearest minute if that is the same tick. */
    public LocalDateTime timeAt(long ticks) {
        LocalDateTime exact = start.plusSeconds(Math.max(-MOST_SECONDS, Math.min(MOST_SECONDS, secondsOf(ticks))));
        LocalDateTime rounded = exact.plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
        return ticksAt(rounded) == ticks ? rounded : exact;
    }

    public long secondsOf(long ticks) {
        return Math.round((double) ticks * (double) unit.seconds / Ticks.PER_UNIT);
    }
}
