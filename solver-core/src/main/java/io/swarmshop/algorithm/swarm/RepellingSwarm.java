package io.swarmshop.algorithm.swarm;

import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Context;

/** ARPSO: a swarm whose pulls turn into pushes while it is crowded (Riget and Vesterstrøm 2002). */
final class RepellingSwarm extends ParticleSwarm {
    static final Parameter CRITICAL_DIVERSITY = Parameter.number("critical-diversity", "Critical diversity", 0, 10, 0)
            .withHelp("Higher makes the particles flee from their bests while they are still further apart.");

    private boolean isCrowded;

    RepellingSwarm(Context context) {
        super(context);
    }

    /** The diversity is that of Amiri's equation 2.5, in which each lane is one unit wide. */
    @Override
    public void step() {
        isCrowded = KeyParticle.diversity(particles) * space.lanes() < number(CRITICAL_DIVERSITY);
        super.step();
    }

    @Override
    double pull(Parameter strength) {
        return isCrowded ? -number(strength) : number(strength);
    }
}
