package io.swarmshop.problem.flowshop;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import java.util.List;

/** The permutation flow shop: every job visits the machines in turn, and all machines take the jobs in one order. */
public final class FlowShop extends Shop {
    public FlowShop(String name, List<String> machineNames, List<Job> jobs) {
        super(name, machineNames, jobs);
        requireOneTimePerMachine(jobs, machineNames.size());
    }

    @Override
    public Problem problem() {
        return Problem.FLOW_SHOP;
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        boolean plainMakespan = objectives.get(0) == Objective.MAKESPAN;
        return plainMakespan ? new MakespanDecoder(this, objectives) : new FlowShopDecoder(this, objectives);
    }
}
