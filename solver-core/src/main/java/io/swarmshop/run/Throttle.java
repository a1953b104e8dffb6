package io.swarmshop.run;

import java.util.concurrent.TimeUnit;

/** Holds a worker back while its run is paused or paced. Any thread may steer it. */
final class Throttle {
    private volatile boolean holding;
    private boolean heldMidStep;
    private boolean playing;
    private boolean released;
    private long singleSteps;
    private long nanosPerStep;
    private long lastStepBegan;

    synchronized void play() {
        playing = true;
        letGo();
    }

    synchronized void pause() {
        holding = !released;
        playing = false;
        singleSteps = 0;
    }

    /** Allows one more step, or the rest of the one that a pause cut short. */
    synchronized void step() {
        if (!heldMidStep) singleSteps++;
        playing = false;
        letGo();
    }

    synchronized void pace(double stepsPerSecond) {
        nanosPerStep = (long) (1e9 / stepsPerSecond);
        notifyAll();
    }

    /** Lets the worker go for good, so that it can end. */
    synchronized void release() {
        released = true;
        letGo();
    }

    synchronized boolean isFlatOut() {
        return playing && nanosPerStep == 0;
    }

    /** Blocks until the next step is due. */
    synchronized void awaitStep() {
        while (!released) {
            long early = nanosPerStep == 0 ? 0 : nanosPerStep - (System.nanoTime() - lastStepBegan);
            if (playing && early <= 0) break;
            if (singleSteps > 0) {
                singleSteps--;
                break;
            }
            sleep(playing ? early : Long.MAX_VALUE);
        }
        lastStepBegan = System.nanoTime();
    }

    /** In the middle of a step: if paused, reports that and blocks. Returns the nanoseconds that this took. */
    long holdIfPaused(Runnable report) {
        if (!holding) return 0;
        long began = System.nanoTime();
        if (beginHold()) {
            // Outside the lock, since a report can be slow and those who steer must not wait for it.
            report.run();
            awaitRelief();
        }
        return System.nanoTime() - began;
    }

    private synchronized boolean beginHold() {
        heldMidStep = holding;
        return heldMidStep;
    }

    private synchronized void awaitRelief() {
        while (heldMidStep) sleep(Long.MAX_VALUE);
    }

    private synchronized void letGo() {
        holding = false;
        heldMidStep = false;
        notifyAll();
    }

    private void sleep(long nanos) {
        try {
            TimeUnit.NANOSECONDS.timedWait(this, nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the run's thread was interrupted", e);
        }
    }
}
