package io.swarmshop.model;

import io.swarmshop.common.Dice;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the job shop's and the open shop's generators share: uniform times, and due dates in proportion to the work. */
public abstract class TaillardStyleGenerator implements Generator {
    private static final Parameter JOBS = RandomJobs.JOBS.withDefault(10);
    private static final Parameter DUE_DATES = Parameter.toggle("due-dates", "Due dates", true)
            .withHelp("Gives every job a due date, so that tardiness can be minimised.");
    private static final Parameter DUE_FACTOR = Parameter.number("due-factor", "Due date factor", 1, 10, 1.5)
            .withHelp("A job is due at this many times its total time, so higher is easier to meet.");

    @Override
    public final List<Parameter> parameters() {
        return List.of(JOBS, RandomJobs.MACHINES, RandomJobs.MIN_TIME, RandomJobs.MAX_TIME, DUE_DATES, DUE_FACTOR);
    }

    /** A preset for each pair of jobs and machines. */
    protected static Map<String, Map<String, ?>> presetsOf(int[][] sizes) {
        Map<String, Map<String, ?>> presets = new LinkedHashMap<>();
        for (int[] size : sizes)
            presets.put("taillard-" + size[0] + "x" + size[1], Map.of("jobs", size[0], "machines", size[1]));
        return presets;
    }

    /** Builds the shop from jobs that have one time for each machine, in the machines' order. */
    protected abstract Shop shopOf(String name, List<String> machineNames, List<Job> jobs, Dice dice);

    @Override
    public final Shop generate(Settings settings, long seed) {
        Dice dice = new Dice(seed);
        int machines = settings.whole(RandomJobs.MACHINES);
        List<Job> jobs = RandomJobs.draw(settings.whole(JOBS), machines, settings, dice).stream()
                .map(job -> settings.isOn(DUE_DATES)
                        ? job.withDue(Math.round(settings.number(DUE_FACTOR) * (double) job.totalTime()))
                        : job)
                .toList();
        return shopOf(
                problem().id() + "-" + jobs.size() + "x" + machines + "-seed" + seed,
                Names.numbered("M", machines),
                jobs,
                dice);
    }
}
