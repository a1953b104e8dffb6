package io.swarmshop.tuning.internal;

import io.swarmshop.common.Dice;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.internal.SliderScale;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Draws settings on the sliders' own scales, so that a wide range is not all large values. */
public record Sampler(List<Parameter> parameters, Dice dice) {
    public Setting anywhere() {
        return settingOf(this::uniform);
    }

    /**
     * @param spread the standard deviation of a number, as a share of its slider
     * @param loyalty the chance that a switch or a choice is not drawn anew
     */
    Setting near(Setting parent, double spread, double loyalty) {
        return settingOf(each -> {
            if (!isNumeric(each)) return dice.chance(loyalty) ? parent.valueOf(each) : uniform(each);
            SliderScale scale = new SliderScale(each);
            double position;
            do position = scale.positionOf(parent.valueOf(each)) + spread * normal();
            while (position < -0.05 || position > 1.05);
            // The margin lets a draw land on the very end of the range.
            return scale.valueAt(Math.max(0, Math.min(1, position)));
        });
    }

    private double uniform(Parameter parameter) {
        return isNumeric(parameter)
                ? new SliderScale(parameter).valueAt(dice.uniform())
                : dice.below((int) parameter.range().max() + 1);
    }

    private double normal() {
        return StrictMath.sqrt(-2 * StrictMath.log(1 - dice.uniform())) * StrictMath.cos(2 * Math.PI * dice.uniform());
    }

    private Setting settingOf(ToDoubleFunction<Parameter> draw) {
        Map<String, String> values = new LinkedHashMap<>();
        parameters.forEach(each -> values.put(each.id(), each.format(draw.applyAsDouble(each))));
        return new Setting(values);
    }

    private static boolean isNumeric(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.NUMBER || parameter.kind() == Parameter.Kind.WHOLE;
    }
}
