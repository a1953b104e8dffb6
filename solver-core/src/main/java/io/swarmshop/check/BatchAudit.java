package io.swarmshop.check;

import io.swarmshop.model.Objective;
import io.swarmshop.model.Schedule;
import io.swarmshop.problem.setups.SetupCoordination;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A setup coordination: every stage takes every batch once, and all in one order. */
record BatchAudit(SetupCoordination plant, Schedule schedule) implements Audit {
    @Override
    public List<Supplier<List<String>>> rules() {
        return List.of(this::everyBatchOnce, this::oneOrder);
    }

    private List<String> everyBatchOnce() {
        Set<String> faults = new LinkedHashSet<>();
        for (List<Integer> order : orders()) {
            int[] turns = new int[plant.batches().size()];
            order.forEach(batch -> turns[batch]++);
            for (int batch = 0; batch < turns.length; batch++) {
                if (turns[batch] != 1)
                    faults.add(plant.batches().get(batch).name()
                            + (turns[batch] == 0
                                    ? " is missing from the order"
                                    : " is in the order " + turns[batch] + " times"));
            }
        }
        return List.copyOf(faults);
    }

    private List<String> oneOrder() {
        List<List<Integer>> orders = orders();
        List<String> stages = plant.machineNames();
        return IntStream.range(1, orders.size())
                .filter(stage -> !orders.get(stage).equals(orders.get(0)))
                .mapToObj(stage -> stages.get(stage) + " takes the batches in another order than " + stages.get(0))
                .toList();
    }

    @Override
    public long measure(Objective objective) {
        List<List<Integer>> orders = orders();
        long total = 0;
        for (int stage = 0; stage < orders.size(); stage++) {
            List<Integer> order = orders.get(stage);
            int changes = plant.isCyclic() ? order.size() : order.size() - 1;
            for (int place = 0; place < changes; place++) {
                int from = plant.level(order.get(place), stage);
                int to = plant.level(order.get((place + 1) % order.size()), stage);
                total = Math.addExact(total, plant.setup(stage, from, to));
            }
        }
        return total;
    }

    private List<List<Integer>> orders() {
        List<List<Integer>> orders = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(plant.stages().size())
                .toList();
        schedule.operations().stream()
                .sorted(Timetable.BY_TIME)
                .forEachOrdered(operation -> orders.get(operation.machine()).add(operation.job()));
        return orders;
    }
}
