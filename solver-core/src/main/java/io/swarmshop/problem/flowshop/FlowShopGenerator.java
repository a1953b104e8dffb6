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
import java.util.List;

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

    @Override
    public Problem problem() {
        return Problem.FLOW_SHOP;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                RandomJobs.JOBS,
                RandomJobs.MACHINES,
                RandomJobs.MIN_TIME,
                RandomJobs.MAX_TIME,
                DUE_DATES,
                TARDINESS_FACTOR,
                DUE_RANGE);
    }

    @Override
    public FlowShop generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        int machines = settings.whole(RandomJobs.MACHINES);
        List<Job> jobs = RandomJobs.draw(settings.whole(RandomJobs.JOBS), machines, settings, dice);
        String name = "flow-" + jobs.size() + "x" + machines + "-seed" + seed;
        FlowShop shop = new FlowShop(name, Names.numbered("M", machines), jobs);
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
        return new FlowShop(shop.name(), shop.machineNames(), jobs);
    }
}
