package io.swarmshop.app.cli;

import io.swarmshop.run.Plan;
import io.swarmshop.run.Run;
import io.swarmshop.run.Snapshot;
import io.swarmshop.run.internal.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** A run that Ctrl-C stops. The process then lives on until this is closed, so that the best so far gets printed. */
final class InterruptibleRun implements AutoCloseable {
    private static final long POLL_NANOS = 5_000_000;
    private static final double SECONDS_BETWEEN_REPORTS = 1;
    /** A reader that has stopped taking our output must not keep the process alive for ever. */
    private static final long GRACE_SECONDS = 30;

    private final Run run;
    private List<Snapshot> finds = new ArrayList<>();
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final Thread onInterrupt = new Thread(this::stopAndWait, "swarmshop-interrupt");

    InterruptibleRun(Plan plan) {
        run = Run.prepare(plan);
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }
    /** Returns the last snapshot, after showing the first and then one a second. */
    Snapshot toEnd(Consumer<Snapshot> progress) {
        run.play();
        double nextReport = 0;
        while (!run.isOver()) {
            Snapshot now = run.latest().orElse(null);
            if (now != null) keepIfBetter(now);
            if (now != null && !now.isFinal() && now.seconds() >= nextReport) {
                progress.accept(now);
                nextReport = now.seconds() + SECONDS_BETWEEN_REPORTS;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
        return run.await();
    }

    /** For a solver, the moments at which it was seen to have a better schedule. */
    List<Snapshot> finds() {
        return finds;
    }

    @Override
    public void close() {
        run.close();
        closed.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException expected) {
            // The hook is already running, and has just been let go.
        }
    }

    private void keepIfBetter(Snapshot now) {
        if (run.plan().method().isRepeatable()) return;
        if (!finds.isEmpty()
                && !now.best().isBetterThan(finds.get(finds.size() - 1).best())) return;
        finds.add(now);
        if (finds.size() > 1) finds = new ArrayList<>(Outcome.thinned(run.plan().instance(), finds));
    }

    private void stopAndWait() {
        run.close();
        closed.completeOnTimeout(false, GRACE_SECONDS, TimeUnit.SECONDS).join();
    }
}
