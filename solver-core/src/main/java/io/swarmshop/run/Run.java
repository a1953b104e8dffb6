package io.swarmshop.run;

import io.swarmshop.common.InputException;
import io.swarmshop.parameter.Parameter;
import io.swarmshop.search.Solution;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A search on a background thread. It makes its first population at once and then waits for {@link #play} or
 * {@link #step}. No method but {@link #await} waits for the solver.
 */
public final class Run implements AutoCloseable {
    /** Flat out, a snapshot is taken about once a frame. A solver gets one at every step, so that no improvement is missed. */
    private static final long SNAPSHOT_NANOS = 15_000_000;

    private static final int MOST_WAITING_FINDS = 64;

    private final Plan plan;
    private final long firstStep;
    private final Throttle throttle = new Throttle();
    private final Queue<Consumer<Search>> betweenSteps = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Snapshot> result = new CompletableFuture<>();
    private final Queue<Snapshot> finds = new ArrayBlockingQueue<>(MOST_WAITING_FINDS);
    private @Nullable Solution lastFound;
    private volatile @Nullable Search search;
    private volatile @Nullable Snapshot latest;
    private volatile boolean stopRequested;
    private volatile long hurriedTo;

    private Run(Plan plan, long firstStep) {
        this.plan = plan;
        this.firstStep = firstStep;
    }

    public static Run prepare(Plan plan) {
        return prepare(plan, 0);
    }

    /** A run that first hurries to the given step, as a rewound or a saved one must. */
    public static Run prepare(Plan plan, long firstStep) {
        Run run = new Run(plan, firstStep);
        Thread worker = new Thread(run::work, "swarmshop-run");
        worker.setDaemon(true);
        worker.start();
        return run;
    }

    public Plan plan() {
        return plan;
    }

    /** How much of the way to its first step the run has hurried, from 0 to 1. */
    public double shareHurried() {
        return firstStep == 0 ? 0 : (double) hurriedTo / (double) firstStep;
    }

    /** The newest snapshot: empty until the first population is scored. */
    public Optional<Snapshot> latest() {
        return Optional.ofNullable(latest);
    }

    /** For a solver, which cannot be replayed: takes the oldest waiting moment at which it had a better schedule. */
    public Optional<Snapshot> takeFind() {
        return Optional.ofNullable(finds.poll());
    }

    /** Whether the run has ended, so that {@link #await} returns at once. */
    public boolean isOver() {
        return result.isDone();
    }

    public void play() {
        throttle.play();
    }

    /** Takes effect at the next evaluation, even in the middle of a long step. */
    public void pause() {
        throttle.pause();
    }

    /** Takes one step and pauses. */
    public void step() {
        throttle.step();
    }

    /** At most this many steps a second; infinity, the default, is flat out. */
    public void pace(double stepsPerSecond) {
        throttle.pace(stepsPerSecond);
    }

    /** Gives a live parameter a new value from the next step on. */
    public void change(Parameter parameter, double value) {
        // A refusal must reach the caller, and not the run's thread.
        Search.changedMidRun(plan.settings(), parameter, value);
        betweenSteps.add(running -> running.change(parameter, value));
    }

    public void limit(Limits limits) {
        betweenSteps.add(running -> running.limit(limits));
    }

    /** Ends the run at its next evaluation, keeping the best so far. */
    @Override
    public void close() {
        stopRequested = true;
        Search running = search;
        if (running != null) running.stop();
        throttle.release();
    }

    /**
     * Waits for the end and returns the last snapshot.
     *
     * @throws InputException if the run could not even be set up
     */
    public Snapshot await() {
        try {
            return result.join();
        } catch (CompletionException e) {
            throw new InputException(Search.describe(Objects.requireNonNullElse(e.getCause(), e)), e);
        }
    }

    private void work() {
        try (Search running = new Search(plan, this::holdIfPaused)) {
            search = running;
            if (stopRequested) running.stop();
            do {
                running.advance();
                hurriedTo = running.step();
            } while (!running.isOver() && running.step() < firstStep);
            while (!running.isOver()) {
                long began = System.nanoTime();
                publish(running.snapshot());
                running.charge(System.nanoTime() - began);
                advanceToNextSnapshot(running);
            }
            Snapshot last = running.snapshot();
            latest = last;
            result.complete(last);
        } catch (RuntimeException | Error e) {
            result.completeExceptionally(e);
        }
    }

    private void publish(Snapshot snapshot) {
        latest = snapshot;
        if (plan.method().isRepeatable()
                || (lastFound != null && !snapshot.best().isBetterThan(lastFound))) return;
        lastFound = snapshot.best();
        finds.offer(snapshot);
    }

    /** Shows where a pause caught the run. The first population is never held up, so that there is always one to see. */
    private long holdIfPaused() {
        if (latest == null) return 0;
        return throttle.holdIfPaused(
                () -> latest = Objects.requireNonNull(search).snapshot());
    }

    private void advanceToNextSnapshot(Search running) {
        throttle.awaitStep();
        long began = System.nanoTime();
        do {
            while (!betweenSteps.isEmpty()) betweenSteps.remove().accept(running);
            running.advance();
        } while (!running.isOver()
                && plan.method().isRepeatable()
                && throttle.isFlatOut()
                && System.nanoTime() - began < SNAPSHOT_NANOS);
    }
}
