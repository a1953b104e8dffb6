package io.swarmshop.app.session;

import io.swarmshop.model.Names;

/** The stops of the speed control, from one step a second to flat out. */
public final class Speed {
    private static final double[] STEPS_PER_SECOND = {1, 2, 5, 10, 20, 50, 100, 200, 1000, Double.POSITIVE_INFINITY};

    public static final int FLAT_OUT = STEPS_PER_SECOND.length - 1;

    /** The default settings converge in some 300 steps, which this shows in 15 seconds. */
    public static final int DEFAULT = 4;

    private Speed() {}

    public static double stepsPerSecond(int stop) {
        return STEPS_PER_SECOND[stop];
    }

    public static String inWords(int stop) {
        return stop == FLAT_OUT ? "flat out" : Names.count((int) STEPS_PER_SECOND[stop], "step") + "/s";
    }
}
