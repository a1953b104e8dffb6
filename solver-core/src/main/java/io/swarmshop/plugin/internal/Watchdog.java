package io.swarmshop.plugin.internal;

import io.swarmshop.common.InputException;
import io.swarmshop.search.SearchOver;
import java.time.Duration;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Gets a thread back from a loop in a user's code that scores nothing. Java cannot stop a thread from outside, so the
 * compiler has each loop report here.
 */
public final class Watchdog {
    static final Duration PATIENCE = Duration.ofSeconds(10);

    /** After this long with no evaluation, the run may pause or stop inside the loop. */
    private static final long STALL_NANOS = 200_000_000;

    private static final int TICKS_BETWEEN_LOOKS = 256;
    private static final ThreadLocal<Watchdog> ON_DUTY = new ThreadLocal<>();

    private final LongSupplier evaluations;
    private final Runnable checkpoint;
    private final Duration patience;
    private int ticks;
    private long seen;
    private long since;

    Watchdog(LongSupplier evaluations, Runnable checkpoint, Duration patience) {
        this.evaluations = evaluations;
        this.checkpoint = checkpoint;
        this.patience = patience;
    }

    /** Called by every round of every loop in a user's code. */
    public static void tick() {
        Watchdog dog = ON_DUTY.get();
        if (dog != null && ++dog.ticks % TICKS_BETWEEN_LOOKS == 0) dog.look();
    }

    /** Runs some of a user's code, and turns whatever that throws into a message with the user's line. */
    <T> T guard(OwnClasses classes, Supplier<T> code) {
        seen = Long.MIN_VALUE;
        ON_DUTY.set(this);
        try {
            return code.get();
        } catch (SearchOver over) {
            throw over;
        } catch (RuntimeException | Error failure) {
            throw classes.blame(failure);
        } finally {
            ON_DUTY.remove();
        }
    }

    private void look() {
        long now = System.nanoTime();
        if (seen != evaluations.getAsLong()) {
            seen = evaluations.getAsLong();
            since = now;
        }
        if (now - since > patience.toNanos())
            throw new InputException(
                    "this loop has scored nothing for " + patience.toSeconds() + " seconds, and may never end");
        if (now - since > STALL_NANOS) {
            checkpoint.run();
            since += System.nanoTime() - now;
        }
    }
}
