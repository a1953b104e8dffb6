package io.swarmshop.search.internal;

import io.swarmshop.model.Instance;
import io.swarmshop.model.Shop;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Method;
import java.util.HashMap;
import java.util.Map;

/** What a parameter is when a stored run does not name it: the value that makes a method behave as in release 0.1.0. */
public final class ReleasedDefaults {
    public static final String VERSION = "0.1.0";
    /** For each parameter added since, by id, the value that keeps the old behaviour. */
    private static final Map<String, String> ADDED_SINCE =
            Map.of("own-moves", "off", "as-listed", "off", "by-clock", "off", "ties", "on");

    /** The same for what is new, or has another default, since release 0.2.0. */
    private static final Map<String, String> CHANGED_SINCE_SECOND =
            Map.of("selection", "tournament", "memetic", "off", "searched", "2", "machine-trails", "off");

    private static final Map<String, Map<String, String>> BY_METHOD = ValueLines.read("defaults-" + VERSION + ".txt");

    private static final Map<String, Map<String, String>> SECOND_BY_PROBLEM = ValueLines.read("defaults-0.2.0.txt");

    private ReleasedDefaults() {}

    /** The defaults of release 0.2.0. */
    public static Settings ofSecondRelease(Method method, Instance instance) {
        return withThoseItHas(method.defaults(instance), CHANGED_SINCE_SECOND)
                .with(SECOND_BY_PROBLEM.getOrDefault(instance.problem().id() + "/" + method.id(), Map.of()));
    }

    /** A method that the first release did not have gets those of the second. */
    public static Settings of(Method method, Instance instance) {
        Settings settings = ofSecondRelease(method, instance);
        Map<String, String> released = BY_METHOD.get(method.id());
        if (released == null) return settings;
        Map<String, String> values = new HashMap<>(ADDED_SINCE);
        if (instance instanceof Shop shop) values.put("delay", String.valueOf(delayOf(shop)));
        values.putAll(released);
        return withThoseItHas(settings, values);
    }

    private static Settings withThoseItHas(Settings settings, Map<String, String> wanted) {
        Map<String, String> values = new HashMap<>(wanted);
        values.keySet()
                .retainAll(settings.parameters().stream().map(Parameter::id).toList());
        return settings.with(values);
    }

    /** The release's rule, kept apart from the decoder's so that the decoder's may change. */
    private static double delayOf(Shop shop) {
        double share = 40.0 / shop.operationCount();
        return Math.max(2, Math.min(10, Math.rint(10 * share * share))) / 10;
    }
}
