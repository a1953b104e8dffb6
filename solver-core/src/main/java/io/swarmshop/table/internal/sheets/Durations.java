package io.swarmshop.table.internal.sheets;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lengths of time that carry their own unit: 1:30, 30 min, 1h 15m or 6h00. */
public final class Durations {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9})[:h](\\d\\d)(?::(\\d\\d(?:[.,]\\d{1,9})?))?");
    private static final Pattern PART = Pattern.compile("\\G\\h*(\\d{1,9}(?:[.,]\\d{1,2})?)\\h*(\\p{L}{1,8})\\.?");
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

    private Durations() {}

    static boolean isOne(String text) {
        if (text.length() < 2
                || !Character.isDigit(text.charAt(0))
                || (text.indexOf(':') < 0 && text.chars().noneMatch(Character::isLetter))) return false;
        return CLOCK.matcher(text).matches() || inWords(text).isPresent();
    }

    /** The cell must hold one. Its column says whether 1:30 is hours or minutes. */
    public static BigDecimal secondsIn(Cell cell) {
        Matcher clock = CLOCK.matcher(cell.text());
        if (!clock.matches()) return inWords(cell.text()).orElseThrow();
        List<BigDecimal> parts = Stream.of(clock.group(1), clock.group(2), clock.group(3))
                .filter(Objects::nonNull)
                .map(Durations::numberOf)
                .toList();
        if (parts.stream().skip(1).anyMatch(part -> part.compareTo(SIXTY) >= 0))
            throw cell.fault(cell.quoted() + " is no duration; write 1:30 for an hour and a half");
        BigDecimal sum = parts.stream().reduce(BigDecimal.ZERO, (earlier, part) -> earlier.multiply(SIXTY)
                .add(part));
        return parts.size() > 2 || cell.measure().form() == Measure.Form.MINUTES ? sum : sum.multiply(SIXTY);
    }

    /** A lone "5m" could be metres, and "2D" a name. */
    private static Optional<BigDecimal> inWords(String text) {
        BigDecimal seconds = BigDecimal.ZERO;
        int end = 0;
        for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
            String word = end > 0 && part.group(2).equals("m") ? "min" : part.group(2);
            Optional<Measure> unit =
                    Measure.parse(word).filter(measure -> measure.hasUnit() && !word.matches("\\p{Lu}"));
            if (unit.isEmpty()) return Optional.empty();
            seconds = seconds.add(numberOf(part.group(1))
                    .multiply(BigDecimal.valueOf(unit.get().seconds())));
        }
        return end == text.length() ? Optional.of(seconds) : Optional.empty();
    }

    private static BigDecimal numberOf(String text) {
        return new BigDecimal(text.replace(',', '.'));
    }
}
