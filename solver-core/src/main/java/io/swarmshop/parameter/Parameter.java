package io.swarmshop.parameter;

import io.swarmshop.common.Ids;
import io.swarmshop.common.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * One adjustable value of an algorithm, a decoder or a generator. Sliders, {@code --set}, validation and saved files
 * all derive from this one declaration.
 *
 * <p>Every value is held as a double: a switch is 0 or 1, and a choice is its index.
 *
 * @param symbol the paper's symbol, or empty
 * @param help one plain sentence on what raising it does
 * @param live whether it can change in the middle of a run
 * @param rare whether the window folds it away
 */
public record Parameter(
        String id,
        String label,
        Range range,
        double defaultValue,
        String symbol,
        String help,
        boolean live,
        boolean rare) {

    public enum Kind {
        NUMBER,
        WHOLE,
        SWITCH,
        CHOICE
    }

    /** The values allowed. Only a choice has {@code choices}. */
    public record Range(Kind kind, double min, double max, List<String> choices) {}

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,]\\d{3})+");

    public static Parameter number(String id, String label, double min, double max, double defaultValue) {
        return of(id, label, new Range(Kind.NUMBER, min, max, List.of()), defaultValue);
    }

    public static Parameter whole(String id, String label, int min, int max, int defaultValue) {
        return of(id, label, new Range(Kind.WHOLE, min, max, List.of()), defaultValue);
    }

    public static Parameter toggle(String id, String label, boolean defaultValue) {
        return of(id, label, new Range(Kind.SWITCH, 0, 1, List.of()), defaultValue ? 1 : 0);
    }

    /** A choice among the constants of the default's enum, in their order. */
    @SuppressWarnings("EnumOrdinal") // The index never leaves memory: files and commands use the id.
    public static Parameter choice(String id, String label, Enum<?> defaultValue) {
        List<String> choices = Arrays.stream(defaultValue.getDeclaringClass().getEnumConstants())
                .map(Ids::of)
                .toList();
        return of(id, label, new Range(Kind.CHOICE, 0, choices.size() - 1, choices), defaultValue.ordinal());
    }

    private static Parameter of(String id, String label, Range range, double defaultValue) {
        return new Parameter(id, label, range, defaultValue, "", "", true, false);
    }

    public Parameter withSymbol(String newSymbol) {
        return new Parameter(id, label, range, defaultValue, newSymbol, help, live, rare);
    }

    public Parameter withHelp(String sentence) {
        return new Parameter(id, label, range, defaultValue, symbol, sentence, live, rare);
    }

    public Parameter withDefault(double value) {
        return new Parameter(id, label, range, value, symbol, help, live, rare);
    }

    public Parameter needingRestart() {
        return new Parameter(id, label, range, defaultValue, symbol, help, false, rare);
    }

    public Parameter foldedAway() {
        return new Parameter(id, label, range, defaultValue, symbol, help, live, true);
    }

    public Parameter unfolded() {
        return new Parameter(id, label, range, defaultValue, symbol, help, live, false);
    }

    public Kind kind() {
        return range.kind();
    }

    /** Reads a value as people type it, with a decimal point or comma, and checks it. */
    public double parse(String text) {
        String typed = text.strip().toLowerCase(Locale.ROOT);
        double value =
                switch (kind()) {
                    case NUMBER -> decimal(typed);
                    case WHOLE -> decimal(GROUPED.matcher(typed).matches() ? typed.replaceAll("[.,]", "") : typed);
                    case CHOICE -> range.choices().indexOf(typed);
                    case SWITCH ->
                        switch (typed) {
                            case "true", "on", "yes", "1" -> 1;
                            case "false", "off", "no", "0" -> 0;
                            default -> Double.NaN;
                        };
                };
        if (!allows(value)) throw refusal(text);
        return value;
    }

    /** The form that {@link #parse} reads back, the same in every locale. */
    public String format(double value) {
        return switch (kind()) {
            case NUMBER, WHOLE -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
            case SWITCH -> value == 0 ? "off" : "on";
            case CHOICE -> range.choices().get((int) value);
        };
    }

    /** The allowed values in words, such as "a number from 0 to 1". */
    public String allowedValues() {
        return switch (kind()) {
            case NUMBER -> "a number from " + format(range.min()) + " to " + format(range.max());
            case WHOLE -> "a whole number from " + format(range.min()) + " to " + format(range.max());
            case SWITCH -> "on or off";
            case CHOICE -> "one of " + String.join(", ", range.choices());
        };
    }

    boolean allows(double value) {
        return value >= range.min() && value <= range.max() && (kind() == Kind.NUMBER || value == Math.rint(value));
    }

    InputException refusal(String given) {
        return new InputException(id + " must be " + allowedValues() + ", not \"" + given + "\"");
    }

    private static double decimal(String typed) {
        return DECIMAL.matcher(typed).matches() ? Double.parseDouble(typed.replace(',', '.')) : Double.NaN;
    }
}
