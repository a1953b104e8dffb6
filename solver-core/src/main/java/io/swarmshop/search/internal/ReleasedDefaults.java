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
            Map.of("own-moves", "off", "as-listed", "off", "by-clock", "off", "ties", "on", "selection", "tournament");

    private static final Map<String, Map<String, String>> BY_METHOD = ValueLines.read("defaults-" + VERSION + ".txt");

    private ReleasedDefaults() {}

    /** A method that the release did not have keeps today's defaults. */
    public static Settings of(Method method, Instance instance) {
        Settings settings = method.defaults(instance);
        Map<String, String> released = BY_METHOD.get(method.id());
        if (released == null) return settings;
        Map<String, String> values = new HashMap<>(ADDED_SINCE);
        if (instance instanceof Shop shop) values.put("delay", String.valueOf(delayOf(shop)));
        values.putAll(released);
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
