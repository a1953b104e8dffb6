package io.swarmshop.io.internal.format;

import io.swarmshop.io.Published;
import io.swarmshop.model.Job;
import io.swarmshop.model.Shop;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import io.swarmshop.problem.flowshop.FlowShop;
import io.swarmshop.problem.jobshop.JobShop;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What the formats that list each job's route share. */
public final class Routes {
    private Routes() {}

    public static boolean visitAllInTurn(List<Job> jobs, int machines) {
        return jobs.stream()
                .allMatch(job -> job.route().size() == machines
                        && IntStream.range(0, machines)
                                .allMatch(step -> job.route().get(step).machine() == step));
    }

    /** A flow shop if every job visits all machines in their order, and otherwise a job shop. */
    public static Shop shop(String name, List<String> machineNames, List<Job> jobs) {
        return visitAllInTurn(jobs, machineNames.size())
                ? new FlowShop(name, machineNames, jobs)
                : new JobShop(name, machineNames, jobs);
    }

    /** The shop under its published name, if it has one. */
    public static Shop named(String name, Function<String, Shop> builder) {
        Shop shop = builder.apply(name);
        return Published.name(shop).map(builder).orElse(shop);
    }

    /** A job shop, or a flexible one if any step has a choice. */
    public static Shop routed(String name, List<String> machineNames, List<FlexibleJob> jobs) {
        return jobs.stream().anyMatch(FlexibleJob::hasChoice)
                ? new FlexibleJobShop(name, machineNames, jobs)
                : new JobShop(
                        name, machineNames, jobs.stream().map(FlexibleJob::job).toList());
    }
}
