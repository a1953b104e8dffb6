package io.swarmshop.app.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and messages as the window writes them, the same in every locale. */
public final class Words {
    private Words() {}

    /** A message with a capital and a full stop. */
    public static String sentence(String message) {
        return capitalised(message) + (message.isEmpty() || message.matches("(?s).*[.?!]") ? "" : ".");
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Three figures: 950, 12,300, 1.25 million. */
    public static String roughly(double count) {
        BigDecimal rounded = BigDecimal.valueOf(count).round(new MathContext(3));
        return count < 1e6
                ? grouped(rounded.longValue())
                : rounded.movePointLeft(6).stripTrailingZeros().toPlainString() + " million";
    }

    /** Keeps each number on one line with the word or sign after it. */
    public static String unbroken(String text) {
        return text.replaceAll("(?<=[0-9]) ", "\u00a0");
    }
}
