package io.swarmshop.search.internal;

import io.swarmshop.search.Method;

/** Opens a method to strings of bits as well as orders. */
public final class AnyGenome {
    private AnyGenome() {}

    public static Method of(Method method) {
        return new Method(
                method.id(),
                method.shortName(),
                method.title(),
                method.summary(),
                method.family(),
                method.parameters(),
                method.factory(),
                new Method.Scope(
                        (instance, decoder) -> true,
                        method.scope().tradeOff(),
                        method.scope().decoderValues()));
    }
}
