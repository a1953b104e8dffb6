package io.swarmshop.model;

import io.swarmshop.common.Ids;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.Map;

/** Makes random instances of one problem. The same settings and seed always give the same instance. */
public interface Generator {
    Problem problem();

    List<Parameter> parameters();

    /** The paper's scenarios by name, in its order: each gives some of the parameters their values, by id. */
    default Map<String, Map<String, ?>> presets() {
        return Map.of();
    }

    /** The settings of a scenario, found by its name in any case. */
    default Settings preset(String name) {
        return Settings.of(parameters())
                .with(Ids.find("preset", name, presets().entrySet(), Map.Entry::getKey)
                        .getValue());
    }

    Instance generate(Settings settings, long seed);
}
