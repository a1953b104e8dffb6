package io.swarmshop.run;

import io.swarmshop.common.InputException;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * When a run ends: at the first limit reached.
 *
 * @param stagnation steps in a row without a better schedule
 * @param target a value of the first objective that is good enough, such as a proven bound; a front ignores it
 */
public record Limits(long steps, long evaluations, Duration time, long stagnation, long target) {
    public static final long UNLIMITED = Long.MAX_VALUE;
    /** What the solvers get unless told otherwise. */
    public static final Duration SOLVER_TIME = Duration.ofSeconds(10);

    public static final Limits NONE =
            new Limits(UNLIMITED, UNLIMITED, Duration.ofNanos(UNLIMITED), UNLIMITED, Long.MIN_VALUE);

    private static final Pattern TIME = Pattern.compile("(\\d{1,9}(?:[.,]\\d{1,9})?|[.,]\\d{1,9}) ?(ms|s|m|min|h|)");

    public Limits {
        if (steps < 0) throw new InputException("the number of steps cannot be negative");
        if (evaluations < 1) throw new InputException("the number of evaluations must be at least 1");
        if (time.isNegative() || time.isZero()) throw new InputException("the time limit must be above zero");
        if (stagnation < 1) throw new InputException("the stagnation limit must be at least 1 step");
    }

    public static Duration parseTime(String text) {
        Matcher time = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!time.matches())
            throw new InputException("the time must be such as 500ms, 10s or 2m, not \"" + text + "\"");
        TimeUnit unit =
                switch (time.group(2)) {
                    case "ms" -> TimeUnit.MILLISECONDS;
                    case "m", "min" -> TimeUnit.MINUTES;
                    case "h" -> TimeUnit.HOURS;
                    default -> TimeUnit.SECONDS;
                };
        return Duration.ofMillis((long)
                Math.ceil(Double.parseDouble(time.group(1).replace(',', '.')) * (double) unit.toMillis(1) - 1e-6));
    }

    public Limits withSteps(long count) {
        return new Limits(count, evaluations, time, stagnation, target);
    }

    public Limits withEvaluations(long count) {
        return new Limits(steps, count, time, stagnation, target);
    }

    public Limits withTime(Duration searchTime) {
        return new Limits(steps, evaluations, searchTime, stagnation, target);
    }

    public Limits withStagnation(long idleSteps) {
        return new Limits(steps, evaluations, time, idleSteps, target);
    }

    public Limits withTarget(long value) {
        return new Limits(steps, evaluations, time, stagnation, value);
    }
}
