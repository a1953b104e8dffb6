package io.swarmshop.problem.jobshop;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.OperationDecoder;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.List;

/** Every job follows its own route, which may omit a machine or come back to one. */
public final class JobShop extends Shop {
    public JobShop(String name, List<String> machineNames, List<Job> jobs) {
        super(name, machineNames, jobs);
    }

    @Override
    public Problem problem() {
        return Problem.JOB_SHOP;
    }

    @Override
    public List<Parameter> decoderParameters() {
        return OperationDecoder.parametersFor(this);
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        return new GifflerThompson(this, objectives, settings);
    }

    @Override
    public boolean hasOwnRoutes() {
        return true;
    }
}
