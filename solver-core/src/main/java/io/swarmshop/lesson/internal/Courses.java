package io.swarmshop.lesson.internal;

import io.swarmshop.io.Bundled;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The groups in which the bundled lessons are offered. */
public final class Courses {
    private Courses() {}

    /** The ids of the lessons by the title of their course, both in order. */
    public static Map<String, List<String>> all() {
        return Bundled.rows("lessons/index.csv").stream()
                .collect(Collectors.groupingBy(
                        row -> row.get(2),
                        LinkedHashMap::new,
                        Collectors.mapping(row -> row.get(0), Collectors.toList())));
    }
}
