package io.swarmshop.plugin.internal;

import io.swarmshop.search.SearchOver;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.BaseStream;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gets a thread back from a user's code that scores nothing. Java cannot stop a thread from outside. So a patrol looks
 * at the thread now and then, and leaves an order to end. Code that runs finds the order through the calls that {@link
 * WatchdogCalls} put into it, and code that sleeps is woken.
 */
public final class Watchdog {
    /** What the watchdog needs of a run. Only {@link #checkpoint} is called on the run's own thread. */
    interface Watched {
        /** For code that runs before any run does. */
        Watched NO_RUN = new Watched() {};

        default long evaluations() {
            return 0;
        }

        default boolean mustEnd() {
            return false;
        }

        /** Blocks while the run is paused. */
        default void checkpoint() {}

        /** Lets go of all that the user's code holds. */
        default void abandon() {}
    }

    static final Duration PATIENCE = Duration.ofSeconds(10);

    /** After this long with no evaluation, the run may pause or end inside the user's code. */
    private static final Duration STALL = Duration.ofMillis(200);

    private static final long PATROL_MILLIS = 50;
    private static final int TICKS_BETWEEN_YIELDS = 1 << 18;
    private static final ThreadLocal<Watchdog> OF_THREAD = new ThreadLocal<>();
    private static final Set<Watchdog> ON_DUTY = ConcurrentHashMap.newKeySet();
    private static @Nullable ScheduledFuture<?> patrol;

    private final OwnClasses classes;
    private final Watched run;
    private final Duration patience;
    private volatile boolean stalled;
    private volatile @Nullable RuntimeException orderToEnd;
    private @Nullable Thread thread;
    private int ticks;
    private long seen;
    private long since;

    Watchdog(OwnClasses classes, Watched run, Duration patience) {
        this.classes = classes;
        this.run = run;
        this.patience = patience;
        startPatrol();
    }

    /** Called by every method, and by every round of every loop, in a user's code. */
    public static void tick() {
        Watchdog dog = OF_THREAD.get();
        if (dog != null) dog.report();
    }

    /** The same stream, with a tick for each element. */
    @SuppressWarnings("unchecked")
    public static <S extends BaseStream<?, ?>> S ticking(S stream) {
        Watchdog dog = OF_THREAD.get();
        if (dog == null) return stream;
        if (stream instanceof IntStream ints) return (S) ints.peek(each -> dog.reportFromAnyThread());
        if (stream instanceof LongStream longs) return (S) longs.peek(each -> dog.reportFromAnyThread());
        if (stream instanceof DoubleStream doubles) return (S) doubles.peek(each -> dog.reportFromAnyThread());
        return stream instanceof Stream<?> any ? (S) any.peek(each -> dog.reportFromAnyThread()) : stream;
    }

    /** Runs some of a user's code, and turns whatever that throws into a message with the user's line. */
    <T> T guard(Supplier<T> code) {
        // A pause asks the algorithm for its picture in the middle of a step, whose watch must go on afterwards.
        boolean isOutermost = OF_THREAD.get() != this;
        if (isOutermost) begin();
        try {
            T result = code.get();
            obey();
            return result;
        } catch (OutOfMemoryError full) {
            run.abandon();
            classes.emptyStaticCollections();
            throw classes.blame(full);
        } catch (RuntimeException | Error failure) {
            // Code that was woken may have turned that into a failure of its own.
            obey();
            if (failure instanceof SearchOver over) throw over;
            throw classes.blame(failure);
        } finally {
            if (isOutermost) end();
        }
    }

    private static synchronized void startPatrol() {
        if (patrol != null) return;
        patrol = Executors.newSingleThreadScheduledExecutor(task -> {
                    Thread daemon = new Thread(task, "swarmshop-watchdog");
                    daemon.setDaemon(true);
                    return daemon;
                })
                .scheduleWithFixedDelay(Watchdog::inspectAll, PATROL_MILLIS, PATROL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private static void inspectAll() {
        try {
            ON_DUTY.forEach(Watchdog::inspect);
        } catch (OutOfMemoryError expected) {
            // The code that filled the heap is about to end, and the patrol must outlive it.
        }
    }

    private synchronized void begin() {
        thread = Thread.currentThread();
        since = System.nanoTime();
        orderToEnd = null;
        stalled = false;
        OF_THREAD.set(this);
        ON_DUTY.add(this);
    }

    private synchronized void end() {
        ON_DUTY.remove(this);
        OF_THREAD.remove();
        thread = null;
        if (orderToEnd != null) Thread.interrupted();
    }

    @SuppressWarnings("ThreadPriorityCheck") // The call matters, and not what the scheduler makes of it.
    private void report() {
        HeapReserve.requireRoom();
        // A tight compiled loop cannot be looked at from outside until it makes a call into the JVM.
        if (++ticks % TICKS_BETWEEN_YIELDS == 0) Thread.yield();
        if (!stalled) return;
        obey();
        try {
            run.checkpoint();
        } catch (SearchOver over) {
            classes.noteStall(Thread.currentThread().getStackTrace());
            throw over;
        }
    }

    /** A parallel stream's helpers must end too, but may not touch the run. */
    private void reportFromAnyThread() {
        if (OF_THREAD.get() == this) report();
        else obey();
    }

    private void obey() {
        RuntimeException order = orderToEnd;
        if (order != null) throw order;
    }

    private synchronized void inspect() {
        if (thread == null) return;
        long now = System.nanoTime();
        if (seen != run.evaluations() && orderToEnd == null) restart(now);
        Duration idle = Duration.ofNanos(now - since);
        if (idle.compareTo(STALL) < 0) return;
        boolean waits = thread.getState() != Thread.State.RUNNABLE;
        StackTraceElement[] stack = thread.getStackTrace();
        boolean inOwnCode = OwnClasses.isInOwnCode(stack);
        // A thread that waits in SwarmShop's code is paused, or waits for those who score for it.
        if (waits && !inOwnCode && orderToEnd == null) restart(now);
        else if (orderToEnd == null) judge(stack, idle);
        if (orderToEnd != null && inOwnCode) thread.interrupt();
    }

    private void restart(long now) {
        seen = run.evaluations();
        since = now;
        stalled = false;
    }

    private void judge(StackTraceElement[] stack, Duration idle) {
        if (idle.compareTo(patience) > 0)
            orderToEnd = classes.faultAt(
                    stack, "this has scored nothing for " + patience.toSeconds() + " seconds, and may never end");
        else if (run.mustEnd()) {
            classes.noteStall(stack);
            orderToEnd = new SearchOver();
        }
        stalled = true;
    }
}
