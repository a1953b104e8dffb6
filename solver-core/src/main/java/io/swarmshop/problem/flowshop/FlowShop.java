package io.swarmshop.problem.flowshop;

import io.swarmshop.common.InputException;
import io.swarmshop.model.Decoder;
import io.swarmshop.model.Job;
import io.swarmshop.model.Objective;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.OptionalInt;

/** The permutation flow shop: every job visits the machines in turn, and all machines take the jobs in one order. */
public final class FlowShop extends Shop {
    private final OptionalInt buffer;

    /** A flow shop with unlimited room between its machines. */
    public FlowShop(String name, List<String> machineNames, List<Job> jobs) {
        this(name, machineNames, jobs, OptionalInt.empty());
    }

    public FlowShop(String name, List<String> machineNames, List<Job> jobs, OptionalInt buffer) {
        super(name, machineNames, jobs);
        requireOneTimePerMachine(jobs, machineNames.size());
        if (buffer.orElse(0) < 0) throw new InputException("the buffer cannot be negative");
        this.buffer = buffer;
    }

    @Override
    public Problem problem() {
        return Problem.FLOW_SHOP;
    }

    @Override
    public OptionalInt buffer() {
        return buffer;
    }

    @Override
    public Decoder decoder(List<Objective> objectives, Settings settings) {
        if (buffer.isPresent()) return new BufferedDecoder(this, objectives);
        return objectives.get(0) == Objective.MAKESPAN
                ? new MakespanDecoder(this, objectives)
                : new FlowShopDecoder(this, objectives);
    }

    @Override
    public String sizeInWords() {
        return super.sizeInWords() + (buffer.isPresent() ? ", buffer " + buffer.getAsInt() : "");
    }

    @Override
    protected List<Object> furtherData() {
        return List.of(buffer);
    }
}
