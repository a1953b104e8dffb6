package io.swarmshop.run;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.internal.Nudge;

/** A parameter's new value, in force once {@code step} steps are done. */
public record Change(long step, Parameter parameter, double value) {
    /** The settings once it is in force. A particle that was moved by hand changes none. */
    public Settings onto(Settings settings) {
        return Nudge.of(parameter, value).isPresent() ? settings : settings.with(parameter, value);
    }

    /** "Inertia 0.4". */
    public String inWords() {
        return parameter.label() + (Nudge.of(parameter, value).isPresent() ? "" : " " + parameter.format(value));
    }
}
