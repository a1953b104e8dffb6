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
    private final boolean noWait;

    /** A flow shop with unlimited room between its machines. */
    public FlowShop(String name, List<String> machineNames, List<Job> jobs) {
        this(name, machineNames, jobs, OptionalInt.empty());
    }

    public FlowShop(String name, List<String> machineNames, List<Job> jobs, OptionalInt buffer) {
        this(name, machineNames, jobs, buffer, false);
    }

    /** With {@code noWait}, a job's start is put off until it can go from each machine straight to the next. */
    public FlowShop(String name, List<String> machineNames, List<Job> jobs, OptionalInt buffer, boolean noWait) {
        super(name, machineNames, jobs);
        requireOneTimePerMachine(jobs, machineNames.size());
        if (buffer.orElse(0) < 0) throw new InputException("the buffer cannot be negative");
        if (noWait && buffer.isPresent())
            throw new InputException("jobs that never wait have no use for a buffer; give one or the other");
        this.buffer = buffer;
        this.noWait = noWait;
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
        if (noWait || buffer.isPresent()) return new BufferedDecoder(this, objectives);
        return objectives.get(0) == Objective.MAKESPAN
                ? new MakespanDecoder(this, objectives)
                : new FlowShopDecoder(this, objectives);
    }

    @Override
    public String sizeInWords() {
        return super.sizeInWords() + (buffer.isPresent() ? ", buffer " + buffer.getAsInt() : noWait ? ", no wait" : "");
    }

    @Override
    protected List<Object> furtherData() {
        return List.of(buffer, noWait);
    }

    @Override
    public boolean isNoWait() {
        return noWait;
    }
}
