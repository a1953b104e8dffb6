package io.swarmshop.search.internal;

import io.swarmshop.model.Problem;
import java.util.Map;

/** The defaults that a method has on one problem. A paper's method has none, so it keeps its paper's values everywhere. */
public final class ProblemDefaults {
    private static final Map<String, Map<String, String>> BY_KEY = ValueLines.read("problem-defaults.txt");

    private ProblemDefaults() {}

    public static Map<String, String> of(String methodId, Problem problem) {
        return BY_KEY.getOrDefault(problem.id() + "/" + methodId, Map.of());
    }
}
