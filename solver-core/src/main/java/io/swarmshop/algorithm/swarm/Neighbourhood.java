package io.swarmshop.algorithm.swarm;

import io.swarmshop.parameter.Parameter;

/** Whose best a particle hears of. */
enum Neighbourhood {
    /** Everyone's. */
    GLOBAL,
    /** Its own and its two neighbours' in a circle, so that news spreads slowly. */
    RING;

    static Parameter parameter(Neighbourhood defaultValue) {
        return Parameter.choice("neighbourhood", "Neighbourhood", defaultValue)
                .withHelp(
                        "In a ring a particle follows only its two neighbours, so the swarm gathers later than behind one global best.");
    }
}
