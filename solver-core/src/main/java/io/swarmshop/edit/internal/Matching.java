package io.swarmshop.edit.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Which job or machine of an edited instance was which before: the one of its name or, if it was renamed, of its place. */
final class Matching {
    static final int NEW = -1;

    private Matching() {}

    /** For each name of {@code after}, its index in {@code before}. */
    static int[] of(List<String> before, List<String> after) {
        Map<String, Integer> indexByName = new HashMap<>();
        for (int index = 0; index < before.size(); index++) indexByName.put(before.get(index), index);
        Set<String> staying = Set.copyOf(after);
        return IntStream.range(0, after.size())
                .map(index -> indexByName.getOrDefault(
                        after.get(index), index < before.size() && !staying.contains(before.get(index)) ? index : NEW))
                .toArray();
    }
}
