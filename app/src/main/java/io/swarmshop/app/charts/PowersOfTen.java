package io.swarmshop.app.charts;

import java.text.DecimalFormat;
import java.text.FieldPosition;

/** Writes a logarithmic axis's ticks as 100, 1 or 10⁻³. */
final class PowersOfTen extends DecimalFormat {
    private static final long serialVersionUID = 1;

    PowersOfTen() {
        // With the usual pattern, the JDK takes a shortcut past the method below.
        setGroupingUsed(false);
    }

    @Override
    @SuppressWarnings("JdkObsolete") // The signature is the JDK's.
    public StringBuffer format(double number, StringBuffer into, FieldPosition position) {
        long power = Math.round(Math.log10(number));
        if (Math.abs(power) <= 2) return into.append(ChartStyle.plain(Math.pow(10, (double) power)));
        into.append("10");
        String.valueOf(power)
                .chars()
                .forEach(digit -> into.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
        return into;
    }
}
