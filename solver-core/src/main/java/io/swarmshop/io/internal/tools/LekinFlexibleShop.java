package io.swarmshop.io.internal.tools;

import io.swarmshop.model.Breaks;
import io.swarmshop.model.Job;
import io.swarmshop.model.Setups;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** LEKIN's workcenters as a flexible job shop: each machine stands alone, and a step may take any of its workcenter's. */
final class LekinFlexibleShop {
    private LekinFlexibleShop() {}

    /** {@code classes} has each job's setup class, or is empty if there are no setups. */
    static FlexibleJobShop of(String name, List<LekinWorkcenter> centres, List<Job> jobs, List<String> classes) {
        List<String> families = classes.stream().distinct().toList();
        List<String> given = centres.stream()
                .flatMap(centre -> centre.machines().stream())
                .map(LekinWorkcenter.Unit::name)
                .toList();
        boolean distinct = Set.copyOf(given).size() == given.size();
        List<FlexibleJobShop.Machine> machines = new ArrayList<>();
        int[] firstOfCentre = new int[centres.size() + 1];
        for (int index = 0; index < centres.size(); index++) {
            LekinWorkcenter centre = centres.get(index);
            Function<String, long[]> from = before ->
                    families.stream().mapToLong(to -> centre.setup(before, to)).toArray();
            for (LekinWorkcenter.Unit unit : centre.machines())
                machines.add(new FlexibleJobShop.Machine(
                        distinct ? unit.name() : centre.name() + " " + unit.name(),
                        new Setups(families.stream().map(from).toArray(long[][]::new), from.apply(unit.status())),
                        unit.release() > 0 ? new Breaks(List.of(new Breaks.Span(0, unit.release()))) : Breaks.NONE));
            firstOfCentre[index + 1] = machines.size();
        }
        List<FlexibleJob> flexible = new ArrayList<>();
        for (Job job : jobs)
            flexible.add(new FlexibleJob(
                    job,
                    job.route().stream()
                            .map(step -> IntStream.range(
                                            firstOfCentre[step.machine()], firstOfCentre[step.machine() + 1])
                                    .mapToObj(machine -> new Job.Step(machine, step.time()))
                                    .toList())
                            .toList(),
                    classes.isEmpty() ? 0 : families.indexOf(classes.get(flexible.size()))));
        return new FlexibleJobShop(name, machines, flexible, families);
    }
}
