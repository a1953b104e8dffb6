package io.swarmshop.model;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Files name an operation's machine, but not which step of its route it is. */
public final class Steps {
    private Steps() {}

    /** The operations by time, each as its job's next visit to its machine, or as step -1 if there is none left. */
    public static List<Operation> numbered(Instance instance, List<Operation> operations) {
        List<Operation> byTime = operations.stream()
                .sorted(Comparator.comparingLong(Operation::start).thenComparingLong(Operation::end))
                .toList();
        if (!(instance instanceof Shop shop)) return byTime;
        List<BitSet> taken = Stream.generate(BitSet::new).limit(shop.jobCount()).toList();
        return byTime.stream()
                .map(operation -> new Operation(
                        operation.job(),
                        take(shop, operation, taken.get(operation.job())),
                        operation.machine(),
                        operation.unit(),
                        operation.setup(),
                        operation.start(),
                        operation.end(),
                        operation.leaves()))
                .toList();
    }

    private static int take(Shop shop, Operation operation, BitSet taken) {
        List<Job.Step> route = shop.jobs().get(operation.job()).route();
        for (int step = taken.nextClearBit(0); step < route.size(); step = taken.nextClearBit(step + 1)) {
            if (shop.timeOn(operation.job(), step, operation.machine()).isPresent()) {
                taken.set(step);
                return step;
            }
        }
        return -1;
    }
}
