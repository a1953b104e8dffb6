package io.swarmshop.parameter.internal;

import io.swarmshop.parameter.Parameter;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Maps a parameter to a slider's 0 to 1. A wide range is logarithmic, and a drag lands on short numbers. */
public record SliderScale(Parameter parameter) {
    private static final double WIDE_RANGE = 150;

    public double positionOf(double value) {
        return (stretch(value) - stretch(min())) / (stretch(max()) - stretch(min()));
    }

    public double valueAt(double position) {
        double stretched = stretch(min()) + position * (stretch(max()) - stretch(min()));
        double exact = isLogarithmic() ? Math.exp(stretched) - offset() : stretched;
        return Math.max(min(), Math.min(max(), shorten(exact)));
    }

    /** The next value that an arrow key reaches: the nearest one that differs. */
    public double nudge(double value, int direction) {
        for (double position = positionOf(value);
                position >= -0.01 && position <= 1.01;
                position += direction * 0.002) {
            double next = valueAt(position);
            if ((next - value) * direction > 0) return next;
        }
        return value;
    }

    private double shorten(double exact) {
        BigDecimal value = BigDecimal.valueOf(exact);
        int decimals = isLogarithmic()
                ? value.scale() - value.precision() + 2
                : 2 - (int) Math.floor(Math.log10(max() - min()) + 0.3);
        if (parameter.kind() == Parameter.Kind.WHOLE) decimals = Math.min(0, decimals);
        return value.setScale(decimals, RoundingMode.HALF_UP).doubleValue();
    }

    private boolean isLogarithmic() {
        return min() >= 0 && min() + offset() > 0 && max() / (min() + offset()) > WIDE_RANGE;
    }

    /** Lets a wide range of whole numbers start at zero. */
    private double offset() {
        return min() == 0 && parameter.kind() == Parameter.Kind.WHOLE ? 1 : 0;
    }

    private double stretch(double value) {
        return isLogarithmic() ? Math.log(value + offset()) : value;
    }

    private double min() {
        return parameter.range().min();
    }

    private double max() {
        return parameter.range().max();
    }
}
