package io.swarmshop.app.session;

import io.swarmshop.common.InputException;
import io.swarmshop.run.Limits;
import io.swarmshop.run.Plan;
import io.swarmshop.run.Run;
import io.swarmshop.run.Snapshot;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/** A run with the thread that prepares its frames. The JavaFX thread only ever picks up finished ones. */
public final class LiveRun implements AutoCloseable {

    private static final long PULSE_NANOS = 17_000_000;

    private final Run run;
    private final Plan plan;
    private final ExecutorService framing = Executors.newSingleThreadExecutor(Background.daemons("swarmshop-frames"));
    private final CompletableFuture<FrameMaker> maker;
    private @Nullable CompletableFuture<Frame> underWay;
    private @Nullable Snapshot lastTaken;
    private boolean broken;
    private long restsUntil = System.nanoTime();

    public LiveRun(Plan plan) {
        this(plan, plan.limits(), 0, Optional.empty());
    }

    /**
     * A replay, which hurries to a step under limits of its own and goes on under the plan's. Given the legend of the
     * run that it repeats, its frames continue that run's.
     */
    LiveRun(Plan plan, Limits hurrying, long firstStep, Optional<Frame.Legend> legend) {
        this.plan = plan;
        // One core is left to the window, except by the solvers, whose results depend on having them all.
        int threads = plan.method().isRepeatable()
                ? Math.max(1, Runtime.getRuntime().availableProcessors() - 1)
                : plan.threads();
        run = Run.prepare(LoggedAlgorithm.within(plan).withThreads(threads).withLimits(hurrying), firstStep);
        run.limit(plan.limits());
        maker = CompletableFuture.supplyAsync(() -> new FrameMaker(plan, legend), framing);
    }

    public Run run() {
        return run;
    }

    Plan plan() {
        return plan;
    }

    /** The newest frame that was not returned before, but first each of a solver's finds. A run that cannot go on throws, once. */
    public Optional<Frame> poll() {
        return poll(false);
    }

    /** The same, with a rest after each frame if {@code resting}. */
    Optional<Frame> poll(boolean resting) {
        if (broken || (underWay != null && !underWay.isDone())) return Optional.empty();
        if (resting && System.nanoTime() - restsUntil < 0) return Optional.empty();
        // It stays so if either the frame or the run throws.
        broken = true;
        Optional<Frame> finished = Optional.ofNullable(underWay).map(CompletableFuture::join);
        underWay = null;
        long rest = finished.map(Frame::restNanos).orElse(0L);
        // After a rest the next is begun afresh, and so takes no core from the drawing of this one.
        if (resting && rest > PULSE_NANOS) restsUntil = System.nanoTime() + rest;
        else beginNextFrame();
        broken = false;
        return finished;
    }

    private void beginNextFrame() {
        Snapshot latest = run.isOver() ? result() : run.latest().orElse(null);
        Snapshot newest = run.takeFind().orElse(latest);
        if (newest != null && !newest.equals(lastTaken))
            underWay = maker.thenApplyAsync(ready -> ready.frameOf(newest), framing);
        lastTaken = newest;
    }

    /** A solver has nothing to show once it is optimal, whereas a swarm is still worth watching. */
    void endIfOptimal(Frame shown) {
        if (!run.plan().method().isRepeatable()
                && shown.snapshot().best().value() <= shown.yardstick().lowerBound())
            run.limit(shown.yardstick().endingAtBound(run.plan()).limits());
    }

    @Override
    public void close() {
        run.close();
        framing.shutdownNow();
    }

    /** The run wraps any failure in an InputException, and those are not logged. */
    private Snapshot result() {
        try {
            return run.await();
        } catch (InputException reported) {
            if (reported.getCause() instanceof CompletionException crash) throw crash;
            throw reported;
        }
    }
}
