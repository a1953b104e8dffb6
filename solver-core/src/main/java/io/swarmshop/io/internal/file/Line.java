package io.swarmshop.io.internal.file;

import io.swarmshop.common.InputException;
import io.swarmshop.common.Ticks;
import java.math.BigDecimal;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of a text file that is neither blank nor a comment, with its number from 1. */
public record Line(int number, String text) {
    private static final Pattern WORD = Pattern.compile("[^\\s\\h]+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})");
    private static final Pattern NUMBER_FIRST = Pattern.compile("[\\s\\h]*+[+-]?\\.?\\d");
    private static final int LONGEST_QUOTE = 30;

    public boolean startsWithNumber() {
        return NUMBER_FIRST.matcher(text).lookingAt();
    }

    public boolean isAllNumbers() {
        return words().allMatch(NUMBER.asMatchPredicate());
    }

    public int width() {
        return (int) WORD.matcher(text).results().count();
    }
    /** The line's numbers, none of them negative, in ticks. */
    public long[] ticks() {
        return words().mapToLong(this::ticks).toArray();
    }
    /** The number at this index, which must be whole and at least 1. */
    public long count(int index, String things) {
        String word = words().skip(index).findFirst().orElse("");
        if (!word.matches("0*[1-9]\\d{0,17}"))
            throw fault("expected the number of " + things + ", not " + quoted(word));
        return Long.parseLong(word);
    }

    public InputException fault(String cause) {
        return new InputException("line " + number + ": " + cause);
    }

    /** Runs a step that knows nothing of lines, and blames this one for its faults. */
    public <T> T placing(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw fault(e.getMessage());
        }
    }

    public Stream<String> words() {
        return WORD.matcher(text).results().map(MatchResult::group);
    }

    public long ticks(String word) {
        if (!NUMBER.matcher(word).matches()) throw fault(quoted(word) + " is not a number");
        BigDecimal value = new BigDecimal(word);
        if (value.signum() < 0) throw fault(word + " is negative");
        return placing(() -> Ticks.of(value));
    }

    private static String quoted(String word) {
        return "\"" + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word) + "\"";
    }
}
