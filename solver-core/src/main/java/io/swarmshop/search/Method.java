package io.swarmshop.search;

import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An algorithm as users pick it.
 *
 * @param shortName a few letters for a button or a legend
 * @param summary two sentences: what it does, and where it comes from
 */
public record Method(
        String id,
        String shortName,
        String title,
        String summary,
        Family family,
        List<Parameter> parameters,
        Function<Context, Algorithm> factory) {

    /** Groups the methods in the picker, and decides how a population is best shown. */
    public enum Family {
        PSO,
        DPSO,
        GA,
        ACO,
        BASELINE,
        RULE
    }

    /** The default of every parameter, with those of the instance's decoder. */
    public Settings defaults(Instance instance) {
        return Settings.of(Stream.concat(parameters.stream(), instance.decoderParameters().stream())
                .toList());
    }
}
