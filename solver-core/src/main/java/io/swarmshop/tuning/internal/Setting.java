package io.swarmshop.tuning.internal;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.run.Contender;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A value for each tuned parameter, by id and as it would be typed. The defaults have none, since they may differ by instance. */
public record Setting(Map<String, String> values) {
    public static final Setting DEFAULTS = new Setting(Map.of());

    public Setting {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public boolean isDefaults() {
        return values.isEmpty();
    }

    public double valueOf(Parameter parameter) {
        String text = values.get(parameter.id());
        return text == null ? parameter.defaultValue() : parameter.parse(text);
    }

    /** The base with these values too. */
    public Contender on(Contender base) {
        Map<String, String> all = new LinkedHashMap<>(base.values());
        all.putAll(values);
        return new Contender(label(), base.method(), all);
    }

    String label() {
        return isDefaults() ? "defaults" : Contender.inWords(values).strip();
    }
}
