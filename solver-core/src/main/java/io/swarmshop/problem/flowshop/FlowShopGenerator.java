package io.swarmshop.problem.flowshop;

import io.swarmshop.common.Dice;
import io.swarmshop.common.Ticks;
import io.swarmshop.model.Generator;
import io.swarmshop.model.Job;
import io.swarmshop.model.Names;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.RandomJobs;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Random flow shops, with due dates as in Liao, Huang and Lin (2010). */
public final class FlowShopGenerator implements Generator {
    private static final Parameter DUE_DATES = Parameter.toggle("due-dates", "Due dates", false)
            .withHelp("Gives every job a due date, so that tardiness can be minimised.");
    private static final Parameter TARDINESS_FACTOR = Parameter.number(
                    "tardiness-factor", "Tardiness factor", 0, 1, 0.4)
            .withSymbol("T")
            .withHelp("Higher makes the due dates earlier.");
    private static final Parameter DUE_RANGE = Parameter.number("due-range", "Due date range", 0, 2, 0.6)
            .withSymbol("R")
            .withHelp("Higher spreads the due dates further apart.");

    private static final Parameter LIMITED = Parameter.toggle("limited-buffers", "Limited buffers", false)
            .withHelp("Makes a finished job block its machine while the buffer after it is full.")
            .foldedAway();
    private static final Parameter BUFFER = Parameter.whole("buffer", "Buffer size", 0, 20, 1)
            .withHelp("With limited buffers, how many jobs can wait between two machines.")
            .foldedAway();

    private static final Parameter NO_WAIT = Parameter.toggle("no-wait", "No wait", false)
            .withHelp("Makes every job go from each machine straight to the next.")
            .foldedAway();

    private final boolean noWait;

    public FlowShopGenerator() {
        this(false);
    }

    /** With {@code noWait}, it makes no-wait flow shops, which have no buffers. */
    public FlowShopGenerator(boolean noWait) {
        this.noWait = noWait;
    }

    @Override
    public Problem problem() {
        return Problem.FLOW_SHOP;
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.of(
                        RandomJobs.JOBS,
                        RandomJobs.MACHINES,
                        RandomJobs.MIN_TIME,
                        RandomJobs.MAX_TIME,
                        DUE_DATES,
                        TARDINESS_FACTOR,
                        DUE_RANGE,
                        LIMITED,
                        BUFFER,
                        NO_WAIT)
                .filter(each -> !noWait || !each.rare())
                .toList();
    }

    /** The sizes of Liao, Huang and Lin's section 5, under their names for T and R. */
    @Override
    public Map<String, Map<String, ?>> presets() {
        Map<String, Map<String, ?>> presets = new LinkedHashMap<>();
        for (int jobs : new int[] {20, 40, 60, 80}) {
            for (int machines : new int[] {5, 7}) {
                for (String range : List.of("0.6", "1.2")) {
                    presets.put(
                            "N" + jobs + "-M" + machines + "-T04R" + range.replace(".", ""),
                            Map.of("jobs", jobs, "machines", machines, "due-dates", true, "due-range", range));
                }
            }
        }
        return presets;
    }

    @Override
    public FlowShop generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        int machines = settings.whole(RandomJobs.MACHINES);
        List<Job> jobs = RandomJobs.draw(settings.whole(RandomJobs.JOBS), machines, settings, dice);
        String name = "flow-" + jobs.size() + "x" + machines + "-seed" + seed;
        FlowShop shop = new FlowShop(
                name,
                Names.numbered("M", machines),
                jobs,
                settings.isOn(LIMITED) ? OptionalInt.of(settings.whole(BUFFER)) : OptionalInt.empty(),
                noWait || settings.isOn(NO_WAIT));
        return settings.isOn(DUE_DATES) ? withDueDates(shop, settings, dice) : shop;
    }

    private static FlowShop withDueDates(FlowShop shop, Settings settings, Dice dice) {
        double bound = Objective.MAKESPAN.toDouble((double) shop.lowerBound(Objective.MAKESPAN));
        double centre = bound * (1 - settings.number(TARDINESS_FACTOR));
        double reach = bound * settings.number(DUE_RANGE) / 2;
        List<Job> jobs = new ArrayList<>();
        for (Job job : shop.jobs()) {
            long due = dice.between(Math.round(centre - reach), Math.round(centre + reach));
            jobs.add(job.withDue(Ticks.of(Math.max(0, due))));
        }
        return new FlowShop(shop.name(), shop.machineNames(), jobs, shop.buffer(), shop.isNoWait());
    }
}
