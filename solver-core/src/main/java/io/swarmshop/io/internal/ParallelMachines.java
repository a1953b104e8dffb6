package io.swarmshop.io.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.io.Reading;
import io.swarmshop.io.internal.format.Readings;
import io.swarmshop.model.Families;
import io.swarmshop.model.Instance;
import io.swarmshop.model.Problem;
import io.swarmshop.model.Shop;
import io.swarmshop.model.internal.ProblemKind;
import io.swarmshop.problem.flexible.FlexibleJob;
import io.swarmshop.problem.flexible.FlexibleJobShop;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of times as unrelated parallel machines: each job takes one of the machines that have a time for it. */
final class ParallelMachines {
    private ParallelMachines() {}

    static List<Reading> of(List<Reading> readings) {
        if (ProblemKind.of(readings.get(0).instances().get(0)).equals(ProblemKind.PARALLEL_MACHINES))
            return readings.subList(0, 1);
        Problem usual = readings.get(0).problem();
        return readings.stream()
                .filter(reading -> reading.problem() == usual)
                .map(reading -> new Reading(
                        reading.description().replace(Readings.inWords(usual), "parallel machines"),
                        reading.instances().stream().map(ParallelMachines::of).toList(),
                        reading.fromTable()))
                .toList();
    }

    private static Instance of(Instance instance) {
        if (!(instance instanceof Shop shop)
                || !EnumSet.of(Problem.FLOW_SHOP, Problem.OPEN_SHOP, Problem.JOB_SHOP, Problem.FLEXIBLE_JOB_SHOP)
                        .contains(shop.problem()))
            throw new InputException(
                    "this is " + Readings.inWords(instance.problem()) + ", which cannot be read as parallel machines");
        List<FlexibleJob> jobs = IntStream.range(0, shop.jobCount())
                .mapToObj(job -> new FlexibleJob(
                        shop.jobs().get(job),
                        List.of(IntStream.range(0, shop.jobs().get(job).route().size())
                                .boxed()
                                .flatMap(step -> shop.options(job, step).stream())
                                .filter(option -> option.time() > 0)
                                .toList()),
                        shop instanceof Families families ? families.family(job) : 0))
                .toList();
        return shop instanceof FlexibleJobShop flexible
                ? new FlexibleJobShop(shop.name(), flexible.machines(), jobs, flexible.familyNames(), shop.workshop())
                : new FlexibleJobShop(shop.name(), shop.machineNames(), jobs);
    }

    /** A matrix that leaves its problem open may be this one too. */
    static List<Reading> offeredBeside(List<Reading> readings) {
        boolean fits = readings.size() > 1
                && readings.get(0).instances().stream()
                        .allMatch(instance -> instance instanceof Shop shop
                                && shop.problem() == Problem.FLOW_SHOP
                                && shop.machineCount() > 1
                                && shop.jobs().stream().allMatch(job -> job.totalTime() > 0));
        return fits ? Stream.concat(readings.stream(), of(readings).stream()).toList() : readings;
    }
}
