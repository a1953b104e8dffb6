package io.swarmshop.run;

import static java.util.stream.Collectors.joining;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Objective;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Method;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One side of a comparison: a method with some of its parameters set.
 *
 * @param values by parameter id, as they would be typed
 */
public record Contender(String label, Method method, Map<String, String> values) {
    public Contender {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** Labelled by its method and what differs from the defaults, as in "PSO inertia 0.4". */
    public static Contender of(Method method, Map<String, String> values) {
        return new Contender(method.shortName() + inWords(values), method, values);
    }

    /** " inertia 0.4, social 2", to follow a name. */
    public static String inWords(Map<String, String> values) {
        return values.entrySet().stream()
                .map(entry -> " " + entry.getKey() + " " + entry.getValue())
                .collect(joining(","));
    }

    public static Contender of(Method method, Settings settings) {
        Map<String, String> changed = new LinkedHashMap<>();
        for (Parameter parameter : settings.parameters()) {
            if (settings.number(parameter) != parameter.defaultValue())
                changed.put(parameter.id(), settings.text(parameter));
        }
        return of(method, changed);
    }

    public Settings settingsFor(Instance instance) {
        return method.defaults(instance).with(values);
    }

    public Plan planFor(Instance instance, List<Objective> objectives, long seed, Limits limits) {
        return new Plan(instance, objectives, method, settingsFor(instance), seed, limits, 1, Steering.NONE);
    }
}
