package io.swarmshop.run;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for another thread to get somewhere. The test's own timeout ends a wait that never would. */
public final class Waiting {
    private Waiting() {}

    public static void until(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (Thread.interrupted()) throw new AssertionError("the condition never held");
            LockSupport.parkNanos(200_000);
        }
    }
}
