package io.swarmshop.experiment;

import io.swarmshop.common.InputException;
import io.swarmshop.run.Contender;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One method over a grid of one or two parameters.
 *
 * @param axes each parameter's values, in the order in which they were tried
 */
public record Sweep(Map<String, List<String>> axes) {
    private static final int MOST_POINTS = 400;

    /** A contender for each combination of the values. */
    public static List<Contender> grid(Contender base, Map<String, List<String>> axes) {
        List<Contender> grid = List.of(base);
        for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
            if ((long) grid.size() * axis.getValue().size() > MOST_POINTS)
                throw new InputException("a sweep has at most " + MOST_POINTS + " settings");
            grid = grid.stream()
                    .flatMap(before -> axis.getValue().stream().map(value -> {
                        Map<String, String> values = new LinkedHashMap<>(before.values());
                        values.put(axis.getKey(), value);
                        return new Contender(
                                before.label() + Contender.inWords(Map.of(axis.getKey(), value)),
                                before.method(),
                                values);
                    }))
                    .toList();
        }
        return grid;
    }

    /** The sweep that these contenders make up, if they are one method on a full grid. */
    public static Optional<Sweep> of(List<Contender> contenders) {
        Contender first = contenders.get(0);
        if (contenders.stream()
                .anyMatch(other -> !other.method().equals(first.method())
                        || !other.values().keySet().equals(first.values().keySet()))) return Optional.empty();
        Map<String, List<String>> axes = new TreeMap<>();
        for (String id : first.values().keySet()) {
            List<String> values = contenders.stream()
                    .map(each -> each.values().get(id))
                    .distinct()
                    .toList();
            if (values.size() > 1) axes.put(id, values);
        }
        boolean full = axes.values().stream().mapToLong(List::size).reduce(1, (a, b) -> a * b) == contenders.size()
                && contenders.stream().map(Contender::values).distinct().count() == contenders.size();
        return full && (axes.size() == 1 || axes.size() == 2) ? Optional.of(new Sweep(axes)) : Optional.empty();
    }
}
