package io.swarmshop.model.internal;

import io.swarmshop.common.Ticks;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A function's values as the whole numbers that a search compares. Up to 10⁹ they are billionths. Beyond that the scale is
 * logarithmic, so every finite value has a place, and keeps its order.
 */
public final class FunctionValues {
    /** Where there is no finite value. It is worse than any other. */
    public static final long UNDEFINED = 4_700_000_000_000_000_000L;

    public static final double FINEST = 1e-9;
    private static final int DECIMALS = 9;
    private static final double PER_UNIT = 1e9;
    private static final double LINEAR_END = 1e9;
    private static final double KNEE = LINEAR_END * PER_UNIT;
    private static final double PER_FACTOR_E = 4e15;
    private static final MathContext SHOWN = new MathContext(5);

    private FunctionValues() {}

    public static long of(double value) {
        if (!(Math.abs(value) < Double.MAX_VALUE)) return UNDEFINED;
        double size = Math.abs(value);
        return Math.round(Math.copySign(
                size <= LINEAR_END ? size * PER_UNIT : KNEE + PER_FACTOR_E * StrictMath.log(size / LINEAR_END), value));
    }

    public static double toDouble(double value) {
        double size = Math.abs(value);
        return size <= KNEE
                ? value / PER_UNIT
                : Math.copySign(
                        Math.min(Double.MAX_VALUE, LINEAR_END * StrictMath.exp((size - KNEE) / PER_FACTOR_E)), value);
    }

    public static BigDecimal toDecimal(long value) {
        return Math.abs((double) value) <= KNEE
                ? Ticks.toDecimal(value, DECIMALS)
                : BigDecimal.valueOf(toDouble((double) value));
    }

    /** To five figures. */
    public static String format(long value) {
        if (value == UNDEFINED) return "undefined";
        BigDecimal rounded = toDecimal(value).round(SHOWN).stripTrailingZeros();
        return Math.abs((double) value) <= KNEE ? rounded.toPlainString() : rounded.toString();
    }
}
