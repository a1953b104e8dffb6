package io.swarmshop.problem.setups;

import io.swarmshop.common.Ticks;
import io.swarmshop.explain.internal.Working;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The LFS rule (Liao 2010, part I, section 3.1). A batch's flexibility is the number of batches left that share a level
 * with it; one with few should be taken while it is cheap.
 */
final class LeastFlexibility {
    private LeastFlexibility() {}

    /** Appends the batch with the lowest setup × (flexibility + 1), and of equals the least flexible. */
    static int[] order(Changeovers changeovers, List<String> names, Runnable checkpoint, Working working) {
        int batches = names.size();
        List<Integer> left = new ArrayList<>();
        int[] flexibility = new int[batches];
        for (int batch = 0; batch < batches; batch++) {
            checkpoint.run();
            for (int other : left) {
                if (!changeovers.shareALevel(batch, other)) continue;
                flexibility[batch]++;
                flexibility[other]++;
            }
            left.add(batch);
        }
        int[] order = new int[batches];
        for (int place = 0; place < batches; place++) {
            checkpoint.run();
            int last = place == 0 ? Changeovers.NOBODY : order[place - 1];
            Comparator<Integer> byIndex = Comparator.comparingDouble(
                    batch -> (double) changeovers.between(last, batch) * (flexibility[batch] + 1));
            Integer next = Collections.min(left, byIndex.thenComparingInt(batch -> flexibility[batch]));
            working.add(() -> new Working.Step(
                    (last == Changeovers.NOBODY
                                    ? "At the start nothing needs a setup, so the least flexible batch goes first: "
                                    : "After " + names.get(last) + ", the lowest index goes next: ")
                            + names.get(next) + ". The flexibility f counts the batches left that share a level.",
                    List.of("Batch", "setup", "f", "setup × (f + 1)"),
                    left.stream()
                            .map(batch -> List.of(
                                    names.get(batch),
                                    Ticks.format(changeovers.between(last, batch)),
                                    String.valueOf(flexibility[batch]),
                                    Ticks.format(changeovers.between(last, batch) * (flexibility[batch] + 1))))
                            .toList(),
                    left.indexOf(next)));
            working.placed(operation -> operation.job() == next);
            left.remove(next);
            order[place] = next;
            for (int other : left) {
                if (changeovers.shareALevel(next, other)) flexibility[other]--;
            }
        }
        return order;
    }
}
