package io.swarmshop.run;

import io.swarmshop.common.Memory;
import io.swarmshop.parameter.Settings;
import io.swarmshop.search.Method;
import java.util.Locale;

/** How much memory a population takes. */
final class Footprint {
    /** Keys, velocities and best keys as doubles, and three orders: the present, the next and the best. */
    private static final int BYTES_PER_KEY = 36;

    private static final int BYTES_PER_GENE = 12;
    /** A trail and a desirability, as doubles. */
    private static final int BYTES_PER_TRAIL = 16;

    private Footprint() {}

    static void require(Method.Family family, Settings settings, int genes) {
        double members = valueOf("population", settings) + valueOf("particles-per-job", settings) * genes;
        double bytes = members * genes * (family == Method.Family.PSO ? BYTES_PER_KEY : BYTES_PER_GENE)
                + (family == Method.Family.ACO ? BYTES_PER_TRAIL * (double) genes * genes : 0);
        Memory.require(bytes, String.format(Locale.ROOT, "%,.0f members with %,d genes each", members, genes));
    }

    private static double valueOf(String id, Settings settings) {
        return settings.parameters().stream()
                .filter(parameter -> parameter.id().equals(id))
                .mapToDouble(settings::number)
                .sum();
    }
}
