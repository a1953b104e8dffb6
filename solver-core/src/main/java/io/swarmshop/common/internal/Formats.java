package io.swarmshop.common.internal;

/** The format numbers of files that an earlier release could not read, or would misread. */
public final class Formats {
    /** Needs 0.2.0. */
    public static final int SECOND = 2;

    /** Needs 0.3.0. */
    public static final int THIRD = 3;

    private Formats() {}
}
