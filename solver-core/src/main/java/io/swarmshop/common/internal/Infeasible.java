package io.swarmshop.common.internal;

import io.swarmshop.common.InputException;

/** The cause of a refusal whose input was understood, but describes no schedule that can be carried out. */
public final class Infeasible extends Exception {
    private Infeasible() {}

    public static InputException because(String reason) {
        return new InputException(reason, new Infeasible());
    }

    public static boolean isBehind(InputException refusal) {
        return refusal.getCause() instanceof Infeasible;
    }
}
