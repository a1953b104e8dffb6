package io.swarmshop.check;

import io.swarmshop.model.Objective;
import java.util.List;
import java.util.function.Supplier;

/** One schedule under examination, by the rules of its problem. */
interface Audit {
    /** Each gives a sentence for every place where it is broken, and may rely on the rules before it. */
    List<Supplier<List<String>>> rules();

    /** Throws an {@link ArithmeticException} if the value overflows. */
    long measure(Objective objective);
}
