package io.swarmshop.search.internal;

import io.swarmshop.model.Problem;
import java.util.HashMap;
import java.util.Map;

/** The defaults that a method has on one problem. A paper's method has none, so it keeps its paper's values everywhere. */
public final class ProblemDefaults {
    private static final Map<String, Map<String, String>> BY_KEY = ValueLines.read("problem-defaults.txt");
    private static final String LEFT_OUT = "-";

    private ProblemDefaults() {}

    public static Map<String, String> of(String methodId, Problem problem) {
        Map<String, String> values = new HashMap<>(BY_KEY.getOrDefault(problem.id() + "/" + methodId, Map.of()));
        values.values().removeIf(LEFT_OUT::equals);
        return values;
    }

    /** Whether the parameter means anything on the problem. */
    public static boolean offers(String methodId, Problem problem, String parameterId) {
        return !LEFT_OUT.equals(
                BY_KEY.getOrDefault(problem.id() + "/" + methodId, Map.of()).get(parameterId));
    }
}
