package io.swarmshop.problem.function;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Problem;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.Locale;

/** A shallow bowl with bell-shaped valleys at random places, of which one is usually the deepest. */
public final class FunctionGenerator implements Generator {
    private static final Parameter VALLEYS = Parameter.whole("valleys", "Valleys", 1, 20, 8)
            .withHelp("More valleys give a search more places in which to be trapped.");
    private static final Parameter WIDTH =
            Parameter.number("width", "Width", 0.2, 3, 1).withHelp("Wider valleys are easier to find.");

    @Override
    public Problem problem() {
        return Problem.FUNCTION;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(VALLEYS, WIDTH);
    }

    @Override
    public TypedFunction generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        StringBuilder formula = new StringBuilder("(x^2+y^2)/20");
        for (int valley = 0; valley < settings.whole(VALLEYS); valley++) {
            double width = settings.number(WIDTH) * dice.uniform(0.6, 1.4);
            formula.append(String.format(
                    Locale.ROOT,
                    " - %.1f*exp(-((x%+.1f)^2+(y%+.1f)^2)/%.2f)",
                    dice.uniform(2, 8),
                    dice.uniform(-4, 4),
                    dice.uniform(-4, 4),
                    width * width));
        }
        return new TypedFunction("valleys-" + settings.whole(VALLEYS) + "-seed" + seed, formula.toString(), -5, 5);
    }
}
