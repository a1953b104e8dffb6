package io.swarmshop.algorithm.swarm;

import io.swarmshop.search.Method;
import java.util.Map;

/** The three swarms on random keys that Amiri (2015) compares, with the values of section 3.5. */
public final class AmiriSwarms {
    public static final Method SPSO = ParticleSwarm.PLAIN
            .adding(Swarm.TIES.withDefault(0))
            .preset(
                    "spso",
                    "SPSO",
                    "Standard swarm",
                    "A swarm whose inertia fades from 1, and whose keys also pick the first machine on a flexible line. From Amiri (2015), section 2.1.",
                    Map.of(
                            "population",
                            100,
                            "inertia",
                            1,
                            "damping",
                            0.99,
                            "cognitive",
                            2,
                            "social",
                            2,
                            "speed-limit",
                            1,
                            "walls",
                            "clamp"))
            .decodingWith(Map.of("first-stage", "by-genes"));

    public static final Method PCPSO = SPSO.adding(CongregatingSwarm.CONGREGATION)
            .runBy(CongregatingSwarm::new)
            .folding("neighbourhood")
            .preset(
                    "pcpso",
                    "PCPSO",
                    "Passive congregation",
                    "The standard swarm with a third pull, towards a particle drawn at random. From He et al. (2004), as used by Amiri (2015).",
                    Map.of("congregation", 0.1));

    public static final Method ARPSO = SPSO.adding(RepellingSwarm.CRITICAL_DIVERSITY)
            .runBy(RepellingSwarm::new)
            .folding("neighbourhood")
            .preset(
                    "arpso",
                    "ARPSO",
                    "Attraction and repulsion",
                    "The standard swarm, except that its pulls turn into pushes whenever it has gathered too closely. From Riget and Vesterstrøm (2002), as used by Amiri (2015).",
                    Map.of("critical-diversity", 0.5));

    private AmiriSwarms() {}
}
