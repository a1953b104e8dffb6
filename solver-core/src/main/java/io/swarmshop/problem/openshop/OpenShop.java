package io.swarmshop.problem.openshop;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.Comparator;
import java.util.List;

/** Every job needs every machine once, in any order, and can be on only one at a time. */
public final class OpenShop extends Shop {
    /** A job's route only lists its times, in the machines' order. */
    public OpenShop(String name, List<String> machineNames, List<Job> jobs) {
        super(name, machineNames, jobs);
        requireOneTimePerMachine(jobs, machineNames.size());
    }

    /** The open shop that is left when jobs that visit each machine once are freed from their routes. */
    public static OpenShop ignoringRoutes(String name, List<String> machineNames, List<Job> jobs) {
        Comparator<Job.Step> byMachine = Comparator.comparingInt(Job.Step::machine);
        return new OpenShop(
                name,
                machineNames,
                jobs.stream()
                        .map(job -> new Job(
                                job.name(),
                                job.route().stream().sorted(byMachine).toList(),
                                job.release(),
                                job.due(),
                                job.weight()))
                        .toList());
    }

    @Override
    public Problem problem() {
        return Problem.OPEN_SHOP;
    }

    @Override
    public List<Parameter> decoderParameters() {
        return OperationDecoder.parametersFor(this);
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        return new OpenShopDecoder(this, objectives, settings);
    }

    /** With no routes, nothing but a release date must come before a machine's work, and nothing after it. */
    @Override
    public long lowerBound(Objective objective) {
        if (objective != Objective.MAKESPAN) return super.lowerBound(objective);
        long bound = 0;
        long[] workFromHereOn = new long[machineCount()];
        for (Job job : jobs().stream()
                .sorted(Comparator.comparingLong(Job::release).reversed())
                .toList()) {
            bound = Math.max(bound, job.release() + job.totalTime());
            for (int machine = 0; machine < machineCount(); machine++) {
                workFromHereOn[machine] += job.time(machine);
                bound = Math.max(bound, job.release() + workFromHereOn[machine]);
            }
        }
        return bound;
    }
}
