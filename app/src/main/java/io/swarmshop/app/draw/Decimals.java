package io.swarmshop.app.draw;

import io.swarmshop.explain.Note;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** An algorithm's numbers as they are written in a sum. */
public final class Decimals {
    private Decimals() {}

    public static String plain(double value) {
        return String.format(Locale.ROOT, "%.3f", value)
                .replaceFirst("^-(?=0\\.000$)", "")
                .replace('-', '−');
    }

    public static String signed(double value) {
        String plain = plain(value);
        return plain.startsWith("−") ? plain : "+" + plain;
    }

    /** In brackets if it is negative. */
    public static String operand(double value) {
        String plain = plain(value);
        return plain.startsWith("−") ? "(" + plain + ")" : plain;
    }

    /** Three figures, for a number of any size. */
    public static String brief(double value) {
        if (value != 0 && !(Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6))
            return String.format(Locale.ROOT, "%.1e", value).replace('-', '−');
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString()
                .replace('-', '−');
    }

    public static String percent(double share) {
        return share > 0 && share < 0.0005 ? "< 0.1 %" : String.format(Locale.ROOT, "%.1f %%", 100 * share);
    }

    /** "The draw 0.372 is below c₁ = 0.4". */
    public static String of(Note.Toss toss) {
        return "The draw " + plain(toss.draw()) + (toss.won() ? " is below " : " is not below ")
                + toss.parameter().symbol() + " = " + brief(toss.probability());
    }
}
