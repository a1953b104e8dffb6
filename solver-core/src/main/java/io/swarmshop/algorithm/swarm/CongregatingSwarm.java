package io.swarmshop.algorithm.swarm;

import io.swarmshop.explain.Note;
import io.swarmshop.explain.Pseudocode;
import io.swarmshop.model.internal.BitStrings;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Context;

/** PCPSO: a swarm with a third pull, towards any other particle (He et al. 2004). */
final class CongregatingSwarm extends ParticleSwarm {
    static final Parameter CONGREGATION = Parameter.number("congregation", "Congregation", 0, 2, 0)
            .withSymbol("c₃")
            .withHelp("Higher pulls each particle harder towards another, drawn at random.");

    CongregatingSwarm(Context context) {
        super(context);
    }

    /** Adds c₃ r₃ (y − x), where y is a particle drawn at random (Amiri's equation 2.3). */
    @Override
    void accelerate(double[] v, double[] x, double[] p, double[] g) {
        super.accelerate(v, x, p, g);
        double c3 = number(CONGREGATION);
        if (c3 == 0) return;
        double[] y = dice.pick(particles).keys;
        for (int j = 0; j < v.length; j++) {
            double r3 = dice.uniform();
            double pull = c3 * r3 * (y[j] - x[j]);
            if (notes.isWriting()) notes.add(new Note.Term(Note.Pull.CONGREGATION, j, c3, r3, y[j], x[j], pull));
            v[j] += pull;
        }
    }

    @Override
    public Pseudocode pseudocode() {
        return number(CONGREGATION) > 0 && BitStrings.of(decoder).isEmpty()
                ? Pseudocode.CONGREGATING_SWARM
                : super.pseudocode();
    }
}
