package io.swarmshop.common;

import java.util.Locale;

/** Refuses work that cannot fit in the heap, before any of it is allocated. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;

    private Memory() {}

    /** {@code what} is a plural, such as "500,000 operations". */
    public static void require(double bytes, String what) {
        long available = Runtime.getRuntime().maxMemory();
        if (bytes <= (double) available) return;
        long needed = (long) Math.ceil(bytes / MEGABYTE);
        throw new InputException(String.format(
                Locale.ROOT,
                "%s need about %,d MB, and Java may use %,d MB; choose fewer, or start it with -Xmx%dm",
                what,
                needed,
                available / MEGABYTE,
                2 * needed));
    }
}
