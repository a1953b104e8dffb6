package io.swarmshop.parameter;

import io.swarmshop.common.Ids;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An immutable, valid value for each of a list of parameters. Any other parameter reads as its default. */
public final class Settings {
    public static final Settings NONE = of(List.of());

    private final List<Parameter> parameters;
    private final Map<String, Double> values;

    private Settings(List<Parameter> parameters, Map<String, Double> values) {
        this.parameters = parameters;
        this.values = values;
    }

    /** Every parameter at its default. */
    public static Settings of(List<Parameter> parameters) {
        Map<String, Double> defaults = new HashMap<>();
        parameters.forEach(parameter -> defaults.put(parameter.id(), parameter.defaultValue()));
        return new Settings(List.copyOf(parameters), defaults);
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    public Parameter parameter(String id) {
        return Ids.find("parameter", id, parameters, Parameter::id);
    }

    public Settings with(Parameter parameter, double value) {
        Parameter own = parameter(parameter.id());
        if (!own.allows(value)) throw own.refusal(String.valueOf(value));
        Map<String, Double> copy = new HashMap<>(values);
        copy.put(own.id(), value);
        return new Settings(parameters, copy);
    }

    public Settings with(String id, String text) {
        Parameter parameter = parameter(id);
        return with(parameter, parameter.parse(text));
    }

    /** Sets several parameters by id. The values may be text, numbers or booleans. */
    public Settings with(Map<String, ?> byId) {
        Settings result = this;
        for (Map.Entry<String, ?> entry : byId.entrySet()) {
            result = result.with(entry.getKey(), String.valueOf(entry.getValue()));
        }
        return result;
    }

    public double number(Parameter parameter) {
        Double value = values.get(parameter.id());
        return value == null ? parameter.defaultValue() : value;
    }

    public int whole(Parameter parameter) {
        return (int) number(parameter);
    }

    public boolean isOn(Parameter parameter) {
        return number(parameter) != 0;
    }

    public <E extends Enum<E>> E choice(Parameter parameter, Class<E> type) {
        return type.getEnumConstants()[whole(parameter)];
    }

    public String text(Parameter parameter) {
        return parameter.format(number(parameter));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return parameters.stream()
                .map(parameter -> parameter.id() + "=" + text(parameter))
                .collect(Collectors.joining(" "));
    }
}
