package io.swarmshop.plugin.internal;

import java.lang.ref.SoftReference;

/**
 * Memory that Java frees just before the heap is full. A user's code is ended when it has gone, while the window and
 * the run still have room to keep the best schedule.
 */
final class HeapReserve {
    private static final Runtime JAVA = Runtime.getRuntime();
    private static final int BYTES = (int) Math.min(16L << 20, JAVA.maxMemory() / 16);

    private static volatile SoftReference<byte[]> reserve = new SoftReference<>(null);
    private static volatile boolean held;

    private HeapReserve() {}

    static void requireRoom() {
        if (reserve.get() != null) return;
        // Java also frees it after a long time unused, so its absence alone proves nothing.
        boolean full = held && JAVA.totalMemory() - JAVA.freeMemory() > JAVA.maxMemory() * 0.8;
        held = false;
        if (full) throw new OutOfMemoryError();
        reserve = new SoftReference<>(new byte[BYTES]);
        held = true;
    }
}
