package io.swarmshop.edit.internal;

import io.swarmshop.model.Operation;
import io.swarmshop.model.Schedule;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What has to move to turn one schedule into another. An operation that only starts at another time has not moved. */
public final class Moved {
    private Moved() {}

    /** The operations of {@code to} that are on another machine than in {@code from}, and the fewest that are out of turn there. */
    public static Set<Operation> between(Schedule from, Schedule to) {
        Map<List<Integer>, Integer> places = new HashMap<>();
        for (Operation each : byTime(from)) places.put(keyOf(each), places.size());
        Set<Operation> moved = new HashSet<>(to.operations());
        for (List<Operation> queue : byTime(to).stream()
                .filter(each -> places.containsKey(keyOf(each)))
                .collect(Collectors.groupingBy(each -> List.of(each.machine(), each.unit())))
                .values())
            longestRise(queue.stream()
                            .mapToInt(each -> places.getOrDefault(keyOf(each), 0))
                            .toArray())
                    .forEach(place -> moved.remove(queue.get(place)));
        return moved;
    }

    private static List<Integer> keyOf(Operation each) {
        return List.of(each.job(), each.step(), each.machine(), each.unit());
    }

    private static List<Operation> byTime(Schedule schedule) {
        return schedule.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start))
                .toList();
    }

    /** The places of a longest rising subsequence. */
    private static IntStream longestRise(int[] numbers) {
        TreeMap<Integer, Integer> ends = new TreeMap<>();
        int[] before = new int[numbers.length];
        for (int place = 0; place < numbers.length; place++) {
            Map.Entry<Integer, Integer> lower = ends.lowerEntry(numbers[place]);
            before[place] = lower == null ? -1 : lower.getValue();
            Optional.ofNullable(ends.higherKey(numbers[place])).ifPresent(ends::remove);
            ends.put(numbers[place], place);
        }
        return IntStream.iterate(ends.lastEntry().getValue(), place -> place >= 0, place -> before[place]);
    }
}
