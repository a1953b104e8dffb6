package io.swarmshop.common.internal;

import io.swarmshop.common.InputException;

/** The refusal of a schedule where an instance was wanted. The window answers it with an offer to check the schedule. */
public final class ScheduleInstead {
    private static final String WORDS = "this is a schedule, not an instance";

    private ScheduleInstead() {}

    public static InputException refusal() {
        return new InputException(WORDS);
    }
    /** The message may have gained a place in front. */
    public static boolean isSaidBy(String message) {
        return message.endsWith(WORDS);
    }
}
