package io.swarmshop.common.internal;

import io.swarmshop.common.InputException;

/** The cause of a refusal that letting work pause over time off would settle. */
public final class NeedsPause extends Exception {
    private static final long serialVersionUID = 1;

    public NeedsPause(String message) {
        super(message);
    }

    public InputException refusal() {
        return new InputException(String.valueOf(getMessage()), this);
    }

    public static boolean isBehind(InputException refusal) {
        return refusal.getCause() instanceof NeedsPause;
    }
}
