package io.swarmshop.search.internal;

import io.swarmshop.model.Point;
import io.swarmshop.parameter.Parameter;
import java.util.Optional;

/**
 * A hand that moves one particle in mid-run, or scatters them all. It travels as a parameter's change, so it is recorded and
 * replayed as a slider's is.
 *
 * @param keys where the particle is put
 */
public record Nudge(int particle, Point keys) {

    public static final Nudge SCATTER = new Nudge(-1, new Point(0, 0));

    /** Two keys of this fineness fit into one value exactly. */
    private static final double STEPS = 1e7;

    private static final String MOVE = "#move-";
    private static final Parameter SCATTERING = Parameter.toggle("#scatter", "Scattered", false);

    public static Nudge moving(int particle, Point keys) {
        return new Nudge(particle, new Point(stepsOf(keys.x()) / STEPS, stepsOf(keys.y()) / STEPS));
    }

    /** Empty for an ordinary parameter. */
    public static Optional<Nudge> of(Parameter parameter, double value) {
        if (parameter.equals(SCATTERING)) return Optional.of(SCATTER);
        if (!parameter.id().startsWith(MOVE)) return Optional.empty();
        double up = value % (STEPS + 1);
        return Optional.of(new Nudge(
                Integer.parseInt(parameter.id().substring(MOVE.length())),
                new Point((value - up) / (STEPS + 1) / STEPS, up / STEPS)));
    }

    public boolean isScatter() {
        return particle < 0;
    }

    public Parameter parameter() {
        return isScatter()
                ? SCATTERING
                : Parameter.number(
                        MOVE + particle, "Moved particle " + (particle + 1), 0, (STEPS + 1) * (STEPS + 1), 0);
    }

    public double value() {
        return stepsOf(keys.x()) * (STEPS + 1) + stepsOf(keys.y());
    }

    private static double stepsOf(double key) {
        return Math.rint(Math.max(0, Math.min(1, key)) * STEPS);
    }
}
