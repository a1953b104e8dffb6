package io.swarmshop.search;

import io.swarmshop.model.Decoder;
import io.swarmshop.model.Instance;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.parameter.Settings;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * An algorithm as users pick it.
 *
 * @param shortName a few letters for a button or a legend
 * @param summary two sentences: what it does, and where it comes from
 * @param needs what a decoder must offer for the method to work with it
 */
public record Method(
        String id,
        String shortName,
        String title,
        String summary,
        Family family,
        List<Parameter> parameters,
        Function<Context, Algorithm> factory,
        Predicate<Decoder> needs) {

    /** A method that works with every decoder. */
    public Method(
            String id,
            String shortName,
            String title,
            String summary,
            Family family,
            List<Parameter> parameters,
            Function<Context, Algorithm> factory) {
        this(id, shortName, title, summary, family, parameters, factory, decoder -> true);
    }

    /** Groups the methods in the picker, and decides how a population is best shown. */
    public enum Family {
        PSO,
        DPSO,
        GA,
        ACO,
        BASELINE,
        RULE
    }

    public boolean suits(Instance instance) {
        return needs.test(instance.decoder(instance.objectives().subList(0, 1), defaults(instance)));
    }

    /** The default of every parameter, with those of the instance's decoder. */
    public Settings defaults(Instance instance) {
        return Settings.of(Stream.concat(parameters.stream(), instance.decoderParameters().stream())
                .toList());
    }
}
