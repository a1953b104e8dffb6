package io.swarmshop.common;

import java.math.BigDecimal;

/** Times, weights and costs are whole numbers of thousandths, so that sums of three decimals are exact. */
public final class Ticks {
    public static final int DECIMALS = 3;
    public static final long PER_UNIT = 1000;

    private static final BigDecimal LARGEST = BigDecimal.TEN.pow(12);

    private Ticks() {}

    public static long of(long units) {
        return Math.multiplyExact(units, PER_UNIT);
    }

    /** Converts exactly, or refuses a number that is too large or too fine. */
    public static long of(BigDecimal units) {
        if (units.abs().compareTo(LARGEST) > 0) {
            throw new InputException(units + " is too large; the limit is 10^12");
        }
        if (units.stripTrailingZeros().scale() > DECIMALS) {
            throw new InputException(units + " has more than three decimals");
        }
        return units.movePointRight(DECIMALS).longValueExact();
    }

    public static BigDecimal toDecimal(long ticks) {
        return toDecimal(ticks, DECIMALS);
    }

    /** The shortest plain form of a fixed-point number: 2500 with three decimals is 2.5. */
    public static BigDecimal toDecimal(long value, int decimals) {
        BigDecimal shortest = BigDecimal.valueOf(value, decimals).stripTrailingZeros();
        return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
    }

    public static String format(long ticks) {
        return toDecimal(ticks).toPlainString();
    }
}
