package io.swarmshop.problem.cell;

import io.swarmshop.common.Dice;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Problem;
import io.swarmshop.model.RandomJobs;
import io.swarmshop.model.Setups;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Random cells as in Chen (2011, section 4.1), after Schaller, Gupta and Vakharia (2000). */
public final class FlowCellGenerator implements Generator {
    private static final Parameter FAMILIES = Parameter.whole("families", "Families", 1, 100, 5)
            .withSymbol("F")
            .withHelp("More families mean more changeovers.");
    private static final Parameter MIN_FAMILY = Parameter.whole("min-family", "Smallest family", 1, 100, 2)
            .withHelp("No family has fewer jobs than this.")
            .foldedAway();
    private static final Parameter MAX_FAMILY = Parameter.whole("max-family", "Largest family", 1, 100, 10)
            .withHelp("No family has more jobs than this.")
            .foldedAway();
    private static final Parameter MAX_TIME = RandomJobs.MAX_TIME.withDefault(10);
    private static final Parameter MIN_SETUP = RandomJobs.MIN_SETUP.withDefault(1);
    private static final Parameter MAX_SETUP = RandomJobs.MAX_SETUP.withDefault(20);

    /** Families and machines, as in the thesis's Table 4.3. */
    private static final int[][] SIZES = {
        {3, 3}, {3, 4}, {4, 4}, {5, 5}, {5, 6}, {6, 5}, {6, 6}, {8, 8}, {10, 8}, {10, 10}
    };

    @Override
    public Problem problem() {
        return Problem.FLOW_CELL;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                FAMILIES,
                RandomJobs.MACHINES,
                RandomJobs.MIN_TIME,
                MAX_TIME,
                MIN_SETUP,
                MAX_SETUP,
                MIN_FAMILY,
                MAX_FAMILY);
    }

    @Override
    public Map<String, Map<String, ?>> presets() {
        Map<String, Map<String, ?>> presets = new LinkedHashMap<>();
        for (Map.Entry<String, Integer> setups :
                List.of(Map.entry("SSU", 20), Map.entry("MSU", 50), Map.entry("LSU", 100))) {
            for (int[] size : SIZES) {
                presets.put(
                        setups.getKey() + size[0] + size[1],
                        Map.of("families", size[0], "machines", size[1], "max-setup", setups.getValue()));
            }
        }
        return presets;
    }

    @Override
    public FlowCell generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        int families = settings.whole(FAMILIES);
        int machines = settings.whole(RandomJobs.MACHINES);
        LongSupplier familySize = RandomJobs.uniform(MIN_FAMILY, MAX_FAMILY, settings, dice);
        int[] familyByJob = IntStream.range(0, families)
                .flatMap(family -> IntStream.generate(() -> family).limit(familySize.getAsLong()))
                .toArray();
        List<Job> jobs = RandomJobs.draw(
                familyByJob.length, machines, RandomJobs.uniformTicks(RandomJobs.MIN_TIME, MAX_TIME, settings, dice));
        LongSupplier setup = RandomJobs.uniformTicks(MIN_SETUP, MAX_SETUP, settings, dice);
        List<Setups> setups = Stream.generate(() -> new Setups(Setups.drawMatrix(families, setup), new long[0]))
                .limit(machines)
                .toList();
        return new FlowCell(
                "cell-" + families + "x" + machines + "-seed" + seed,
                Names.numbered("M", machines),
                jobs,
                Names.numbered("F", families),
                familyByJob,
                setups);
    }
}
