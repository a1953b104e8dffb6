package io.swarmshop.problem.setups;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Setups;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Random two-stage plants as in Liao (2010, part I, section 4), after Naso, Turchiano and Meloni (2006). */
public final class SetupCoordinationGenerator implements Generator {
    private static final Parameter CUTS = Parameter.whole("cuts", "Cuts", 1, 100, 10)
            .withSymbol("|A₁|")
            .withHelp("More levels at the first stage mean more and longer setups there.");
    private static final Parameter COLOURS = Parameter.whole("colours", "Colours", 1, 100, 10)
            .withSymbol("|A₂|")
            .withHelp("More levels at the second stage mean more and longer setups there.");
    private static final Parameter DENSITY = Parameter.number("density", "Density", 0.01, 1, 0.3)
            .withHelp("Higher makes a batch of more of the pairs of cut and colour.");

    @Override
    public Problem problem() {
        return Problem.SETUP_COORDINATION;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CUTS, COLOURS, DENSITY);
    }

    @Override
    public Map<String, Map<String, ?>> presets() {
        Map<String, Map<String, ?>> presets = new LinkedHashMap<>();
        presets.put("furniture-plant", Map.of("cuts", 32, "colours", 11, "density", 0.713)); // 251 batches
        for (int levels : List.of(10, 20, 30)) {
            for (double density : List.of(0.1, 0.2, 0.3, 0.4))
                presets.put(
                        levels + "x" + levels + "-" + density,
                        Map.of("cuts", levels, "colours", levels, "density", density));
        }
        return presets;
    }

    @Override
    public SetupCoordination generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        int cuts = settings.whole(CUTS);
        int colours = settings.whole(COLOURS);
        long count = Math.max(1, Math.round(settings.number(DENSITY) * cuts * colours));
        int[] pairs =
                Arrays.stream(dice.permutation(cuts * colours)).limit(count).toArray();
        List<SetupCoordination.Batch> batches = IntStream.range(0, pairs.length)
                .mapToObj(batch -> new SetupCoordination.Batch(
                        "J" + (batch + 1), List.of(pairs[batch] / colours, pairs[batch] % colours)))
                .toList();
        return new SetupCoordination(
                "setups-" + cuts + "x" + colours + "-" + count + "-seed" + seed,
                List.of(stage("Cutting", "cut ", cuts, dice), stage("Painting", "colour ", colours, dice)),
                batches,
                false);
    }

    private static SetupCoordination.Stage stage(String name, String levelPrefix, int levels, Dice dice) {
        long[][] times = Setups.drawMatrix(levels, () -> Ticks.of(dice.between(1, levels)));
        return new SetupCoordination.Stage(name, Names.numbered(levelPrefix, levels), new Setups(times, new long[0]));
    }
}
